"""`mud`: density and viscometer readings, at surface and downhole."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from pydantic import Field, PlainValidator

from drillcalc.physics.fits import FITS, Rheogram
from drillcalc.units import CENTIPOISE, DIAL_DEGREE, MINUTE, PSI, SHEAR_RATE_PER_RPM, Message
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import Block, Fault, checked, measured, one_of, scalar
from drillcalc.well.models.composition import Composition
from drillcalc.well.models.values import Bottom, Dial, MudDensity, Temperature, Viscosity

SHEAR_RATE = Measure("shear_rate", (1e-4, 1e5))
STRESS = Measure("stress", (0.0, 5000.0))
_SPEED = Measure("rotary_speed", (0.01 / MINUTE, 1200 / MINUTE))
_TEST_PRESSURE = Measure("pressure", (0.0, 60_000 * PSI), (0.0, 40_000 * PSI))
_MOST_TESTS = 200


def read_speed(value: object) -> float:
    """A viscometer speed in r/min, written as 600, R600 or θ600."""
    text = scalar(value).lower().replace("_", " ").lstrip("rθ")
    return round(_SPEED.read(text, "field").value * MINUTE, 6)


def as_rheogram(readings: dict[float, float]) -> Rheogram:
    """Dial readings (r/min: degrees) as stresses (Pa) by shear rate (1/s)."""
    return {speed * SHEAR_RATE_PER_RPM: dial * DIAL_DEGREE for speed, dial in readings.items()}


def _rising(readings: dict[float, float]) -> Iterator[Fault]:
    if len(readings) < 2:
        fix = "give two or more, best at 600, 300, 6 and 3 r/min; or give `pv` and `yp`"
        yield Fault((), "has too few readings", fix)
    for (slow, low), (fast, high) in pairwise(sorted(readings.items())):
        if low > high or (low == high and fast == 600):
            cause = f"R{slow:g} ({low:g}) is not below R{fast:g} ({high:g})"
            yield Fault((f"{slow:g}",), cause, "readings rise with speed: are these two swapped?")


Speed = Annotated[float, PlainValidator(read_speed, json_schema_input_type=str)]
Readings = Annotated[dict[Speed, Dial], checked(_rising)]
FlowCurve = dict[Annotated[float, measured(SHEAR_RATE)], Annotated[float, measured(STRESS)]]


class Gels(Block):
    """Gel strengths in dial degrees."""

    after_10_seconds: Dial | None = Field(None, alias="10s")
    after_10_minutes: Dial | None = Field(None, alias="10min")
    after_30_minutes: Dial | None = Field(None, alias="30min")


class Sample(Block):
    """Dial readings (r/min: degrees), PV and YP, or a rheogram (shear rate: stress)."""

    readings: Readings | None = None
    pv: Viscosity | None = None
    yp: Dial | None = None
    rheogram: FlowCurve | None = None
    gels: Gels | None = None

    @property
    def stresses(self) -> Rheogram:
        """Stress (Pa) by shear rate (1/s). PV and YP stand for readings at 600 and 300 r/min."""
        plastic, point = (self.pv or 0.0) / CENTIPOISE, self.yp or 0.0
        readings = self.readings or {600: 2 * plastic + point, 300: plastic + point}
        return self.rheogram or as_rheogram(readings)

    def faults(self) -> Iterator[Fault]:
        if self.rheogram and self.readings:
            yield Fault(("rheogram",), "give `readings` or `rheogram`", "remove one of them")
        elif key := "readings" if self.readings else "rheogram" if self.rheogram else "":
            if self.pv is not None or self.yp is not None:
                yield Fault((key,), f"give `{key}`, or `pv` and `yp`", "remove `pv` and `yp`")
        elif self.pv is None or self.yp is None:
            fix = "add `readings: {600: .., 300: .., 6: .., 3: ..}`, or both `pv` and `yp`"
            yield Fault(("readings",), "is missing", fix)


class Interval(Sample):
    """The mud's known properties down to the measured depth `to`."""

    to: Bottom
    density: MudDensity


class HthpTest(Sample):
    """One test of an HTHP viscometer, at a gauge pressure."""

    temperature: Temperature
    pressure: Annotated[float, measured(_TEST_PRESSURE)]


def _order(intervals: tuple[Interval, ...]) -> Iterator[Fault]:
    for index, (above, below) in enumerate(pairwise(intervals), start=1):
        if below.to <= above.to:
            cause = Message("{:depth} is not below the interval above", below.to)
            yield Fault((index, "to"), cause, "list intervals top down")


def _distinct(tests: tuple[HthpTest, ...]) -> Iterator[Fault]:
    if len(tests) > _MOST_TESTS:
        yield Fault((), f"has over {_MOST_TESTS} tests", "keep one for each condition")
        return
    for index, test in enumerate(tests):
        if any(
            abs(test.temperature - other.temperature) < 0.5
            and abs(test.pressure - other.pressure) < 10 * PSI
            for other in tests[:index]
        ):
            template = "repeats the test at {:temperature} and {:pressure}"
            cause = Message(template, test.temperature, test.pressure)
            yield Fault((index,), cause, "keep one of the two, or their mean")


class Mud(Sample):
    """The mud as measured at surface. `string_density` is for another weight inside the string."""

    density: MudDensity
    fit: Annotated[str, one_of(FITS)] | None = None
    string_density: MudDensity | None = None
    downhole: Annotated[tuple[Interval, ...], checked(_order)] = ()
    composition: Composition | None = None
    hthp: Annotated[tuple[HthpTest, ...], checked(_distinct)] = ()

    @property
    def is_modelled(self) -> bool:
        """Whether density or rheology follows pressure and temperature."""
        return bool(self.composition or self.hthp)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.downhole and self.is_modelled:
            other = "composition" if self.composition else "hthp"
            cause = f"states the properties that `{other}` would compute"
            yield Fault(("downhole",), cause, f"remove `downhole` or `{other}`")
