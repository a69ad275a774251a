"""The exceptions that users see. Each message names the cause and the cure."""

from __future__ import annotations

import importlib
from typing import Any

from .language import tr


class GravityError(ValueError):
    """The input or the settings do not allow a trustworthy result."""


class FlatError(GravityError):
    """A raster has no relief to contour or to cross."""


class CanceledError(Exception):
    """The user asked the work to stop."""


def require(module: str) -> Any:
    """Import an optional library when it is first needed, or say how to get it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise GravityError(
            tr(
                "This step needs the Python package {package}, which could not be loaded ({reason}). "
                "Install it and restart QGIS. Windows: choose python3-{package} in the OSGeo4W "
                "setup. Debian or Ubuntu: apt install python3-{package}. Flatpak: flatpak run "
                "--command=pip3 org.qgis.qgis install --user {package}. "
                "Elsewhere: pip install {package}."
            ).format(package=module.split(".")[0], reason=error)
        ) from error
