"""`calibration`: what a rig log showed the plain model to be missing."""

from typing import Annotated

from drillcalc.units import POUND_PER_GALLON
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import Block, measured
from drillcalc.well.models.string import Tool
from drillcalc.well.models.values import Pressure

Factor = Annotated[float, measured(Measure("ratio", (0.1, 10.0), (0.5, 3.0)))]
_OFFSET = Measure("density", (-2 * POUND_PER_GALLON, 2 * POUND_PER_GALLON))


class Calibration(Block):
    """Factors on friction, losses that the string does not list, and an offset on mud weight."""

    string_friction: Factor = 1.0
    annulus_friction: Factor = 1.0
    unlisted_tools: Tool | None = None
    motor_operating_loss: Pressure | None = None
    static_offset: Annotated[float, measured(_OFFSET)] = 0.0
