"""`formation`: pore, collapse and fracture pressure as equivalent densities."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated

from drillcalc.messages import Message
from drillcalc.units import POUND_PER_GALLON
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import Block, Fault, measured
from drillcalc.well.models.tabular import TVD_SPELLINGS, rows_or_table
from drillcalc.well.models.values import DEPTH, Depth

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


def _order(rows: Sequence[FormationRow]) -> Iterator[Fault]:
    for index, (above, below) in enumerate(pairwise(rows), start=1):
        if below.tvd <= above.tvd:
            cause = Message("{:depth} is not below the row above ({:depth})", below.tvd, above.tvd)
            fix = "list rows top down; for a step, put the second row a little deeper"
            yield Fault((index, "tvd"), cause, fix)


def _spellings(*names: str) -> list[str]:
    endings = ("", "emw", "pressure", "gradient", "grad", "pressure gradient", "pressure emw")
    return [f"{name} {ending}" for name in names for ending in endings]


_COLUMNS = (
    ("tvd", TVD_SPELLINGS, DEPTH, True),
    ("pore", [*_spellings("pore", "pp"), "formation pressure"], PORE, True),
    ("fracture", _spellings("fracture", "frac", "fg", "fp"), FRACTURE, True),
    ("collapse", _spellings("collapse", "shear failure", "sfg", "breakout"), PORE, False),
)
Formation = Annotated[tuple[FormationRow, ...], rows_or_table(FormationRow, _COLUMNS, _order)]
