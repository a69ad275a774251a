"""The mouse, for tests and screenshots. Events enter at the window, as the system's own do."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
PLAIN, SHIFT = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier


class Mouse:
    """Places are (x, y) in what the widget shows: a map canvas, or a section view's section."""

    def __init__(self, widget: Any) -> None:
        self._widget, self._window = widget, widget.window().windowHandle()

    def pixel(self, place: Any) -> QPoint:
        widget = self._widget
        if hasattr(widget, "section"):
            x, y = widget.section.pixels(*place)
        else:
            point = widget.getCoordinateTransform().transform(QgsPointXY(*map(float, place)))
            x, y, widget = point.x(), point.y(), widget.viewport()
        return widget.mapTo(widget.window(), QPoint(round(x), round(y)))

    def move(self, place: Any) -> None:
        QTest.mouseMove(self._window, self.pixel(place))

    def press(self, place: Any, keys: Any = PLAIN) -> None:
        QTest.mousePress(self._window, LEFT, keys, self.pixel(place))

    def release(self, place: Any, keys: Any = PLAIN) -> None:
        QTest.mouseRelease(self._window, LEFT, keys, self.pixel(place))

    def click(self, place: Any, button: Any = LEFT) -> None:
        QTest.mouseClick(self._window, button, PLAIN, self.pixel(place))

    def double_click(self, place: Any) -> None:
        QTest.mouseDClick(self._window, LEFT, PLAIN, self.pixel(place))

    def drag(self, start: Any, end: Any, keys: Any = PLAIN) -> None:
        self.press(start, keys)
        for share in (0.5, 1):
            self.move([a + share * (b - a) for a, b in zip(start, end)])
        self.release(end, keys)

    def outline(self, corners: Any) -> None:
        for corner in corners:
            self.click(corner)
        self.click(corners[-1], RIGHT)
