"""Telling the user, through the message bar. No slot lets an exception reach Qt."""

from __future__ import annotations

import functools
import traceback
from collections.abc import Callable
from html import escape
from typing import Any

from qgis.core import Qgis, QgsMessageLog

from ..gravity_plugin.errors import CanceledError, GravityError
from ..gravity_plugin.language import tr

TITLE = "Gravity Workflow"
_LEVELS = Qgis.MessageLevel


class Messages:
    def __init__(self, bar: Any) -> None:
        self._bar = bar

    def info(self, text: str) -> None:
        self._push(text, _LEVELS.Info, 10)

    def warn(self, text: str) -> None:
        self._push(text, _LEVELS.Warning, 20)

    def fail(self, error: BaseException) -> None:
        """Show why something could not be done. The details of a fault go to the log."""
        if isinstance(error, CanceledError):
            return
        text = str(error)
        if isinstance(error, MemoryError):
            text = tr("There is not enough memory. Use larger cells, or a smaller area.")
        elif not isinstance(error, GravityError):
            details = "".join(traceback.format_exception(type(error), error, error.__traceback__))
            QgsMessageLog.logMessage(details, TITLE, _LEVELS.Critical)
            text = tr("Unexpected error: {error}. The details are in the Log Messages panel.")
            text = text.format(error=error)
        self._push(text, _LEVELS.Critical, 0)

    def clear(self) -> None:
        for item in self._own():
            self._bar.popWidget(item)

    def _own(self) -> list[Any]:
        return [item for item in self._bar.items() if item.title() == TITLE]

    def _push(self, text: str, level: Any, seconds: int) -> None:
        text = escape(text, quote=False)  # the bar reads HTML, and layer names are the user's
        if all(item.text() != text for item in self._own()):
            self._bar.pushMessage(TITLE, text, level, seconds)


def guarded(method: Callable[..., Any]) -> Callable[..., Any]:
    """Make a method safe as a slot: errors go to `self.messages`, and spare arguments are dropped."""
    wanted = method.__code__.co_argcount - 1

    @functools.wraps(method)
    def slot(self: Any, *arguments: Any) -> Any:
        try:
            return method(self, *arguments[:wanted])
        except Exception as error:
            self.messages.fail(error)
            return None

    return slot
