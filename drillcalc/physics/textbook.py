"""The textbook friction methods: Rabia's two, Beck, Nuss and Dunn's, and the Newtonian one.

Each has a laminar formula, a turbulent one and a Reynolds number at which it switches. As their
sources do, they read a dial degree as 1 lbf/100 ft².
"""

import numpy as np

from drillcalc.numerics.arrays import Array, Values, array
from drillcalc.physics.fluid import Fluid
from drillcalc.physics.friction import Duct, Friction
from drillcalc.physics.rheology import SHEAR_RATE_300, power_law_index, yield_point
from drillcalc.units import CENTIPOISE, DIAL_DEGREE, POUND_PER_100_SQUARE_FEET

RABIA_CRITICAL = 3000.0
NEWTONIAN_CRITICAL = 2000.0
NEWTONIAN_TURBULENT = 4000.0
ROUGHEST = 0.05  # relative roughness at the edge of Moody's chart
# The jump at a switch is spread over this share of Re, so that a flow split always balances.
SWITCH_WIDTH = 0.01


def bingham_parameters(fluid: Fluid) -> tuple[Array, Array]:
    """Plastic viscosity (Pa·s) and yield point (Pa): R600 − R300 in cP, and 2 R300 − R600.

    Range: the line passes through the readings at 511 and 1022 1/s, and reads high below them.

    >>> mud = Fluid(*array([1500, 0, 1, 1, 63 * DIAL_DEGREE, 38 * DIAL_DEGREE, 0]))
    >>> viscosity, point = bingham_parameters(mud)
    >>> round(float(viscosity) / CENTIPOISE), round(float(point) / POUND_PER_100_SQUARE_FEET)
    (25, 13)
    """
    high, low = fluid.stress_600 / DIAL_DEGREE, fluid.stress_300 / DIAL_DEGREE
    return (high - low) * CENTIPOISE, yield_point(high, low) * POUND_PER_100_SQUARE_FEET


def power_law_parameters(fluid: Fluid) -> tuple[Array, Array]:
    """Consistency (Pa·sⁿ) and index: K = R300 / 511ⁿ; n = log₂(R600 / R300). Rabia eq. 5.32.

    Range: the curve passes through the readings at 511 and 1022 1/s, and has no yield stress.

    >>> mud = Fluid(*array([1500, 0, 1, 1, 63 * DIAL_DEGREE, 38 * DIAL_DEGREE, 0]))
    >>> consistency, index = power_law_parameters(mud)  # 38 / 511^0.729
    >>> round(float(consistency) / POUND_PER_100_SQUARE_FEET, 2), round(float(index), 3)
    (0.4, 0.729)
    """
    index = power_law_index(fluid.stress_600, fluid.stress_300)
    return fluid.stress_300 / DIAL_DEGREE * POUND_PER_100_SQUARE_FEET / SHEAR_RATE_300**index, index


def newtonian_viscosity(fluid: Fluid) -> Array:
    """Viscosity (Pa·s) at 511 1/s: the 300 r/min reading in cP. Range: no yield point.

    >>> mud = Fluid(*array([1500, 0, 1, 1, 63 * DIAL_DEGREE, 38 * DIAL_DEGREE, 0]))
    >>> round(float(newtonian_viscosity(mud)) / CENTIPOISE)
    38
    """
    return fluid.stress_300 / DIAL_DEGREE * CENTIPOISE


def thinned_reynolds(fluid: Fluid, duct: Duct, velocity: Array) -> Array:
    """Re_t = ρ V d / (PV / 3.2), with Beck, Nuss and Dunn's turbulent viscosity.

    `velocity` is the mean (m/s). Range: turbulent flow of a mud.

    >>> mud = Fluid(*array([1500, 0, 1, 1, 63 * DIAL_DEGREE, 38 * DIAL_DEGREE, 0]))
    >>> round(float(thinned_reynolds(mud, Duct(*array([0.1, 0, 0])), array(1.0))))
    19200
    """
    viscosity = bingham_parameters(fluid)[0] / 3.2
    return fluid.density * duct.hydraulic_diameter / viscosity * velocity


def colebrook(reynolds: Values, relative_roughness: Values) -> Array:
    """Fanning factor f of turbulent Newtonian flow, with ε/d the relative roughness.

    1/√(4f) = −2 log(ε/(3.7 d) + 2.51/(Re √(4f)))

    Range: Re from 4000, ε/d up to `ROUGHEST`. It is held level below Re 2000, and above the ε/d
    of 0.5 that would close the channel. Source: Colebrook and White's equation.

    >>> float(colebrook(1e5, 0.0).round(5))
    0.0045
    """
    rough = np.minimum(relative_roughness, 0.5) / 3.7
    viscous = 2.51 / np.maximum(reynolds, NEWTONIAN_CRITICAL)
    root = -2 * np.log10(rough + 6 * viscous)
    for _ in range(3):  # Newton's method, which by then is good to rounding
        inside = rough + viscous * root
        root = root - (root + 2 * np.log10(inside)) / (1 + 2 / np.log(10) * viscous / inside)
    return array(0.25 / root**2)


def bingham(fluid: Fluid, duct: Duct, velocity: Array) -> Friction:
    """Bingham plastic friction without the plug's term, and with the annulus taken as a slot.

    Pipe: τ_w = 4/3 YP + PV × 8 V/d;  annulus: τ_w = 3/2 YP + PV × 12 V/d

    Range: smooth walls; reads high in slow flow. Source: Rabia, Table 7.3.

    `velocity` is the mean (m/s), above zero. Without a yield point, a slot loses 48 μ V / d²:

    >>> syrup = Fluid(*array([1000, 0, 1, 1, 2000 * DIAL_DEGREE, 1000 * DIAL_DEGREE, 0]))  # 1 Pa·s
    >>> round(float(bingham(syrup, Duct(*array([0.2, 0.1, 0])), array(1.0)).gradient), -2)
    4800.0
    """
    viscosity, point = bingham_parameters(fluid)
    annular = array(duct.inner > 0)
    shear_rate = (8 + 4 * annular) / duct.hydraulic_diameter * velocity
    wall_stress = (4 - annular) / (3 - annular) * point + viscosity * shear_rate
    return _rabia(fluid, duct, velocity, shear_rate, wall_stress)


def power_law(fluid: Fluid, duct: Duct, velocity: Array) -> Friction:
    """Power-law friction, with the annulus taken as a slot.

    τ_w = K γ_wⁿ;  pipe: γ_w = (3n + 1)/(4n) × 8 V/d;  annulus: γ_w = (2n + 1)/(3n) × 12 V/d

    Range: smooth walls; reads low in slow flow of a mud with a yield stress.
    Source: Rabia, Table 7.3.

    `velocity` is the mean (m/s), above zero. With n = 1, a pipe loses 32 μ V / d², less the 6%
    by which a dial degree exceeds 1 lbf/100 ft²:

    >>> syrup = Fluid(*array([1000, 0, 1, 1, 2000 * DIAL_DEGREE, 1000 * DIAL_DEGREE, 0]))  # 1 Pa·s
    >>> round(float(power_law(syrup, Duct(*array([0.1, 0, 0])), array(1.0)).gradient), -2)
    3000.0
    """
    consistency, index = power_law_parameters(fluid)
    shape = np.where(duct.inner > 0, 8 + 4 / index, 6 + 2 / index)
    shear_rate = shape / duct.hydraulic_diameter * velocity
    return _rabia(fluid, duct, velocity, shear_rate, consistency * shear_rate**index)


def _rabia(
    fluid: Fluid, duct: Duct, velocity: Array, shear_rate: Array, wall_stress: Array
) -> Friction:
    """Re = 8 ρ V²/τ_w in a pipe and 12 ρ V²/τ_w in an annulus; above 3000, f = 0.057 / Re_t^0.2.

    Source: Rabia eqs. 5.15, 5.28b and 5.49.
    """
    reynolds = np.where(duct.inner > 0, 12, 8) * fluid.density * velocity**2 / wall_stress
    factor = 0.057 / thinned_reynolds(fluid, duct, velocity) ** 0.2
    return _switch(
        fluid=fluid,
        duct=duct,
        velocity=velocity,
        shear_rate=shear_rate,
        wall_stress=wall_stress,
        reynolds=reynolds,
        critical=RABIA_CRITICAL,
        turbulent_factor=factor,
    )


def beck_nuss_dunn(fluid: Fluid, duct: Duct, velocity: Array) -> Friction:
    """Bingham plastic friction, with the annulus taken as a pipe of its hydraulic diameter.

    τ_w = YP + PV × 8 V/d;  Re = 8 ρ V²/τ_w;  above 2000, f is Colebrook's at Re_t

    Colebrook's equation stands in for the method's friction chart. Range: the viscous term
    is up to a third low in a laminar annulus.
    Source: the Bingham method with Beck, Nuss and Dunn's turbulent viscosity.

    `velocity` is the mean (m/s), above zero. Without a yield point, a pipe loses 32 μ V / d²:

    >>> syrup = Fluid(*array([1000, 0, 1, 1, 2000 * DIAL_DEGREE, 1000 * DIAL_DEGREE, 0]))  # 1 Pa·s
    >>> round(float(beck_nuss_dunn(syrup, Duct(*array([0.1, 0, 0])), array(1.0)).gradient), -2)
    3200.0
    """
    viscosity, point = bingham_parameters(fluid)
    shear_rate = 8 / duct.hydraulic_diameter * velocity
    wall_stress = point + viscosity * shear_rate
    reynolds = 8 * fluid.density * velocity**2 / wall_stress
    factor = colebrook(thinned_reynolds(fluid, duct, velocity), duct.relative_roughness)
    return _switch(
        fluid=fluid,
        duct=duct,
        velocity=velocity,
        shear_rate=shear_rate,
        wall_stress=wall_stress,
        reynolds=reynolds,
        critical=NEWTONIAN_CRITICAL,
        turbulent_factor=factor,
    )


def newtonian(fluid: Fluid, duct: Duct, velocity: Array) -> Friction:
    """Hagen-Poiseuille's pipe and Lamb's annulus, then Colebrook above Re = ρ V d/μ = 2000.

    τ_w = μ γ_w;  γ_w = 8 V/d × (1 − a)² / (1 + a² + (1 − a²)/ln a), where a = d_p/d_h

    Range: no yield point. Flow counts as transitional up to Re 4000.

    `velocity` is the mean (m/s), above zero. A laminar pipe loses 32 μ V / d²:

    >>> syrup = Fluid(*array([1000, 0, 1, 1, 2000 * DIAL_DEGREE, 1000 * DIAL_DEGREE, 0]))  # 1 Pa·s
    >>> round(float(newtonian(syrup, Duct(*array([0.1, 0, 0])), array(1.0)).gradient), -2)
    3200.0
    """
    viscosity, ratio = newtonian_viscosity(fluid), duct.inner / duct.outer
    logarithm = np.where(ratio > 0, np.log(np.where(ratio > 0, ratio, 0.5)), -np.inf)
    shape = (1 - ratio) ** 2 / (1 + ratio**2 + (1 - ratio) * (1 + ratio) / logarithm)
    shear_rate = 8 * shape / duct.hydraulic_diameter * velocity
    reynolds = fluid.density * duct.hydraulic_diameter / viscosity * velocity
    factor, wall_stress = colebrook(reynolds, duct.relative_roughness), viscosity * shear_rate
    friction = _switch(
        fluid=fluid,
        duct=duct,
        velocity=velocity,
        shear_rate=shear_rate,
        wall_stress=wall_stress,
        reynolds=reynolds,
        critical=NEWTONIAN_CRITICAL,
        turbulent_factor=factor,
    )
    return friction._replace(turbulent_reynolds=array(NEWTONIAN_TURBULENT))


def _switch(
    fluid: Fluid,
    duct: Duct,
    velocity: Array,
    shear_rate: Array,
    wall_stress: Array,
    reynolds: Array,
    critical: float,
    turbulent_factor: Array,
) -> Friction:
    """Laminar friction up to the critical Re, and above it the larger of laminar and turbulent.

    The sources take the turbulent formula alone, which can make the loss fall as flow rises.
    """
    inertia = fluid.density * velocity**2
    laminar = 2 * wall_stress / inertia
    share = np.clip((reynolds / critical - 1) / SWITCH_WIDTH, 0, 1)
    factor = laminar + share * np.maximum(turbulent_factor - laminar, 0)
    gradient = 2 * factor * inertia / duct.hydraulic_diameter
    return Friction(
        gradient=gradient,
        friction_factor=factor,
        reynolds=reynolds,
        critical_reynolds=array(critical),
        turbulent_reynolds=array(critical * (1 + SWITCH_WIDTH)),
        wall_shear_rate=shear_rate,
        wall_stress=wall_stress,
    )
