"""Gravity Workflow: a gravity survey from the meter to an interpreted section, in QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. `iface` is None in qgis_process."""
    from .plugin import GravityWorkflowPlugin

    return GravityWorkflowPlugin(iface)
