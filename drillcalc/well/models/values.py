"""The kinds of number that several blocks and options share, with their physical ranges in SI."""

from typing import Annotated

from drillcalc.units import (
    CENTIPOISE,
    GALLON_PER_MINUTE,
    HOUR,
    INCH,
    POUND_PER_GALLON,
    PSI,
    ZERO_CELSIUS,
)
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import measured

DEEPEST = 20_000.0

DEPTH = Measure("depth", (0.0, DEEPEST))
BOTTOM = Measure("depth", (0.1, DEEPEST), (10.0, 15_500.0))
LENGTH = Measure("length", (0.01, DEEPEST))
DIAMETER = Measure("diameter", (0.25 * INCH, 60 * INCH), (0.75 * INCH, 42 * INCH))
ROUGHNESS = Measure("roughness", (0.0, 0.5 * INCH))
MUD_DENSITY = Measure(
    "density",
    (4 * POUND_PER_GALLON, 30 * POUND_PER_GALLON),
    (6.5 * POUND_PER_GALLON, 21 * POUND_PER_GALLON),
)
_MOST_FLOW = 5000 * GALLON_PER_MINUTE
FLOW_RATE = Measure("flow_rate", (0.0, _MOST_FLOW))
RUNNING_FLOW_RATE = Measure(
    "flow_rate", (GALLON_PER_MINUTE, _MOST_FLOW), (10 * GALLON_PER_MINUTE, _MOST_FLOW / 2)
)
PRESSURE = Measure("pressure", (0.0, 30_000 * PSI), (0.0, 15_000 * PSI))
PUMP_PRESSURE = Measure("pressure", (10 * PSI, 30_000 * PSI), (100 * PSI, 15_000 * PSI))
FRACTION = Measure("ratio", (0.0, 1.0))
DIAL = Measure("dial", (0.0, 1000.0), (0.0, 330.0))
VISCOSITY = Measure("viscosity", (0.1 * CENTIPOISE, 500 * CENTIPOISE), (0.0, 150 * CENTIPOISE))
TEMPERATURE = Measure("temperature", (ZERO_CELSIUS - 60, ZERO_CELSIUS + 450))
ROP = Measure("rop", (0.0, 1000 / HOUR), (0.0, 300 / HOUR))

Depth = Annotated[float, measured(DEPTH)]
Bottom = Annotated[float, measured(BOTTOM)]
Length = Annotated[float, measured(LENGTH)]
Diameter = Annotated[float, measured(DIAMETER)]
Roughness = Annotated[float, measured(ROUGHNESS)]
MudDensity = Annotated[float, measured(MUD_DENSITY)]
FlowRate = Annotated[float, measured(FLOW_RATE)]
RunningFlowRate = Annotated[float, measured(RUNNING_FLOW_RATE)]
Pressure = Annotated[float, measured(PRESSURE)]
PumpPressure = Annotated[float, measured(PUMP_PRESSURE)]
Fraction = Annotated[float, measured(FRACTION)]
Dial = Annotated[float, measured(DIAL)]
Viscosity = Annotated[float, measured(VISCOSITY)]
Temperature = Annotated[float, measured(TEMPERATURE)]
Rop = Annotated[float, measured(ROP)]
