"""The science of Gravity Workflow. Nothing here imports QGIS or Qt.

The names in `__all__` are public: see docs/python.md. The modules work on plain arrays, and may
change.
"""

from __future__ import annotations

from typing import Any

__all__ = [
    "GravityError",
    "GravityWarning",
    "Grid",
    "MapResult",
    "anomaly_map",
    "extract_profiles",
    "grid_stations",
    "isoanomalies",
    "perpendicular_profiles",
    "read_grid",
    "read_stations",
    "reduce_stations",
    "residual",
    "trend_surface",
    "write_grid",
]


def __getattr__(name: str) -> Any:
    """Load the API when it is first used. Inside QGIS it never is."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from . import api

    return getattr(api, name)
