"""Short formulas for a Bingham fluid in a laminar annulus, as Almahdawi compares them.

Each gives β = τ_0/τ_w = 4 τ_0 L / (d Δp) from the Saint-Venant number Se = τ_0 d / (η V), where d
is the hole's diameter less the pipe's. They serve to be measured against the exact solution.

Source: Almahdawi, Comparison of Pressure Losses Calculations by Approximate Methods in the Annulus.
"""

from collections.abc import Callable

import numpy as np

from drillcalc.numerics.arrays import Array, Values, array

Approximation = Callable[[Array], Array]

# Se and β as Almahdawi's Table 1 reads them from Grodde's chart.
_GRODDE_CHART = (
    *((0.065, 0.011), (0.3, 0.047), (0.63, 0.09), (1.3, 0.16), (1.55, 0.19), (1.97, 0.23)),
    *((2.56, 0.27), (3.55, 0.33), (4.55, 0.38), (5.8, 0.43), (6.3, 0.47), (10.6, 0.56)),
    *((11.7, 0.58), (15.0, 0.63), (20.0, 0.68), (25.5, 0.73), (40.0, 0.8), (61.8, 0.86)),
    *((92.5, 0.89), (210.0, 0.94), (11976.0, 0.999), (119967.0, 0.9999)),
)


def slot(saint_venant: Array) -> Array:
    """The true slot solution: the root of Se = 12 β / (1 − 1.5 β + 0.5 β³).

    Range: any Se above zero, in a narrow annulus.

    >>> float(slot(array(19.2)).round(6))
    0.5
    """
    scale = np.sqrt(1 + 8 / saint_venant)
    return array(2 * scale * np.sin(np.arcsin(scale**-3) / 3))


def buckingham(saint_venant: Array) -> Array:
    """The root of eq. 15, Se = 6 β / (1 − 1.5 β + 0.5 β²), which misquotes the slot solution.

    Range: Se above zero; the stress reads low.

    >>> float(buckingham(array(8.0)))  # 3 / 0.375
    0.5
    """
    linear = 6 + 1.5 * saint_venant
    return array(2 * saint_venant / (linear + np.sqrt(linear**2 - 2 * saint_venant**2)))


def grodde(saint_venant: Array) -> Array:
    """Grodde's chart of eq. 15. Between readings, Se (1/β − 1) is linear in ln Se.

    Range: the chart runs from Se 0.065 to 120,000. One of its readings:

    >>> float(grodde(array(210.0)).round(6))
    0.94
    """
    numbers, ratios = array(_GRODDE_CHART).T
    viscous = np.interp(np.log(saint_venant), np.log(numbers), numbers * (1 / ratios - 1))
    return array(saint_venant / (saint_venant + viscous))


def truncated(saint_venant: Array) -> Array:
    """The paper's API method as its example uses it, eq. 20: Δp = (47.8 η V/d + 5.33 τ_0) L/d.

    Range: small Se; with a thick plug the stress reads up to a third high.

    >>> float(truncated(array(10.0)).round(4))  # 40 / 101.1
    0.3956
    """
    return 4 * saint_venant / (47.8 + 5.33 * saint_venant)


def truncated_table(saint_venant: Array) -> Array:
    """The paper's API method as its Table 1 uses it, eq. 21: β = Se / (6 + 1.5 Se).

    Range: with a thick plug the stress reads up to a half high.

    >>> float(truncated_table(array(4.0)).round(4))
    0.3333
    """
    return saint_venant / (6 + 1.5 * saint_venant)


def almahdawi(saint_venant: Array) -> Array:
    """The paper's own fits to eq. 15, eqs. 22 and 23.

    β = 1 − 7.3 ((1.2 + 0.5 Se)^¼ − 1) / Se from Se 15 up, and Se / (6.5 + 1.2 Se) below

    Range: Se above zero. They read low against the true slot:
    by 6% at Se 1000, 20% at 50 and 35% at 5.

    >>> almahdawi(array([5.0, 29.6])).round(4)  # 5 / 12.5;  1 − 7.3 / 29.6
    array([0.4   , 0.7534])
    """
    high = 1 - 7.3 / saint_venant * ((1.2 + 0.5 * saint_venant) ** 0.25 - 1)
    return np.where(saint_venant >= 15, high, saint_venant / (6.5 + 1.2 * saint_venant))


APPROXIMATIONS: dict[str, Approximation] = {
    "buckingham": buckingham,
    "grodde": grodde,
    "api-eq-20": truncated,
    "api-eq-21": truncated_table,
    "almahdawi": almahdawi,
    "slot": slot,
}


def saint_venant_number(
    yield_point: Values, viscosity: Values, diameter: Values, velocity: Values
) -> Array:
    """Se = τ_0 d / (η V), from Pa, Pa·s, m and m/s. Eq. 12. The paper's example, corrected:

    >>> round(float(saint_venant_number(7.18, 0.03, 0.276, 0.1259)))
    525
    """
    return array(yield_point * diameter / (viscosity * velocity))


def approximate_wall_stress(
    approximation: Approximation,
    yield_point: Values,
    viscosity: Values,
    diameter: Values,
    velocity: Values,
) -> Array:
    """τ_w = τ_0/β (Pa), written so that it has its limit where there is no yield point.

    `approximation` is one of `APPROXIMATIONS`, and the rest are as for `saint_venant_number`.
    Range: that of the approximation.

    >>> float(approximate_wall_stress(slot, 19.2, 1.0, 1.0, 1.0).round(6))  # β is 0.5
    38.4
    """
    number = np.maximum(saint_venant_number(yield_point, viscosity, diameter, velocity), 1e-12)
    return array(viscosity * velocity / diameter * number / approximation(number))


def hedstrom_number(
    density: Values, yield_point: Values, viscosity: Values, diameter: Values
) -> Array:
    """He = ρ τ_0 d² / η², from kg/m³, Pa, Pa·s and m.

    >>> round(float(hedstrom_number(1000.0, 5.0, 0.02, 0.1)))
    125000
    """
    return array(density * yield_point * (diameter / viscosity) ** 2)


def hedstrom_critical_reynolds(hedstrom: Values) -> Array:
    """Laminar flow ends where ρ V d / η reaches 2100 + 7.3 He^0.58. The paper's section 3.

    Range: the paper states none.

    >>> hedstrom_critical_reynolds(array([0.0, 1.0]))
    array([2100. , 2107.3])
    """
    return array(2100 + 7.3 * hedstrom**0.58)
