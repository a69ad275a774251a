"""Units that users bring, and their conversion to mGal, metres and g/cm³."""

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum
from typing import Any

import numpy as np

from .arrays import Array, floats
from .errors import GravityError
from .feedback import Feedback
from .language import tr

_LARGEST_DENSITY = 25.0  # g/cm³; osmium, the densest substance, is 22.6
_SPELLINGS = {
    r"(m|mill?i)gal(e?s)?": 1.0,
    r"(u|micro)gal(e?s)?": 1e-3,
    r"gal(e?s)?": 1e3,
    r"(um|micromet(er|re|ro)s?)S2|gu|gravityunits?": 0.1,
    r"nmS2": 1e-4,
    r"(m|met(er|re|ro)s?)S2": 1e5,
}


class GravityUnit(IntEnum):
    MILLIGAL = 0
    MICROMETRE_PER_S2 = 1
    MICROGAL = 2
    GAL = 3
    METRE_PER_S2 = 4

    @property
    def in_milligal(self) -> float:
        return (1.0, 0.1, 1e-3, 1e3, 1e5)[self]

    @property
    def symbol(self) -> str:
        return ("mGal", "µm/s²", "µGal", "Gal", "m/s²")[self]


def milligals_in(unit: str) -> float | None:
    """The size in mGal of a unit as files spell it; None if it is not one of gravity."""
    text = unicodedata.normalize("NFKC", unit).lower().replace("μ", "u").replace("−", "-")
    text = re.sub(r"[\s_.*^·()\[\]]", "", text)
    second = "s(ec(ond)?)?"
    text = re.sub(rf"((/|per){second}(2|squared|(/|per){second})|{second}-2)$", "S2", text)
    return next((size for form, size in _SPELLINGS.items() if re.fullmatch(form, text)), None)


def as_density(value: float, feedback: Feedback, *, contrast: bool = False) -> float:
    """A typed density in g/cm³. A magnitude over 25 can only be kg/m³, and is converted."""
    density = value / 1000 if abs(value) > _LARGEST_DENSITY else value
    if not abs(density) <= _LARGEST_DENSITY or (density < 0 and not contrast):
        raise GravityError(
            tr("{value:g} is not a possible density. Give it in g/cm³, such as 2.67.").format(
                value=value
            )
        )
    if density != value:
        feedback.info(
            tr("The density {value:g} is taken as kg/m³, which is {density:g} g/cm³.").format(
                value=value, density=density
            )
        )
    return density


def as_densities(values: Any, name: str, feedback: Feedback) -> Array:
    """A column of densities in g/cm³, converting the values that can only be kg/m³."""
    values = floats(values)
    large = np.abs(values) > _LARGEST_DENSITY
    if large.any():
        feedback.info(
            tr("{count} values of {field} are taken as kg/m³ and converted to g/cm³.").format(
                count=int(large.sum()), field=name
            )
        )
    return np.where(large, values / 1000, values)
