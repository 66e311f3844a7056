"""Mud driven by moving pipe. Speeds and accelerations are positive downward, flows upward."""

import numpy as np

from drillcalc.numerics.arrays import Array, Values, array, divide, flow_area
from drillcalc.physics.friction import Duct
from drillcalc.units import FOOT

USUAL_CLINGING = 0.45
SLENDER_PIPE = 0.4  # pipe over hole diameter; below it the clinging factor is calculated
SUGGESTED_ACCELERATION = 4.5 * FOOT  # API RP 13D 8.3.2
SHORTEST_RAMP = 1.0  # s


def laminar_clinging(ratio: Array) -> Array:
    """The mean velocity that a sliding pipe drags along, over its speed, in laminar flow.

    C = (a² − 2 a² ln a − 1) / (2 (1 − a²) ln a), with a the pipe-to-hole diameter ratio.

    Range: 0 < a < 1. It is exact for a Newtonian fluid in a concentric annulus (Couette flow).

    >>> float(laminar_clinging(array(0.5)).round(3))
    0.388
    """
    logarithm = np.log(ratio)
    return array((ratio**2 * (1 - 2 * logarithm) - 1) / (2 * (1 - ratio**2) * logarithm))


def clinging_factor(ratio: Array, turbulence: Values = 0.0) -> Array:
    """0.45, or where the pipe-to-hole ratio a is under 0.4, the calculated factor.

    That runs from the laminar value at `turbulence` 0 to about 0.41 + 0.1 a at 1.
    Range: 0 < a < 1, with the pipe centred. Source: API RP 13D 8.2.3, after Burkhardt.

    >>> clinging_factor(array([0.3, 0.6]), 1.0).round(2).tolist()
    [0.44, 0.45]
    """
    laminar = laminar_clinging(ratio)
    calculated = laminar + turbulence * (0.41 + 0.1 * ratio - laminar)
    return np.where(ratio < SLENDER_PIPE, calculated, USUAL_CLINGING)


def effective_velocity(annulus: Duct, speed: Values, clinging: Values, inflow: Values) -> Array:
    """The velocity (m/s) that sets annular friction beside pipe moving at `speed` (m/s).

    V = (V_p A_p − q) / A_a + C V_p

    A_p is the pipe's outer area and q (m³/s) the flow up its bore, relative to the pipe. The two
    terms add: the pipe moves against the mud that it displaces. Source: API RP 13D eq. 108 where
    q is zero, and eq. 110 for a uniform string.

    `clinging` is C and `inflow` is q. Range: steady movement in an incompressible mud. Closed pipe
    of half the hole's diameter, where A_p / A_a is a third:

    >>> float(effective_velocity(Duct(*array([0.2, 0.1, 0])), 3.0, 0.45, 0.0).round(6))
    2.35
    """
    return array((speed * flow_area(annulus.inner) - inflow) / annulus.area + clinging * speed)


def inertia_gradient(density: Array, annulus: Duct, acceleration: Values, uptake: Values) -> Array:
    """Gradient (Pa/m) that accelerates the annular mud: ρ (a A_p − dq/dt) / A_a.

    `uptake` is dq/dt (m³/s²). Range: incompressible mud and rigid pipe. Source: API RP 13D
    eq. 112 where `uptake` is zero, and eq. 113 for a uniform string with an open end.

    `density` is in kg/m³ and `acceleration` in m/s². Closed pipe of half the hole's diameter:

    >>> float(inertia_gradient(array(1200.0), Duct(*array([0.2, 0.1, 0])), 1.0, 0.0).round(6))
    400.0
    """
    return array(density * (acceleration * flow_area(annulus.inner) - uptake) / annulus.area)


def throttled_share(end_loss: Array, drive: Array) -> Array:
    """The share x of an open end's flow that nozzles and tools let an accelerating string take.

    `drive` (Pa) accelerates the flow into an open end, and `end_loss` (Pa) is what that flow
    would lose in the nozzles and tools at full speed. The balance is end_loss x² = drive (1 − x).
    Range: losses that go as the square of the flow.

    >>> throttled_share(array([0.0, 2.0]), array(1.0))
    array([1. , 0.5])
    """
    return array(2 / (1 + np.sqrt(1 + 4 * divide(end_loss, drive))))


def default_acceleration(speed: Array) -> Array:
    """API RP 13D's 4.5 ft/s², or less where that would reach `speed` (m/s) in under a second.

    Otherwise the incompressible equations would give slow pipe as much inertia as fast pipe. The
    one second is this program's default, not the standard's, though the inertia in its Table D.1
    implies 1.1 s. The result is in m/s².

    >>> default_acceleration(array([0.5, -2.0])).round(4).tolist()
    [0.5, 1.3716]
    """
    return np.minimum(np.abs(speed) / SHORTEST_RAMP, SUGGESTED_ACCELERATION)
