"""The few things that differ between QGIS 3.22, later 3.x and 4."""

from __future__ import annotations

from typing import Any

from qgis.core import NULL, Qgis, QgsField
from qgis.PyQt import QtCore

_NULL_TYPE = type(NULL)  # QVariant on Qt5, None on Qt6


def plain(value: Any) -> Any:
    """An attribute with None for NULL."""
    return None if type(value) is _NULL_TYPE else value


def without_nulls(values: list[Any]) -> list[Any]:
    return list(map(plain, values)) if _NULL_TYPE in set(map(type, values)) else values


def field_type(kind: str) -> Any:
    """The Qt type for "real", "integer", "text" or "time"."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        names = {"real": "Double", "integer": "LongLong", "text": "QString", "time": "QDateTime"}
        return getattr(QtCore.QMetaType.Type, names[kind])
    names = {"real": "Double", "integer": "LongLong", "text": "String", "time": "DateTime"}
    return getattr(QtCore.QVariant, names[kind])


def make_field(name: str, kind: str, length: int = 0) -> QgsField:
    field = QgsField(name, field_type(kind))
    field.setLength(length)
    return field
