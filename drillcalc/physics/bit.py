"""Flow through bit nozzles."""

from collections.abc import Iterable

import numpy as np

from drillcalc.numerics.arrays import Array, Values, array, flow_area
from drillcalc.units import FOOT, INCH, NOZZLE_32ND, POUND_FORCE, PSI

LEAST_JET_VELOCITY = 230 * FOOT  # slower jets plug; API RP 13D 10.1.3
MOST_SHEAR_RATE = 1e5  # 1/s; more may erode the hole; API RP 13D F.3
BICENTER_PILOT_SHARE = 0.4  # of the flow; API RP 13D 10.3.2


def nozzle_area(sizes: Iterable[float]) -> float:
    """Total flow area (m²) of nozzles sized in 32nds of an inch. API RP 13D eq. 101.

    >>> round(nozzle_area([12, 12, 12, 12]) / INCH**2, 4)
    0.4418
    """
    return float(np.pi / 4 * NOZZLE_32ND**2 * sum(size**2 for size in sizes))


def nozzle_loss(density: Values, flow_rate: Values, area: Values, discharge: Values) -> Array:
    """Loss (Pa) through nozzles: Δp = ρ Q² / (2 C_d² A²).

    `density` is in kg/m³, `flow_rate` in m³/s and the total `area` in m²; `discharge` is C_d.
    Range: turbulent jets of a liquid. Source: API RP 13D eq. 100.

    >>> float(nozzle_loss(1000.0, 0.5, 0.01, 0.5))  # 500 × 100²
    5000000.0
    """
    return array(density / 2 * (flow_rate / (discharge * area)) ** 2)


def area_for_loss(density: Values, flow_rate: Values, loss: Values, discharge: Values) -> Array:
    """The flow area (m²) that takes a `loss` (Pa): A = Q / C_d √(ρ / 2 Δp).

    The inverse of `nozzle_loss`, with the same units and range. Source: API RP 13D eq. 139.

    >>> float(area_for_loss(1000.0, 0.5, 5e6, 0.5).round(6))
    0.01
    """
    return array(flow_rate / discharge * np.sqrt(density / (2 * loss)))


def nozzle_shear_rate(jet_velocity: float, size: float) -> float:
    """Wall shear rate (1/s) of a jet (m/s) in a nozzle whose `size` is in 32nds: 8 V / d.

    Range: the Newtonian laminar formula, used only as an index. Source: API RP 13D F.3.

    >>> round(nozzle_shear_rate(25.4, 32))
    8000
    """
    return 8 * jet_velocity / (size * NOZZLE_32ND)


def impact_force(density: Values, flow_rate: Values, area: Values) -> Array:
    """The jets' momentum flux (N): F = ρ Q V_jet, with V_jet = Q / A.

    `density` is in kg/m³, `flow_rate` in m³/s and the nozzles' `area` in m².
    Range: jets of a liquid, at the nozzles' outlet.

    >>> float(impact_force(1000.0, 0.5, 0.01))
    25000.0
    """
    return array(density * flow_rate**2 / area)


def power_per_area(power: Values, bit_size: Values) -> Array:
    """Hydraulic `power` (W) over the face of a bit of diameter `bit_size` (m): the HSI, in W/m².

    >>> float(power_per_area(np.pi, 2.0))
    1.0
    """
    return power / flow_area(bit_size)


def pump_off_force(bit_loss: Values, bit_size: Values) -> Array:
    """Force (N) that lifts the bit: F = 0.942 Δp (d − 1), in lbf, psi and inches.

    Range: bits with shallow waterways (diamond, impregnated, shallow-ribbed PDC).
    Source: API RP 13D eq. 140.

    `bit_loss` is in Pa and `bit_size` in m.

    >>> round(float(pump_off_force(1000 * PSI, 8.5 * INCH)) / POUND_FORCE)  # 0.942 × 1000 × 7.5
    7065
    """
    return array(0.942 * bit_loss / PSI * np.maximum(bit_size / INCH - 1, 0) * POUND_FORCE)
