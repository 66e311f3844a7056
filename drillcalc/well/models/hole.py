"""`hole`: the sections of the well, top down."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from drillcalc.messages import Message
from drillcalc.physics.friction import STEEL_ROUGHNESS
from drillcalc.units import INCH
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import Block, Fault, Text, checked, measured, one_of
from drillcalc.well.models.values import Bottom, Diameter, Fraction, Roughness

OPEN_HOLE_ROUGHNESS = 0.006 * INCH


class HoleSection(Block):
    """One length of riser, casing, liner or open hole. `to` is its bottom's measured depth."""

    name: Text
    kind: Annotated[str, one_of(["riser", "casing", "liner", "open"])]
    id: Diameter
    to: Bottom
    washout: Annotated[float, measured(Measure("ratio", (0.0, 3.0), (0.0, 0.99)))] = 0.0
    eccentricity: Fraction = 0.0
    roughness: Roughness | None = None

    @property
    def diameter(self) -> float:
        """The diameter that holds the gauge volume plus the washout."""
        return self.id * math.sqrt(1 + self.washout)

    @property
    def wall_roughness(self) -> float:
        default = OPEN_HOLE_ROUGHNESS if self.kind == "open" else STEEL_ROUGHNESS
        return default if self.roughness is None else self.roughness

    def faults(self) -> Iterator[Fault]:
        if self.washout and self.kind != "open":
            yield Fault(("washout",), "only open hole washes out", "remove it, or set `kind: open`")


def _order(hole: tuple[HoleSection, ...]) -> Iterator[Fault]:
    for index, (above, below) in enumerate(pairwise(hole), start=1):
        if below.to <= above.to:
            cause = Message(
                "{:depth} is not below the section above ({:depth})", below.to, above.to
            )
            fix = "list sections top down; `to` is the depth of the bottom, not a length"
            yield Fault((index, "to"), cause, fix)
        if below.kind == "riser" and above.kind != "riser":
            yield Fault((index, "kind"), "a riser cannot be below other hole", "list it first")
        elif below.kind != "open" and above.kind == "open":
            cause = Message("{} cannot be below open hole", below.kind)
            yield Fault((index, "kind"), cause, "list sections top down")


Hole = Annotated[tuple[HoleSection, ...], Field(min_length=1), checked(_order)]
