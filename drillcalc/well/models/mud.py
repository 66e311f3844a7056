"""`mud`: density and viscometer readings, at surface and downhole."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from pydantic import Field, PlainValidator

from drillcalc.units import CENTIPOISE, MINUTE, Message
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import Block, Fault, checked, scalar
from drillcalc.well.models.values import Bottom, Dial, MudDensity, Viscosity

_SPEED = Measure("rotary_speed", (0.01 / MINUTE, 1200 / MINUTE))


def _read_speed(value: object) -> float:
    text = scalar(value).replace("_", " ").lstrip("rθ")
    return round(_SPEED.read(text, "field").value * MINUTE, 6)


def _rising(readings: dict[float, float]) -> Iterator[Fault]:
    for speed in (600, 300):
        if not readings.get(speed):
            yield Fault((), f"has no {speed} r/min reading", "add it, or give `pv` and `yp`")
    for (slow, low), (fast, high) in pairwise(sorted(readings.items())):
        if low > high or (low == high and fast == 600):
            cause = f"R{slow:g} ({low:g}) is not below R{fast:g} ({high:g})"
            yield Fault((f"{slow:g}",), cause, "readings rise with speed: are these two swapped?")


Speed = Annotated[float, PlainValidator(_read_speed, json_schema_input_type=str)]
Readings = Annotated[dict[Speed, Dial], checked(_rising)]


class Gels(Block):
    """Gel strengths in dial degrees."""

    after_10_seconds: Dial | None = Field(None, alias="10s")
    after_10_minutes: Dial | None = Field(None, alias="10min")
    after_30_minutes: Dial | None = Field(None, alias="30min")


class Sample(Block):
    """A density, with dial readings (r/min: degrees) or with PV and YP."""

    density: MudDensity
    readings: Readings | None = None
    pv: Viscosity | None = None
    yp: Dial | None = None
    gels: Gels | None = None

    @property
    def dial(self) -> dict[float, float]:
        """The readings, or those at 600 and 300 r/min that PV and YP stand for."""
        plastic, point = (self.pv or 0.0) / CENTIPOISE, self.yp or 0.0
        return self.readings or {600: 2 * plastic + point, 300: plastic + point}

    def faults(self) -> Iterator[Fault]:
        if self.readings and (self.pv is not None or self.yp is not None):
            yield Fault(("readings",), "give `readings`, or `pv` and `yp`", "remove `pv` and `yp`")
        elif not self.readings and (self.pv is None or self.yp is None):
            fix = "add `readings: {600: .., 300: .., 6: .., 3: ..}`, or both `pv` and `yp`"
            yield Fault(("readings",), "is missing", fix)


class Interval(Sample):
    """The mud's known properties down to the measured depth `to`."""

    to: Bottom


def _order(intervals: tuple[Interval, ...]) -> Iterator[Fault]:
    for index, (above, below) in enumerate(pairwise(intervals), start=1):
        if below.to <= above.to:
            cause = Message("{:depth} is not below the interval above", below.to)
            yield Fault((index, "to"), cause, "list intervals top down")


class Mud(Sample):
    """The mud as measured at surface. `string_density` is for another weight inside the string."""

    string_density: MudDensity | None = None
    downhole: Annotated[tuple[Interval, ...], checked(_order)] = ()
