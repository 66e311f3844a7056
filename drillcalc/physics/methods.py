"""The friction methods that `--method` chooses from."""

from collections.abc import Callable
from typing import NamedTuple

from drillcalc.physics import equipment, friction
from drillcalc.physics.arrays import Array
from drillcalc.physics.fluid import Fluid


class Method(NamedTuple):
    """A friction function, with the loss (Pa) of a surface case at a flow rate (m³/s)."""

    title: str
    friction: friction.FrictionMethod
    surface_loss: Callable[[int, Fluid, Array], Array]


METHODS = {
    "api": Method("API RP 13D", friction.api, equipment.surface_case_loss),
}
