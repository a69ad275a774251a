"""Arrays as QGIS fields, attributes and geometries."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.PyQt.QtCore import QDateTime, Qt

from ...gravity_plugin.arrays import Array
from ...gravity_plugin.space.crs import Crs
from ...gravity_plugin.space.points import Points
from .tables import qgis_crs

_TYPES = QgsWkbTypes.Type


@dataclass
class Geometries:
    """The geometry of each row of an output."""

    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    items: Iterable[QgsGeometry]


def point_geometries(points: Points) -> Geometries:
    items = (
        QgsGeometry.fromPointXY(QgsPointXY(x, y)) if x + y == x + y else QgsGeometry()
        for x, y in zip(points.x.tolist(), points.y.tolist())
    )
    return Geometries(_TYPES.Point, qgis_crs(points.crs), items)


def line_geometries(lines: Iterable[Array | None], crs: Crs | None) -> Geometries:
    items = (_from_wkb(None if x is None else struct.pack("<BI", 1, 2) + _run(x)) for x in lines)
    return Geometries(_TYPES.LineString, qgis_crs(crs), items)


def polygon_geometries(polygons: Iterable[Sequence[Array]], crs: Crs | None) -> Geometries:
    """Each polygon is its outline and then its holes. Open rings are closed."""

    def wkb(rings: Sequence[Array]) -> bytes:
        closed = (r if (r[0] == r[-1]).all() else np.vstack([r, r[0]]) for r in rings)
        return struct.pack("<BII", 1, 3, len(rings)) + b"".join(map(_run, closed))

    return Geometries(_TYPES.Polygon, qgis_crs(crs), (_from_wkb(wkb(rings)) for rings in polygons))


def _run(vertices: Array) -> bytes:
    return struct.pack("<I", len(vertices)) + np.ascontiguousarray(vertices, "<f8").tobytes()


def _from_wkb(wkb: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry


def kind_of(column: Any) -> str:
    """The field type for a column: a numpy array by its dtype, any other sequence as text."""
    code = column.dtype.kind if isinstance(column, np.ndarray) else "O"
    return {"f": "real", "i": "integer", "u": "integer", "b": "integer", "M": "time"}.get(
        code, "text"
    )


def attribute_rows(columns: Sequence[Any], part: slice) -> Iterator[tuple[Any, ...]]:
    """Some rows of the columns, as values that QGIS takes. NaN and NaT become NULL."""
    return zip(*(_cells(column[part]) for column in columns))


def _cells(column: Any) -> list[Any]:
    kind = kind_of(column)
    if kind == "text":
        return [None if cell is None else str(cell) for cell in column]
    if kind == "integer":
        return list(column.astype(np.int64).tolist())
    if kind == "time":
        stamps = np.datetime_as_string(column, "ms", "UTC")
        return [
            None if text == "NaT" else QDateTime.fromString(text, Qt.DateFormat.ISODateWithMs)
            for text in stamps.tolist()
        ]
    known = np.isfinite(column)
    return list((column if known.all() else np.where(known, column, np.array(None))).tolist())
