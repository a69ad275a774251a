"""The map tool: click for a profile, and drag to move it, turn it or change its length."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import Qgis, QgsCsException, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..gravity_plugin.arrays import Array
from ..gravity_plugin.figures.palette import INK
from ..gravity_plugin.space.crs import Crs
from ..gravity_plugin.space.points import Points
from ..gravity_plugin.space.shapes import Path
from .map_marks import marker, on_canvas, show_at, to_canvas
from .messages import Messages, guarded
from .plot import nearest_segment

_REACH = 9  # pixels within which the mouse takes hold
_SLIP = 4  # pixels that a click may move and still be a click
_COLOUR = "#ffb000"


class ProfileTool(QgsMapTool):
    """Holds the line, in the raster's CRS, and draws it in the canvas's."""

    clicked = pyqtSignal(QgsPointXY)  # a place on the canvas that wants a perpendicular profile
    dragged = pyqtSignal()
    dropped = pyqtSignal(bool)  # whether the line is to be made perpendicular again
    hovered = pyqtSignal(object)  # the distance along the line, or None
    cleared = pyqtSignal()

    def __init__(self, canvas: Any, messages: Messages) -> None:
        super().__init__(canvas)
        self.messages = messages
        self.crs: Crs | None = None
        self.vertices: Array | None = None
        self.path: Path | None = None
        self._near_x = 0.0
        self._press: Any = None
        self._hold, self._dragging, self._shift = "", False, False
        self._ends_before = np.zeros((2, 2))
        self._bands = [self._band(INK, 5), self._band(_COLOUR, 3)]
        self._handles = [marker(canvas, _COLOUR), marker(canvas, "white", square=True)]
        self.spot = marker(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        canvas.destinationCrsChanged.connect(self.redraw)

    def set_raster(self, crs: Crs, centre_x: float) -> None:
        """Work in this CRS from now on, with longitudes near `centre_x`. The line stays in place."""
        old, self.crs, self._near_x = self.path, crs, centre_x
        if old is not None and not old.crs.matches(crs):
            x, y = old.crs.transform(old.x[[0, -1]], old.y[[0, -1]], crs)
            ends = np.column_stack([crs.near(x, centre_x), y])
            self.set_line(ends if np.isfinite(ends).all() else None)

    def set_line(self, vertices: Array | None) -> None:
        self.vertices = vertices
        self.path = Path(vertices, self.crs) if vertices is not None and self.crs else None
        self.redraw()

    @guarded
    def redraw(self) -> None:
        self.hide()
        if self.path is None:
            return
        points = self._course()
        for band in self._bands:
            for point in points:
                band.addPoint(point, point is points[-1])
            band.show()
        for handle, point in zip(self._handles, points[:1] + points[-1:]):
            handle.setCenter(point)
            handle.show()

    def hide(self) -> None:
        for band in self._bands:
            band.reset(QgsWkbTypes.GeometryType.LineGeometry)
        for item in (*self._handles, self.spot):
            item.hide()

    @guarded
    def show_spot(self, distance: float | None) -> None:
        """Mark the place on the line that the plot's cursor is at."""
        path = None if distance is None else self.path
        show_at(self.spot, self.canvas(), path.at(np.array([distance])) if path else None)

    def remove(self) -> None:
        canvas = self.canvas()
        canvas.destinationCrsChanged.disconnect(self.redraw)
        canvas.unsetMapTool(self)
        for item in (*self._bands, *self._handles, self.spot):
            canvas.scene().removeItem(item)
        self.setAction(None)
        self.deleteLater()

    @guarded
    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._press, self._dragging, self._shift = event.pos(), False, _shifted(event)
            self._hold = self._under(event.pos())[0]
            if self._hold and self.vertices is not None:
                self._ends_before = self.vertices[[0, -1]]

    @guarded
    def canvasMoveEvent(self, event: Any) -> None:
        if self._press is None or not event.buttons() & Qt.MouseButton.LeftButton:
            part, distance = self._under(event.pos())
            shape = Qt.CursorShape.SizeAllCursor if part else Qt.CursorShape.CrossCursor
            self.canvas().setCursor(shape)
            self.show_spot(distance)
            self.hovered.emit(distance)
        elif self.crs and (self._dragging or (event.pos() - self._press).manhattanLength() > _SLIP):
            self._dragging = True
            ends = self._dragged_ends(event)
            if np.isfinite(ends).all() and (ends[0] != ends[1]).any():
                self.set_line(ends)
                self.dragged.emit()

    @guarded
    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton or self._press is None:
            return
        self._press = None
        if self._dragging:
            self.dropped.emit(self._hold == "line" and (self._shift or _shifted(event)))
        else:
            self.clicked.emit(self.toMapCoordinates(event.pos()))

    @guarded
    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._press = None
            self.cleared.emit()

    def in_raster(self, point: QgsPointXY) -> Array:
        """A point of the canvas in the raster's CRS; NaN if it has no place there."""
        try:
            point = to_canvas(self.canvas(), self.crs).transform(
                point, Qgis.TransformDirection.Reverse
            )
        except QgsCsException:
            return np.full(2, np.nan)
        return np.array([self.crs.near(point.x(), self._near_x) if self.crs else np.nan, point.y()])

    def _dragged_ends(self, event: Any) -> Array:
        first, now = (self.in_raster(self.toMapCoordinates(p)) for p in (self._press, event.pos()))
        if not self._hold:
            return np.array([first, now])
        ends = self._ends_before.copy()
        if self._hold == "line":
            return ends + (now - first)
        held = int(self._hold == "end")
        move = now - first
        if self._shift or _shifted(event):  # along the line only
            run = ends[held] - ends[1 - held]
            move = run * max(move @ run / (run @ run), -0.99)
        ends[held] += move
        return ends

    def _under(self, position: Any) -> tuple[str, float | None]:
        """The part of the line under the mouse ("start", "end", "line" or ""), and its distance."""
        if self.path is None:
            return "", None
        to_pixels = self.canvas().getCoordinateTransform().transform
        pixels = [to_pixels(point) for point in self._course()]
        if not pixels:
            return "", None
        line = np.array([(pixel.x(), pixel.y()) for pixel in pixels])
        segment, share, gap = nearest_segment(line[:-1], line[1:], position)
        if gap > _REACH:
            return "", None
        distance = np.interp(segment + share, np.arange(len(line)), self.path.distance)
        at_start, at_end = np.hypot(*(line[[0, -1]] - (position.x(), position.y())).T) <= _REACH
        return "end" if at_end else "start" if at_start else "line", float(distance)

    def _course(self) -> list[QgsPointXY]:
        path = self.path
        return on_canvas(self.canvas(), Points(path.x, path.y, path.crs)) if path else []

    def _band(self, colour: str, width: int) -> QgsRubberBand:
        band = QgsRubberBand(self.canvas(), QgsWkbTypes.GeometryType.LineGeometry)
        band.setColor(QColor(colour))
        band.setWidth(width)
        return band


def _shifted(event: Any) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
