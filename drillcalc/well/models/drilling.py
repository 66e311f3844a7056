"""`drilling` and `cuttings`: what the bit is making."""

from typing import Annotated

from drillcalc.physics.cuttings import SLIP_MODELS
from drillcalc.units import INCH, MINUTE
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import Block, measured, one_of
from drillcalc.well.models.values import Rop

CuttingSize = Annotated[float, measured(Measure("diameter", (0.001 * INCH, 3 * INCH)))]
RHEOLOGY_FACTOR = Measure("ratio", (0.1, 5.0))


class Drilling(Block):
    """Rate of penetration, rotary speed, and the rheology factor of the high-angle charts."""

    rop: Rop | None = None
    rpm: Annotated[float, measured(Measure("rotary_speed", (0.0, 500 / MINUTE)))] | None = None
    rheology_factor: Annotated[float, measured(RHEOLOGY_FACTOR)] | None = None


class Cuttings(Block):
    """A typical cutting. Each study prints the defaults that it takes for what is left out."""

    diameter: CuttingSize | None = None
    thickness: CuttingSize | None = None
    density: Annotated[float, measured(Measure("density", (1100, 6000), (1800, 3200)))] | None = (
        None
    )
    drag_coefficient: Annotated[float, measured(Measure("ratio", (0.1, 10.0)))] | None = None
    slip: Annotated[str, one_of(SLIP_MODELS)] = "walker-mayes"
