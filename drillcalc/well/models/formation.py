"""`formation`: pore, collapse and fracture pressure as equivalent densities."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from drillcalc.units import POUND_PER_GALLON, Message
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import Block, Fault, checked, measured
from drillcalc.well.models.values import Depth

_HEAVIEST = 35 * POUND_PER_GALLON
PORE = Measure("density", (0.0, _HEAVIEST), (4 * POUND_PER_GALLON, 21 * POUND_PER_GALLON))
FRACTURE = Measure(
    "density", (4 * POUND_PER_GALLON, _HEAVIEST), (8 * POUND_PER_GALLON, 24 * POUND_PER_GALLON)
)


class FormationRow(Block):
    """The pressure window at one true vertical depth."""

    tvd: Depth
    pore: Annotated[float, measured(PORE)]
    fracture: Annotated[float, measured(FRACTURE)]
    collapse: Annotated[float, measured(PORE)] | None = None

    def faults(self) -> Iterator[Fault]:
        if self.pore > self.fracture:
            cause = Message(
                "pore {:density} is above fracture {:density}", self.pore, self.fracture
            )
            yield Fault(("pore",), cause, "check whether `pore` and `fracture` are swapped")


def _order(rows: tuple[FormationRow, ...]) -> Iterator[Fault]:
    for index, (above, below) in enumerate(pairwise(rows), start=1):
        if below.tvd <= above.tvd:
            cause = Message("{:depth} is not below the row above ({:depth})", below.tvd, above.tvd)
            fix = "list rows top down; for a step, put the second row a little deeper"
            yield Fault((index, "tvd"), cause, fix)


Formation = Annotated[tuple[FormationRow, ...], checked(_order)]
