"""Marks on the map canvas, at places in any CRS."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY
from qgis.gui import QgsVertexMarker
from qgis.PyQt.QtGui import QColor

from ..gravity_plugin.figures.palette import INK
from ..gravity_plugin.space.crs import Crs
from ..gravity_plugin.space.points import Points
from ..processing_algorithms.framework.tables import qgis_crs


def marker(canvas: Any, fill: str = "#e0004d", *, square: bool = False) -> QgsVertexMarker:
    """Hidden at first. Its owner must take it out of the canvas's scene."""
    item = QgsVertexMarker(canvas)
    item.setIconType(item.IconType.ICON_BOX if square else item.IconType.ICON_CIRCLE)
    item.setIconSize(11)
    item.setPenWidth(2)
    item.setColor(QColor(INK))
    item.setFillColor(QColor(fill))
    item.hide()
    return item


def show_at(item: QgsVertexMarker, canvas: Any, place: Points | None) -> None:
    item.hide()
    for point in on_canvas(canvas, place) if place else ():
        item.setCenter(point)
        item.show()


def to_canvas(canvas: Any, crs: Crs | None) -> QgsCoordinateTransform:
    """The canvas's own transformation, so that marks lie where the layers are drawn."""
    settings = canvas.mapSettings()
    return QgsCoordinateTransform(
        qgis_crs(crs), settings.destinationCrs(), settings.transformContext()
    )


def on_canvas(canvas: Any, points: Points) -> list[QgsPointXY]:
    """None at all if any has no place on the canvas."""
    transform = to_canvas(canvas, points.crs).transform
    try:
        return [transform(QgsPointXY(x, y)) for x, y in zip(points.x.tolist(), points.y.tolist())]
    except QgsCsException:
        return []
