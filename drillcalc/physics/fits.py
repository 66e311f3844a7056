"""Flow curves fitted to a rheogram: shear stresses (Pa) by shear rate (1/s).

Every model is a case of Herschel-Bulkley's τ = τ_y + k γⁿ. API RP 13D's field formulas pass
through named viscometer speeds; where one was not measured, the nearest that was takes its place.
Each fit takes a `Rheogram` and returns a `Curve`, or raises `NoFit`.
"""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from drillcalc.numerics.arrays import Array, Values, array, divide
from drillcalc.numerics.roots import find_root
from drillcalc.physics.rheology import SHEAR_RATE_300, herschel_bulkley, yield_point

Rheogram = dict[float, float]

SHEAR_RATE_600 = 2 * SHEAR_RATE_300
_SHEAR_RATE_100, _SHEAR_RATE_3 = SHEAR_RATE_300 / 3, SHEAR_RATE_300 / 100
REGRESSION_FLOW_INDEX = (0.1, 1.0)
_STEEPEST = 3.0  # no liquid's flow index comes near this, and γⁿ would soon overflow


class Curve(NamedTuple):
    """τ = yield_stress + consistency × γ^flow_index, fitted at the shear rates `used`."""

    yield_stress: float
    consistency: float
    flow_index: float
    used: tuple[float, ...]

    def stress(self, shear_rate: Values) -> Array:
        """The stress (Pa) at these shear rates (1/s)."""
        return self.yield_stress + self.consistency * array(shear_rate) ** self.flow_index


class NoFit(ValueError):
    """The readings cannot give this model. The text says why."""


def _nearest(rates: Iterable[float], target: float) -> float:
    return min(rates, key=lambda rate: abs(math.log(rate / target)))


def high_shear_pair(rheogram: Rheogram) -> tuple[float, float]:
    """The shear rates that stand for 600 and 300 r/min.

    >>> high_shear_pair({1000: 63, 500: 38, 5: 7})
    (1000, 500)
    """
    if len(rheogram) < 2:
        raise NoFit("it needs two readings")
    high = _nearest(sorted(rheogram)[1:], SHEAR_RATE_600)
    return high, _nearest((rate for rate in rheogram if rate < high), high / 2)


def has_standard_pair(rheogram: Rheogram) -> bool:
    """Whether 600 and 300 r/min were both measured, to the rounding of a shear rate.

    >>> has_standard_pair({1022: 63, 511: 38}), has_standard_pair({1022: 63, 170: 18})
    (True, False)
    """
    standard = (SHEAR_RATE_600, SHEAR_RATE_300)
    return all(any(abs(rate / each - 1) < 1e-3 for rate in rheogram) for each in standard)


def _slowest(rheogram: Rheogram) -> float:
    """The shear rate that stands for 3 r/min."""
    lower = high_shear_pair(rheogram)[1]
    if not (slower := [rate for rate in rheogram if rate < lower]):
        raise NoFit("it needs a third, slower reading")
    return _nearest(slower, _SHEAR_RATE_3)


def low_shear_rates(rheogram: Rheogram) -> tuple[float, ...]:
    """The shear rates that stand for 6 and 3 r/min: both, one, or none where none is slow.

    >>> low_shear_rates({1000: 63, 500: 38, 10: 8, 5: 7}), low_shear_rates({1000: 63, 500: 38})
    ((10, 5), ())
    """
    lower = high_shear_pair(rheogram)[1]
    if not (slow := [rate for rate in rheogram if rate < lower / 4]):
        return ()
    slowest = _nearest(slow, _SHEAR_RATE_3)
    partners = [rate for rate in slow if 1.2 * slowest < rate < 4 * slowest]
    return (_nearest(partners, 2 * slowest), slowest) if partners else (slowest,)


def intercept(rheogram: Rheogram, fast: float, slow: float) -> float:
    """Where the line through two readings meets zero shear rate (Pa); not below zero.

    `fast` and `slow` are the two readings' shear rates.

    >>> intercept({1000: 63, 500: 38}, 1000, 500)
    13.0
    """
    return float(yield_point(rheogram[fast], rheogram[slow], fast / slow))


def _rising(rheogram: Rheogram, fast: float, slow: float) -> tuple[float, float]:
    if rheogram[slow] <= 0:
        raise NoFit("a reading that it needs is zero")
    if rheogram[fast] <= rheogram[slow] * (1 + 1e-9):
        raise NoFit("the readings that it needs do not rise with speed")
    if math.log(rheogram[fast] / rheogram[slow], fast / slow) > _STEEPEST:
        raise NoFit("the readings that it needs rise too steeply for a liquid")
    return fast, slow


def _through(rheogram: Rheogram, yield_stress: float, *used: float) -> Curve:
    """The curve with this yield stress through the first two of the readings `used`."""
    fast, slow = used[:2]
    values = herschel_bulkley(rheogram[fast], rheogram[slow], yield_stress, fast / slow, slow)
    return Curve(yield_stress, float(values[0]), float(values[1]), used)


def newtonian(rheogram: Rheogram) -> Curve:
    """μ = R300 / 511. Source: API RP 13D 5.1.3.

    Range: fluids without a yield point.

    >>> newtonian({1000: 2.0, 500: 1.0}).consistency
    0.002
    """
    rate = _rising(rheogram, *high_shear_pair(rheogram))[1]
    return Curve(0.0, rheogram[rate] / rate, 1.0, (rate,))


def bingham(rheogram: Rheogram) -> Curve:
    """The straight line through R600 and R300. Source: API RP 13D eqs. 19 to 21.

    Range: it overstates stress at low shear rates.

    >>> bingham({1000: 63, 500: 38})[:3]
    (13.0, 0.05, 1.0)
    """
    fast, slow = _rising(rheogram, *high_shear_pair(rheogram))
    viscosity = (rheogram[fast] - rheogram[slow]) / (fast - slow)
    if viscosity * slow > rheogram[slow] * (1 + 1e-9):
        raise NoFit("its yield point would be negative")
    return Curve(intercept(rheogram, fast, slow), viscosity, 1.0, (fast, slow))


def power_law_high(rheogram: Rheogram) -> Curve:
    """The power law through R600 and R300. Source: API RP 13D eqs. 22 and 23.

    Range: high shear rates, as in the string; it understates stress at low ones.

    >>> [round(value, 6) for value in power_law_high({1024: 64, 512: 64 / 2**0.5})[:3]]
    [0.0, 2.0, 0.5]
    """
    return _through(rheogram, 0.0, *_rising(rheogram, *high_shear_pair(rheogram)))


def power_law_low(rheogram: Rheogram) -> Curve:
    """The power law through R100 and R3. Source: API RP 13D eqs. 24 and 25.

    Range: low shear rates, as in the annulus.

    >>> [round(value, 6) for value in power_law_low({1000: 90, 500: 60, 169: 26, 4: 4})[:3]]
    [0.0, 2.0, 0.5]
    """
    slowest, lower = _slowest(rheogram), high_shear_pair(rheogram)[1]
    faster = _nearest((rate for rate in rheogram if slowest < rate <= lower), _SHEAR_RATE_100)
    return _through(rheogram, 0.0, *_rising(rheogram, faster, slowest))


def low_shear_yield(rheogram: Rheogram) -> Curve:
    """Through R600 and R300, with τ_y = 2 R3 − R6 kept from zero to YP.

    One slow reading is itself τ_y; without any, τ_y is YP. Source: API RP 13D eqs. 26 to 28.

    Range: 5 to 1022 1/s. Table B.6's surface mud, in degrees:

    >>> fit = low_shear_yield({1022: 63, 511: 38, 10.22: 8, 5.11: 7})
    >>> round(fit.yield_stress, 3), round(fit.consistency, 3), round(fit.flow_index, 3)
    (6.0, 0.178, 0.833)
    """
    pair = _rising(rheogram, *high_shear_pair(rheogram))
    yield_stress = intercept(rheogram, *pair)
    if slow := low_shear_rates(rheogram):
        estimate = intercept(rheogram, *slow) if len(slow) == 2 else rheogram[slow[0]]
        yield_stress = min(estimate, yield_stress)
    return _through(rheogram, yield_stress, *pair, *slow)


def third_point(rheogram: Rheogram) -> Curve:
    """Through R600, R300 and R3, with τ_y kept from zero to YP. Source: API RP 13D 5.2.5.3.

    Range: 5 to 1022 1/s. Readings on τ = 5 + 2 √γ give it back:

    >>> [round(value, 4) for value in third_point({900: 65, 400: 45, 4: 9})[:3]]
    [5.0, 2.0, 0.5]
    """
    used = (*_rising(rheogram, *high_shear_pair(rheogram)), _slowest(rheogram))

    def excess(yield_stress: Array) -> Array:
        return _through(rheogram, float(yield_stress), *used).stress(used[2]) - rheogram[used[2]]

    return _through(rheogram, float(find_root(excess, 0.0, intercept(rheogram, *used[:2]))), *used)


def least_squares(rheogram: Rheogram, weights: Array | None = None) -> Curve:
    """The curve with the least Σ w (τ − τ_y − k γⁿ)², for τ_y ≥ 0, k > 0 and n from 0.1 to 1.

    At a given n the problem is linear, so only n is searched, on ever finer grids. That needs no
    starting guess and cannot stop in a local minimum. Source: API RP 13D 5.2.5.3.

    `weights` has one entry for each reading. Range: the shear rates measured.

    >>> [round(value, 3) for value in least_squares({900: 65, 400: 45, 100: 25, 4: 9})[:3]]
    [5.0, 2.0, 0.5]
    """
    if len(rheogram) < 3:
        raise NoFit("it needs three readings")
    rates, stresses = array(list(rheogram.items())).T
    weights = np.ones_like(rates) if weights is None else weights
    if not weights @ stresses > 0:
        raise NoFit("every reading is zero")
    weights = weights / weights.sum()
    low, high = REGRESSION_FLOW_INDEX
    for _ in range(4):
        indices = np.linspace(low, high, 91)
        powers = rates ** indices[:, None]
        spread = powers - (powers @ weights)[:, None]
        slopes = divide((spread * stresses) @ weights, spread**2 @ weights)
        yields = np.maximum(stresses @ weights - slopes * (powers @ weights), 0.0)
        slopes = np.where(yields > 0, slopes, (powers * stresses) @ weights / (powers**2 @ weights))
        errors = (yields[:, None] + slopes[:, None] * powers - stresses) ** 2 @ weights
        best = int(np.argmin(errors))
        low, high = indices[max(best - 1, 0)], indices[min(best + 1, indices.size - 1)]
    if slopes[best] * powers[best].max() <= 1e-9 * stresses.max():
        raise NoFit("the readings do not rise with speed")
    used = tuple(sorted(rheogram, reverse=True))
    return Curve(float(yields[best]), float(slopes[best]), float(indices[best]), used)


def weighted_least_squares(rheogram: Rheogram) -> Curve:
    """`least_squares` with each reading weighted by its size, which favours the fast readings.

    API RP 13D 5.2.5.3 asks for more weight at high shear, and leaves the weights open.
    Range: the shear rates measured.

    >>> round(weighted_least_squares({900: 65, 400: 45, 100: 25, 4: 9}).flow_index, 3)  # 5 + 2 √γ
    0.5
    """
    return least_squares(rheogram, array(list(rheogram.values())))


FITS: dict[str, Callable[[Rheogram], Curve]] = {
    "newtonian": newtonian,
    "bingham": bingham,
    "power-law-high": power_law_high,
    "power-law-low": power_law_low,
    "low-shear-yield": low_shear_yield,
    "third-point": third_point,
    "regression": least_squares,
    "weighted-regression": weighted_least_squares,
}


def default_fit(rheogram: Rheogram) -> str:
    """API RP 13D's field method where its speeds were measured, and else regression.

    >>> default_fit({1000: 63, 100: 15, 10: 8})
    'regression'
    """
    return "low-shear-yield" if len(rheogram) < 3 or has_standard_pair(rheogram) else "regression"
