"""The toolbox's groups. Each id is also the folder that holds the group's algorithms."""

from __future__ import annotations

from ...gravity_plugin.language import tr


def group_titles() -> dict[str, str]:
    """Titles by id. The toolbox sorts by title, so numbers keep the order of the work."""
    titles = {
        "start_here": tr("Start here"),
        "field_data": tr("Field data"),
        "reduction": tr("Reduction"),
        "density": tr("Density"),
        "maps": tr("Maps"),
        "regional_and_residual": tr("Regional and residual"),
        "profiles": tr("Profiles"),
        "interpretation": tr("Interpretation"),
        "models": tr("Models"),
    }
    return {key: f"{number}. {title}" for number, (key, title) in enumerate(titles.items(), 1)}
