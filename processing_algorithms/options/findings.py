"""What the steps that interpret whole anomalies share: their options, and their points on the map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis import core

from ...gravity_plugin.figures.palette import SERIES
from ...gravity_plugin.language import tr
from ...gravity_plugin.modelling.profile_findings import Findings, Roundness, as_columns, roundness
from ...gravity_plugin.modelling.profile_table import ProfileTable
from ..framework import parameters as p
from ..framework import styles
from ..framework.features import point_geometries
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..framework.tables import Table


def background() -> Any:
    return p.choice(
        "BACKGROUND",
        tr("Background"),
        tr("A residual is seldom quite zero around an anomaly. Choose zero if you trust it to be."),
        [tr("Fitted with the anomaly"), tr("Zero")],
    )


def contrast(help_text: str) -> Any:
    return p.number("CONTRAST", tr("Density contrast (g/cm³)"), help_text)


def read_contrast(given: Inputs) -> float | None:
    return given.density("CONTRAST", contrast=True) if given.has("CONTRAST") else None


def plan() -> Any:
    return p.choice(
        "PLAN",
        tr("Shape of the anomaly on the map"),
        tr(
            "One profile can hardly tell a round body from a long one. Automatic uses the field "
            "linearity from Perpendicular profiles, if the table has it."
        ),
        [tr("Automatic"), tr("Round (3D)"), tr("Long (2D)")],
    )


def read_plan(given: Inputs) -> Roundness:
    table, chosen = given.table("PROFILE"), given.choice("PLAN")
    if not chosen and table.has("linearity"):
        return roundness(table.column("linearity").values)
    return roundness(np.full(len(table), (np.nan, 0.0, 1.0)[chosen]))


def note_fields() -> dict[str, str]:
    return {"note": tr("Reasons to treat the result with caution."), **p.qc_field()}


def write_points(
    given: Inputs, out: Outputs, table: ProfileTable, findings: Findings[Any], style: styles.Style
) -> None:
    """OUTPUT, with the attributes that belong to a whole profile. A plain table gives a table."""
    source, geometries = given.table("PROFILE"), None
    kind = core.QgsWkbTypes.geometryType(source.wkb_type)
    if kind == core.QgsWkbTypes.GeometryType.PointGeometry and source.qgis_crs.isValid():
        geometries = point_geometries(findings.points(source.points()))
    out.layer(
        "OUTPUT",
        as_columns(findings.records),
        geometries,
        source=source,
        rows=findings.rows,
        quality=findings.quality,
        style=style,
        passed_on=_sample_fields(source, table),
    )


def _sample_fields(source: Table, table: ProfileTable) -> list[str]:
    """The fields that change along a profile, and so say nothing of the whole."""
    probes = [profile.rows[:: profile.rows.size // 50 + 1].tolist() for profile in table.profiles]

    def varies(cells: list[Any]) -> bool:
        return any(len({str(cells[row]) for row in rows}) > 1 for rows in probes)

    return [name.lower() for name in source.fields.names() if varies(source.cells(name))]


def labelled(label: str, shown: str = "") -> styles.Style:
    """Marked points or outlined polygons with a label. `shown` is an expression that picks them."""

    def style(layer: Any) -> None:
        kinds, colour = core.QgsWkbTypes.GeometryType, SERIES[1]
        if layer.geometryType() == kinds.PointGeometry:
            symbol = core.QgsMarkerSymbol.createSimple(
                {"name": "diamond", "color": colour, "size": "3.6", "outline_color": "white"}
            )
        elif layer.geometryType() == kinds.PolygonGeometry:
            symbol = core.QgsFillSymbol.createSimple(
                {"style": "no", "outline_color": colour, "outline_width": "0.6"}
            )
        else:
            return
        renderer = (core.QgsRuleBasedRenderer if shown else core.QgsSingleSymbolRenderer)(symbol)
        if shown:
            renderer.rootRule().children()[0].setFilterExpression(shown)
        layer.setRenderer(renderer)
        settings = styles.label_settings(label, 9, bold=True)
        settings.dist, settings.priority = 2, 9
        styles.set_labels(layer, settings)

    return style
