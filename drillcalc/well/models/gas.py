"""`gas`: the gas of an air-drilled well."""

from collections.abc import Iterator
from typing import Annotated

from drillcalc.physics.gas_lift import GRAY_DRAG_COEFFICIENTS
from drillcalc.units import CUBIC_FOOT_PER_MINUTE, PSI, ZERO_CELSIUS
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import Block, Fault, Flag, measured, one_of
from drillcalc.well.models.values import TEMPERATURE

GAS_RATE = Measure(
    "gas_rate",
    (CUBIC_FOOT_PER_MINUTE, 100_000 * CUBIC_FOOT_PER_MINUTE),
    (100 * CUBIC_FOOT_PER_MINUTE, 15_000 * CUBIC_FOOT_PER_MINUTE),
)
_GRAVITY = Measure("ratio", (0.05, 3.0), (0.55, 1.55))
_Z_FACTOR = Measure("ratio", (0.3, 2.0), (0.7, 1.2))
_HEAT_RATIO = Measure("ratio", (1.05, 1.67))
_TEMPERATURE = Measure("temperature", TEMPERATURE.possible, (ZERO_CELSIUS - 10, ZERO_CELSIUS + 200))
_GRADIENT = Measure("temperature_gradient", (0.0, 0.3), (0.0, 0.1))
_ELEVATION = Measure("depth", (-500.0, 6000.0), (-100.0, 4000.0))
_INJECTION = Measure("pressure", (5 * PSI, 15_000 * PSI), (50 * PSI, 5000 * PSI))


class Gas(Block):
    """The gas, its `rate` at one atmosphere and 60 °F, and the conditions it works in.

    `temperature` is the well's average; `surface_temperature` and a gradient may stand for it.
    """

    specific_gravity: Annotated[float, measured(_GRAVITY)] = 1.0
    z_factor: Annotated[float, measured(_Z_FACTOR)] = 1.0
    heat_capacity_ratio: Annotated[float, measured(_HEAT_RATIO)] = 1.4
    temperature: Annotated[float, measured(_TEMPERATURE)] | None = None
    surface_temperature: Annotated[float, measured(_TEMPERATURE)] | None = None
    temperature_gradient: Annotated[float, measured(_GRADIENT)] | None = None
    elevation: Annotated[float, measured(_ELEVATION)] = 0.0
    rate: Annotated[float, measured(GAS_RATE)] | None = None
    max_pressure: Annotated[float, measured(_INJECTION)] | None = None
    rock: Annotated[str, one_of(GRAY_DRAG_COEFFICIENTS)] = "sandstone"
    wall_correction: Flag = False

    def faults(self) -> Iterator[Fault]:
        pair = ("surface_temperature", "temperature_gradient")
        missing = [key for key in pair if getattr(self, key) is None]
        fix = "give `temperature` alone, or `surface_temperature` with `temperature_gradient`"
        if self.temperature is not None and len(missing) < len(pair):
            yield Fault(("temperature",), "is the average, and a gradient is given too", fix)
        elif len(missing) == 1:
            yield Fault((missing[0],), "is missing", fix)
