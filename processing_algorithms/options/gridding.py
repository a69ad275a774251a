"""The options of a grid made from stations."""

from __future__ import annotations

from typing import Any

from ...gravity_plugin.language import tr
from ...gravity_plugin.mapping.gridding import GridMethod, GridSettings
from ..framework import parameters as p
from ..framework.inputs import Inputs


def cell_size() -> Any:
    return p.number(
        "CELL_SIZE",
        tr("Cell size (m)"),
        tr("In metres on the ground, whatever the CRS. If empty, a third of the station spacing."),
        low=0,
    )


def target_crs() -> Any:
    return p.crs(
        "TARGET_CRS",
        tr("Output CRS"),
        tr(
            "If empty, the stations' own CRS, or the local UTM zone if that is geographic or "
            "distorts distances, as Web Mercator does."
        ),
    )


def method() -> Any:
    return p.choice(
        "METHOD",
        tr("Gridding method"),
        tr(
            "Minimum curvature is the smoothest surface through the stations. Linear joins them "
            "with flat triangles, and never overshoots."
        ),
        [tr("Minimum curvature"), tr("Linear")],
    )


def cross_validate() -> Any:
    return p.switch(
        "CROSS_VALIDATE",
        tr("Cross-validate, to find blunders"),
        tr("Predicts each station from the others, and lists the worst. Takes ten times as long."),
    )


def refinements() -> list[Any]:
    return p.advanced(
        target_crs(),
        p.extent("EXTENT", tr("Extent"), tr("If empty, the box round the stations.")),
        p.number(
            "TENSION",
            tr("Tension"),
            tr("From 0, the smoothest, to 1. About 0.25 curbs overshoot in gaps between stations."),
            0,
            low=0,
            high=1,
        ),
        p.number(
            "MAX_DISTANCE",
            tr("Mask cells farther from a station than (m)"),
            tr(
                "If empty, about two and a half station spacings, or enough to bridge survey lines."
            ),
            low=0,
        ),
    )


def read_settings(given: Inputs) -> GridSettings:
    crs = given.crs("TARGET_CRS")
    return GridSettings(
        method=GridMethod(given.choice("METHOD")),
        cell_size=given.size("CELL_SIZE"),
        crs=crs,
        extent=given.extent("EXTENT", crs or given.table().crs),
        tension=given.number("TENSION"),
        max_distance=given.size("MAX_DISTANCE"),
        cross_validate=given.switch("CROSS_VALIDATE"),
    )
