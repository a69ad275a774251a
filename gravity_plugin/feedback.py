"""Progress, cancelling and the log, for work that does not know who is watching."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator

from .arrays import chunks
from .errors import CanceledError


class Feedback:
    """Keeps the log for reports, and passes everything on to the callbacks that it was given."""

    def __init__(
        self,
        on_info: Callable[[str], object] | None = None,
        on_warning: Callable[[str], object] | None = None,
        on_progress: Callable[[float], object] | None = None,
        is_canceled: Callable[[], bool] | None = None,
    ) -> None:
        self._on_info, self._on_warning = on_info, on_warning
        self._on_progress, self._is_canceled = on_progress, is_canceled
        self._start, self._span = 0.0, 1.0
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def info(self, message: str) -> None:
        self.notes.append(message)
        if self._on_info:
            self._on_info(message)

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)
            if self._on_warning:
                self._on_warning(message)

    def check(self) -> None:
        """Raise CanceledError if the user has asked to stop. Call at least twice a second."""
        if self._is_canceled and self._is_canceled():
            raise CanceledError

    def progress(self, fraction: float) -> None:
        """Report how much of this part is done, from 0 to 1, and `check`."""
        if self._on_progress:
            self._on_progress(self._start + self._span * min(max(fraction, 0.0), 1.0))
        self.check()

    def part(self, start: float, end: float) -> Feedback:
        """Feedback for a sub-task that fills the bar from `start` to `end`. It shares the log."""
        child = copy.copy(self)
        child._start, child._span = self._start + self._span * start, self._span * (end - start)
        return child

    def silent(self) -> Feedback:
        """The same progress and cancelling with no log, for repeats of work already described."""
        child = copy.copy(self)
        child._on_info = child._on_warning = None
        child.notes, child.warnings = [], []
        return child

    def chunks(self, count: int, size: int) -> Iterator[slice]:
        """Slices that cover `count` items, reporting progress before each."""
        for chunk in chunks(count, size):
            self.progress(chunk.start / count)
            yield chunk
