"""`pumps`, `surface` and `returns`: the rig's side of the circulating system."""

from collections.abc import Iterator
from typing import Annotated

from drillcalc.messages import Bounded, Message, listed
from drillcalc.physics.equipment import (
    SURFACE_COEFFICIENTS,
    duplex_displacement,
    triplex_displacement,
)
from drillcalc.well.models.base import Block, Context, Fault, Text, measured, one_of
from drillcalc.well.models.string import FlowRange
from drillcalc.well.models.values import (
    BACK_PRESSURE,
    BACK_PRESSURE_RATING,
    BOOSTER_FLOW_RATE,
    EFFICIENCY,
    PUMP_CAPACITY,
    PUMP_LINER,
    PUMP_POWER,
    PUMP_RATING,
    PUMP_STROKE,
    SLOW_FLOW_RATE,
    STROKE_RATE,
    Diameter,
    FlowRate,
    Length,
    Loss,
    MudDensity,
    PumpPressure,
    RunningFlowRate,
)

Efficiency = Annotated[float, measured(EFFICIENCY)]
BackPressure = Annotated[float, measured(BACK_PRESSURE)]
_SlowFlowRate = Annotated[float, measured(SLOW_FLOW_RATE)]
_VOLUMETRIC_EFFICIENCY = 0.95  # ours, for a pump from the catalogue


class PumpReading(Block):
    """A standpipe pressure measured at a flow rate."""

    flow_rate: _SlowFlowRate
    pressure: PumpPressure


class Pumps(FlowRange):
    """The flow rate, given or from `count` pumps at `speed` each, and the pumps' limits."""

    flow_rate: FlowRate | None = None
    min_flow_rate: _SlowFlowRate | None = None
    max_flow_rate: Annotated[float, measured(PUMP_CAPACITY)] | None = None
    model: Text | None = None
    kind: Annotated[str, one_of(["triplex", "duplex"])] = "triplex"
    count: Annotated[int, one_of(range(1, 7))] = 1
    liner: Annotated[float, measured(PUMP_LINER)] | None = None
    stroke: Annotated[float, measured(PUMP_STROKE)] | None = None
    rod: Diameter | None = None
    speed: Annotated[float, measured(STROKE_RATE)] | None = None
    efficiency: Efficiency | None = None
    mechanical_efficiency: Efficiency = 0.9
    booster_flow_rate: Annotated[float, measured(BOOSTER_FLOW_RATE)] = 0.0
    max_pressure: Annotated[float, measured(PUMP_RATING)] | None = None
    max_power: Annotated[float, measured(PUMP_POWER)] | None = None
    test: tuple[PumpReading, ...] = ()

    @property
    def stroke_volume(self) -> float | None:
        """What one pump delivers in a stroke, in m³."""
        if not (self.liner and self.stroke and self.efficiency):
            return None
        if self.rod:
            return float(duplex_displacement(self.liner, self.stroke, self.rod)) * self.efficiency
        return float(triplex_displacement(self.liner, self.stroke)) * self.efficiency

    @property
    def output(self) -> float | None:
        """The flow rate in m³/s, where the file gives one either way."""
        if self.speed is not None and self.stroke_volume:
            return self.count * self.speed * self.stroke_volume
        return self.flow_rate

    def speed_for(self, flow_rate: float) -> float | None:
        """Each pump's strokes a second at a flow rate (m³/s), if `stroke_volume` is known.

        For a `Bounded` flow rate, it is never rounded to a speed that is outside those bounds.
        """
        if not self.stroke_volume:
            return None
        volume = self.count * self.stroke_volume
        if isinstance(flow_rate, Bounded):
            return Bounded(flow_rate / volume, flow_rate.low / volume, flow_rate.high / volume)
        return flow_rate / volume

    def resolve(self, context: Context) -> None:
        if self.model:
            self._take_listed_pump(self.model, context)
        if (self.speed is not None or self.model) and not self.given("count"):
            context.assume("No `pumps.count`: one pump is running.")

    def _take_listed_pump(self, model: str, context: Context) -> None:
        from drillcalc.well.catalog.lookup import find_pump

        row = find_pump(model, self.liner)
        self.fill(stroke=self.stroke or row.stroke)
        if not self.efficiency:
            self.fill(efficiency=_VOLUMETRIC_EFFICIENCY)
            context.assume(
                "The pumps' volumetric efficiency is {:percent} (ours).", self.efficiency
            )
        power = self.count * row.input_power * self.mechanical_efficiency
        flow_rate = self.count * row.max_speed * (self.stroke_volume or 0.0)
        ratings = {
            "max_pressure": (row.max_pressure, "{:pressure}"),
            "max_power": (power, "{:power} hydraulic"),
            "max_flow_rate": (flow_rate, "{:flow_rate}"),
        }
        taken = []
        for key, (rating, template) in ratings.items():
            if not self.given(key):
                self.fill(**{key: rating})
                taken.append(Message(template, rating))
            elif key == "max_pressure" and getattr(self, key) > 1.01 * rating:
                cause = Message("is above this liner's rating of {:pressure}", rating)
                context.note(("pumps", key), cause)
        template = "Pumps, from the catalogue ({} x {}, {:diameter} liners): stroke {:diameter}"
        template += "; limits of " * bool(taken) + "{}."
        context.assume(template, self.count, row.model, row.liner, self.stroke, listed(taken))

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.model and self.kind != "triplex":
            yield Fault(("kind",), "the catalogue's pumps are triplex", "remove `kind` or `model`")
        needed = ["liner", "stroke", "efficiency", *(["rod"] if self.kind == "duplex" else [])]
        if any(map(self.given, ("liner", "stroke", "speed"))):
            fix = f"a {self.kind} pump's output needs {', '.join(needed)}"
            missing = (key for key in needed if getattr(self, key) is None)
            yield from (Fault((key,), "is missing", fix) for key in missing)
        if self.speed is not None and self.flow_rate is not None:
            yield Fault(("speed",), "give `flow_rate` or `speed`, not both", "remove one of them")
        if self.rod and self.kind != "duplex":
            yield Fault(("rod",), "applies only to a duplex pump", "set `kind: duplex`")
        if self.rod and self.liner and self.rod >= self.liner:
            yield Fault(("rod",), "is not narrower than the liner", "check both diameters")


class Line(Block):
    """A standpipe, hose, swivel or other surface line."""

    name: Text = ""
    id: Diameter
    length: Length


class Surface(Block):
    """Surface lines: a standard `case`, a `loss` measured at `flow_rate`, or listed `lines`."""

    case: Annotated[int, one_of(SURFACE_COEFFICIENTS)] | None = None
    loss: Loss | None = None
    flow_rate: RunningFlowRate | None = None
    density: MudDensity | None = None
    lines: tuple[Line, ...] = ()

    def faults(self) -> Iterator[Fault]:
        if sum([self.case is not None, self.loss is not None, bool(self.lines)]) != 1:
            yield Fault((), "needs exactly one of `case`, `loss` and `lines`", "keep one of them")
        elif self.loss is not None and not self.flow_rate:
            yield Fault(("flow_rate",), "is missing", "give the flow rate `loss` was measured at")
        elif self.loss is None and (self.flow_rate or self.density):
            yield Fault((), "`flow_rate` and `density` belong with `loss`", "remove them")


class ReturnLine(Block):
    """A choke or kill line. Its length defaults to the riser's."""

    id: Diameter
    length: Length | None = None


class Returns(Block):
    """Back pressure on the annulus, and the lines that take the returns in place of the riser."""

    back_pressure: BackPressure = 0.0
    back_pressure_pumps_off: BackPressure | None = None
    max_back_pressure: Annotated[float, measured(BACK_PRESSURE_RATING)] | None = None
    choke_line: ReturnLine | None = None
    kill_line: ReturnLine | None = None

    @property
    def static_back_pressure(self) -> float:
        """The back pressure with the pumps off: as with them on, unless the file gives its own."""
        held = self.back_pressure_pumps_off
        return self.back_pressure if held is None else held

    @property
    def lines(self) -> list[ReturnLine]:
        """The choke and kill lines that are given."""
        return [line for line in (self.choke_line, self.kill_line) if line]
