"""The spreads that hold for a well, and seeded draws from them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from drillcalc.messages import Assumption, Caution, Note, listed
from drillcalc.numerics.arrays import Array, Values, array
from drillcalc.numerics.passes import passes
from drillcalc.numerics.sampling import normal_scores
from drillcalc.solver.cells import Cells
from drillcalc.solver.sampling.defaults import CALIBRATED, FITTED_LOSSES, default_variables
from drillcalc.solver.sampling.variable import CERTAIN, Variable
from drillcalc.well.models.uncertainty import INPUTS, InputSpread, Uncertainty
from drillcalc.well.models.well import Well

FROM_FILE = "your `uncertainty`"


@dataclass(frozen=True, eq=False)
class Samples:
    """Draws of the `variables` that vary. `scores` has a row for each, a column for a sample."""

    variables: tuple[Variable, ...]
    scores: Array

    @property
    def count(self) -> int:
        return int(self.scores.shape[-1])

    @property
    def groups(self) -> list[str]:
        """For each variable, the name that it is ranked under."""
        together = (*FITTED_LOSSES, "string_friction")
        return [
            CALIBRATED if each.source == CALIBRATED and each.input in together else each.input
            for each in self.variables
        ]

    @cached_property
    def values(self) -> list[Array]:
        """In SI, for each variable."""
        return [each.at(row) for each, row in zip(self.variables, self.scores, strict=True)]

    def named(self, name: str) -> list[tuple[Variable, Array]]:
        """The variables of one input with their draws; none where it is certain."""
        pairs = zip(self.variables, self.values, strict=True)
        return [(variable, values) for variable, values in pairs if variable.input == name]

    def offset(self, name: str) -> Values:
        """The draws of an input less its value in the file."""
        return next((values - each.value for each, values in self.named(name)), 0.0)

    def ratio(self, name: str) -> Values:
        """The draws of an input over its value in the file."""
        return next((values / each.value for each, values in self.named(name)), 1.0)

    def by_position(self, name: str, own: Values) -> Array:
        """`own` values for each hole section or component, with the draws of an input in place."""
        if not (drawn := self.named(name)):
            return array(own)
        table = np.tile(own, (self.count, 1))
        for variable, values in drawn:
            table[:, variable.position] = values
        return table

    def in_passes(self, width: int) -> Iterator["Samples"]:
        """In parts that bound the memory, where each sample grows into `width` numbers."""
        for part in passes(array(np.arange(self.count)), width):
            yield replace(self, scores=self.scores[:, int(part[0]) : int(part[-1]) + 1])


def well_variables(cells: Cells) -> list[Variable]:
    """Every input that acts on the well, with the file's spread or else the default."""
    well, found = cells.well, []
    for variable in default_variables(cells):
        if spread := _given_spread(well, variable):
            variable = variable.spread_by(spread, FROM_FILE)
        elif well.uncertainty and not well.uncertainty.defaults:
            variable = variable.spread_by(CERTAIN, "")
        found.append(variable)
    return found


def _given_spread(well: Well, variable: Variable) -> InputSpread | None:
    spreads, position = (well.uncertainty or Uncertainty({})).spreads, variable.position
    if position is not None:
        block = "hole" if variable.input in ("washout", "hole_size") else "string"
        position = well.typed_position(block, position)
    return spreads.get((variable.input, position)) or spreads.get((variable.input, None))


def draw(well: Well, variables: Sequence[Variable], count: int, seed: int) -> Samples:
    """Independent draws, but for the two terms of a calibration whose correlation is known."""
    varying = tuple(each for each in variables if each.varies)
    scores = normal_scores([f"{each.input} {each.position}" for each in varying], count, seed)
    rows = {each.input: row for row, each in enumerate(varying) if each.source == CALIBRATED}
    if (fit := well.calibration.uncertainty) and {"string_friction", "unlisted_tools"} <= set(rows):
        friction, tools = scores[rows["string_friction"]], scores[rows["unlisted_tools"]]
        own = np.sqrt(max(1 - fit.correlation**2, 1e-6))
        scores[rows["unlisted_tools"]] = fit.correlation * friction + own * tools
    return Samples(varying, scores)


def certain_sides(variables: Sequence[Variable]) -> list[str]:
    """The sides of the pressure window that the file gives without a spread."""
    sides = ("pore", "fracture", "collapse")
    return [each.input for each in variables if each.input in sides and not each.varies]


def spread_notes(well: Well, variables: Sequence[Variable]) -> Iterator[Note]:
    """What is taken as certain, and the file's spreads that do not act as they were written."""
    used = {(each.input, each.spread.key) for each in variables}
    for (name, _), spread in well.uncertainty.spreads.items() if well.uncertainty else ():
        if (name, spread.key) not in used and (spread.low or spread.high):
            yield Caution(
                "{}: has no effect, as the file gives no {} there that the model uses.",
                *(str(well.source.place(("uncertainty", *spread.key))), INPUTS[name].label),
            )
    for each in variables:
        low, high = each.spread.around(each.value)
        if not low - 1e-9 * abs(low) <= each.value <= high + 1e-9 * abs(high):
            amount = f"{{:{each.quantity}}}"
            yield Caution(
                f"{{}}: {amount} to {amount} leaves out the file's own {amount}. For a change from "
                "the file's value, write signs: [-1, +2].",
                *(str(well.source.place(("uncertainty", *each.spread.key))), low, high, each.value),
            )
    if certain := certain_sides(variables):
        yield Assumption(
            "{} pressure {} taken as certain, so a small chance may be too low. Give a spread, "
            "such as `uncertainty: {{{}: ±3%}}`.",
            *(str(listed(certain)).capitalize(), "are" if certain[1:] else "is", certain[-1]),
        )
    if not any(each.input == "temperature" for each in variables):
        yield Assumption(
            "Without `mud.composition` or `mud.hthp` the mud does not follow temperature. The "
            "spreads of mud weight and dial readings stand for that."
        )
