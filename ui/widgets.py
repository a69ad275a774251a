"""Small pieces that the menu and the docks share."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

ROOT = Path(__file__).parents[1]


def icon(name: str) -> QIcon:
    """One of our icons, or one of QGIS's if the name starts as theirs do."""
    if name.startswith("mAction"):
        return QgsApplication.getThemeIcon(f"/{name}.svg")
    return QIcon(str(ROOT / "icons" / f"{name}.svg"))


def add_action(parent: Any, picture: str, text: str, tip: str, slot: Callable[..., Any]) -> QAction:
    """A new action on a toolbar or a menu, which owns it."""
    action = QAction(icon(picture), text, parent)
    action.setToolTip(tip)
    action.setStatusTip(tip)
    action.triggered.connect(slot)
    parent.addAction(action)
    return action
