"""The raster that a filter reads, in whatever unit it is, and the results in theirs."""

from __future__ import annotations

from typing import Any

from ...gravity_plugin.feedback import Feedback
from ...gravity_plugin.language import tr
from ...gravity_plugin.mapping.filters.units import in_milligal
from ...gravity_plugin.space.grid import Grid
from ...gravity_plugin.units import GravityUnit
from ..framework import parameters as p
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs


def unit() -> Any:
    definition = p.choice(
        "UNIT",
        tr("Unit of the raster"),
        tr("Its values are converted to mGal."),
        [tr("As the file declares, or else mGal"), *(unit.symbol for unit in GravityUnit)],
    )
    return p.advanced(definition)[0]


def remainder_out(help_text: str) -> Any:
    return p.raster_out("REMAINDER", tr("Anomaly less the result"), help_text, by_default=False)


def gaps_help() -> str:
    return tr(
        "There is no need to fill holes, pad the edges or remove a trend first. Distances are on "
        "the ground in any CRS. Values near an edge or a hole are the least reliable."
    )


class Anomaly:
    """The raster INPUT. Its results are labelled mGal only if it is known or likely to be in it."""

    def __init__(self, given: Inputs, out: Outputs, feedback: Feedback) -> None:
        with given.raster("INPUT") as raster:
            grid, declared = raster.grid(feedback.part(0, 0)), raster.unit
        index = given.choice("UNIT")
        chosen = GravityUnit(index - 1) if index else None
        self.grid, self._in_milligal = in_milligal(grid, declared, chosen, feedback)
        self._out = out

    def label(self, unit: str = "mGal") -> str:
        return unit if self._in_milligal or "mGal" not in unit else ""

    def write(
        self, name: str, result: Grid, *, diverging: bool = False, unit: str = "mGal"
    ) -> None:
        self._out.raster(name, result, diverging=diverging, unit=self.label(unit))

    def write_difference(self, name: str, result: Grid, *, diverging: bool = True) -> None:
        """Write the anomaly less `result`."""
        if self._out.wants(name):
            self.write(
                name, result.with_values(self.grid.values - result.values), diverging=diverging
            )
