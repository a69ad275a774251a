"""The section layer: polygons whose x is distance and whose y is elevation, whatever their CRS.

Users store these layers, so the field names here must not change. See docs/methods/sections.md.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis import core

from ...gravity_plugin.errors import GravityError
from ...gravity_plugin.feedback import Feedback
from ...gravity_plugin.figures.palette import DIVERGING, INK
from ...gravity_plugin.language import tr
from ...gravity_plugin.modelling.body_values import BodyValues
from ...gravity_plugin.modelling.section import Body
from ..framework import parameters as p
from ..framework import styles
from ..framework.features import Geometries, polygon_geometries
from ..framework.inputs import Inputs
from ..framework.tables import Table

NAME, PROFILE, DENSITY = "name", "profile", "density"
# Each numeric field, and the attribute of `Body` that it holds. An empty one is the default.
NUMBERS = {
    DENSITY: "density",
    "strike_l": "strike_left",
    "strike_r": "strike_right",
    "decay": "decay",
    "deep_dens": "deep_density",
    "decay_top": "decay_top",
    "dens_min": "density_min",
    "dens_max": "density_max",
}
_CHOOSERS = {
    DENSITY: "DENSITY_FIELD",
    "strike_l": "STRIKE_LEFT_FIELD",
    "strike_r": "STRIKE_RIGHT_FIELD",
    "decay": "DECAY_FIELD",
    "deep_dens": "DEEP_CONTRAST_FIELD",
}


def field_help() -> dict[str, str]:
    """Every standard field, in the order of `columns`."""
    return {
        NAME: tr("The name of the body."),
        PROFILE: tr("The profile that the body lies under. If empty, every profile."),
        DENSITY: tr("Density less that of the host rock, in g/cm³."),
        "strike_l": tr("Metres that the body reaches to the left. If empty, it has no end."),
        "strike_r": tr("Metres that the body reaches to the right. If empty, it has no end."),
        "decay": tr("Exponential decay of the contrast with depth, per km. If empty, none."),
        "deep_dens": tr("The contrast that the decay tends to. If empty, 0."),
        "decay_top": tr("The elevation where the decay starts. If empty, the top of the body."),
        "dens_min": tr("The lowest contrast that a fit may give."),
        "dens_max": tr("The highest contrast that a fit may give."),
    }


def density_field() -> Any:
    definition = p.field(
        "DENSITY_FIELD", tr("Density contrast"), field_help()[DENSITY], "BODIES", optional=True
    )
    definition.setDefaultValue(DENSITY)
    return definition


def definitions() -> list[Any]:
    """BODIES, DENSITY_FIELD, and the advanced choices of other fields than the standard ones."""
    labels = {
        "strike_l": tr("Strike to the left (m)"),
        "strike_r": tr("Strike to the right (m)"),
        "decay": tr("Decay of the contrast (per km)"),
        "deep_dens": tr("Contrast at great depth (g/cm³)"),
    }
    usual = tr("If no field is chosen, {field} is used, if it exists.")
    others = [
        p.field(
            _CHOOSERS[field],
            label,
            f"{field_help()[field]} {usual.format(field=field)}",
            "BODIES",
            optional=True,
        )
        for field, label in labels.items()
    ]
    about = tr(
        "Polygons whose x is distance along the profile and whose y is elevation, in metres: "
        "negative below 0. Their CRS is ignored."
    )
    bodies = p.layer("BODIES", tr("Bodies"), about, p.POLYGONS)
    return [bodies, density_field(), *p.advanced(*others)]


def chosen_fields(given: Inputs) -> dict[str, str]:
    """The field that the user chose in place of each standard one."""
    return {field: given.text(name) for field, name in _CHOOSERS.items() if given.has(name)}


def read(given: Inputs, feedback: Feedback) -> tuple[list[Body], list[int]]:
    """The bodies of the parameter BODIES, checked and all named, and the row of each."""
    table = given.table("BODIES")
    bodies, rows = read_bodies(table, feedback, chosen_fields(given))
    require_bodies(bodies, table)
    labels = row_labels(table)
    bodies = [replace(body, name=labels[row]) for body, row in zip(bodies, rows)]
    for body in bodies:
        body.check(feedback=feedback)
    return bodies, rows


def require_bodies(bodies: Sequence[Any], table: Table) -> None:
    if not bodies:
        raise GravityError(
            tr("{name} holds no body. Draw one, and check the filter and the selection.").format(
                name=table.name
            )
        )


def _texts(table: Table, field: str) -> list[str]:
    return table.texts(field) if table.has(field) else [""] * len(table)


def row_labels(table: Table) -> list[str]:
    """What messages call each row: its name, or else its number."""
    names = zip(_texts(table, NAME), _texts(table, "nombre"))
    return [name or other or str(row) for row, (name, other) in enumerate(names, 1)]


def read_bodies(
    table: Table, feedback: Feedback, chosen: Mapping[str, str] | None = None
) -> tuple[list[Body], list[int]]:
    """A body for each polygon, and the row of each. Outlines are not checked: see `Body.check`.

    `chosen` names fields to use in place of standard ones. For a layer, pass `Table(layer, …)`.
    """
    chosen, polygons = chosen or {}, table.rings()
    values = BodyValues(row_labels(table), [bool(parts) for parts in polygons], feedback)
    numbers = {}
    for standard, attribute in NUMBERS.items():
        field = chosen.get(standard, standard)
        if standard == DENSITY or standard in chosen or table.has(field):
            reader = values.contrasts if "density" in attribute else values.numbers
            numbers[attribute] = reader(table.column(field), optional=standard != DENSITY).tolist()
    bodies, rows = [], []
    for row, (name, profile) in enumerate(zip(_texts(table, NAME), _texts(table, PROFILE))):
        own = {key: column[row] for key, column in numbers.items() if not math.isnan(column[row])}
        if len(polygons[row]) > 1 and own.get("decay"):
            own.setdefault("decay_top", max(part[0][:, 1].max() for part in polygons[row]))
        for rings in polygons[row]:
            bodies.append(Body(rings, name=name, profile=profile, **own))
            rows.append(row)
    return bodies, rows


def columns(bodies: Sequence[Body]) -> dict[str, Any]:
    """The standard fields, for `Outputs.layer` or `attribute_rows`: no end of strike is NULL."""
    texts = {NAME: [b.name or None for b in bodies], PROFILE: [b.profile or None for b in bodies]}
    return texts | {
        field: np.array([getattr(body, attribute) for body in bodies], dtype=np.float64)
        for field, attribute in NUMBERS.items()
    }


def geometries(bodies: Sequence[Body]) -> Geometries:
    return polygon_geometries((body.rings for body in bodies), None)


def style(layer: Any) -> None:
    """Light bodies in blue and dense ones in red, labelled with their contrast."""
    classes = []
    for low, high, colour, label in (
        (-1e6, 0, DIVERGING[2], tr("Lighter than the host")),
        (0, 1e6, DIVERGING[6], tr("Denser than the host")),
    ):
        fill = {"color": colour, "outline_color": INK, "outline_width": "0.25"}
        classes.append(
            core.QgsRendererRange(low, high, core.QgsFillSymbol.createSimple(fill), label)
        )
    layer.setRenderer(core.QgsGraduatedSymbolRenderer(DENSITY, classes))
    styles.set_labels(layer, styles.label_settings(f'round("{DENSITY}", 3)', 9))
