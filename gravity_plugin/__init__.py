"""The science of Gravity Workflow. Nothing here imports QGIS or Qt.

The names of `api` are public, and can be had from here: see docs/python.md. The other modules work
on plain arrays, and may change.
"""

from __future__ import annotations

import importlib.util
from typing import Any


def __getattr__(name: str) -> Any:
    """Load the API when it is first used; inside QGIS it never is."""
    submodule = name.isidentifier() and importlib.util.find_spec(f"{__name__}.{name}")
    if not submodule and (name == "__all__" or not name.startswith("_")):
        api = importlib.import_module(".api", __name__)
        if name in ("__all__", *api.__all__):
            return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
