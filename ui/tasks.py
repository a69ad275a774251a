"""Slow work, off the main thread."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..gravity_plugin.feedback import Feedback
from .messages import Messages, guarded

Work = Callable[[Feedback], Any]


class _Task(QgsTask):
    def __init__(self, title: str, work: Work, on_end: Callable[[_Task], None]) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        if hasattr(QgsTask.Flag, "Silent"):  # no desktop notification, from QGIS 3.26
            flags |= QgsTask.Flag.Silent
        super().__init__(title, flags)
        self._work, self._on_end = work, on_end
        self.feedback = Feedback(
            on_progress=lambda share: self.setProgress(100 * share), is_canceled=self.isCanceled
        )
        self.result: Any = None
        self.error: Exception | None = None

    def run(self) -> bool:
        try:
            self.result = self._work(self.feedback)
        except Exception as error:
            self.error = error
        return True

    def finished(self, _: bool) -> None:
        self._on_end(self)


class Worker(QObject):
    """Runs one job at a time. A new job cancels the one before, whose result is never used."""

    busy_changed = pyqtSignal(bool)

    def __init__(self, messages: Messages) -> None:
        super().__init__()
        self.messages = messages
        self._task: _Task | None = None
        self._next: tuple[str, Work] | None = None
        self._done: Callable[[Any], None] | None = None

    @property
    def busy(self) -> bool:
        return self._task is not None

    def start(self, title: str, work: Work, done: Callable[[Any], None]) -> None:
        """`work` must not touch the project or any widget. `done` gets its result, and may."""
        self.cancel()
        self._next, self._done = (title, work), done
        if self._task is None:
            self._advance()

    def cancel(self) -> None:
        self._next = self._done = None
        if self._task is not None:
            self._task.cancel()

    def shut_down(self) -> None:
        """Cancel, and wait, so that none of the plugin's code runs after it is unloaded."""
        self.blockSignals(True)
        self.cancel()
        if self._task is not None and self._task.status() == QgsTask.TaskStatus.Running:
            self._task.waitForFinished(10_000)

    def _advance(self) -> None:
        job, self._next, self._task = self._next, None, None
        if job is not None:
            self._task = _Task(*job, self._ended)
            QgsApplication.taskManager().addTask(self._task)
        self.busy_changed.emit(self.busy)

    @guarded
    def _ended(self, task: _Task) -> None:
        done = None if task.isCanceled() or self._next else self._done
        self._advance()
        if done is None:
            return
        for warning in task.feedback.warnings:
            self.messages.warn(warning)
        if task.error is not None:
            raise task.error
        done(task.result)
