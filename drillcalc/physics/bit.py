"""Flow through bit nozzles."""

from collections.abc import Iterable

import numpy as np

from drillcalc.physics.arrays import Array, Values, array, flow_area
from drillcalc.units import INCH, NOZZLE_32ND, POUND_FORCE, PSI


def nozzle_area(sizes: Iterable[float]) -> float:
    """Total flow area (m²) of nozzles sized in 32nds of an inch. API RP 13D eq. 101.

    >>> round(nozzle_area([12, 12, 12, 12]) / INCH**2, 4)
    0.4418
    """
    return float(np.pi / 4 * NOZZLE_32ND**2 * sum(size**2 for size in sizes))


def nozzle_loss(density: Values, flow_rate: Values, area: Values, discharge: Values) -> Array:
    """Loss (Pa) through nozzles: Δp = ρ Q² / (2 C_d² A²), in SI. API RP 13D eq. 100."""
    return array(density / 2 * (flow_rate / (discharge * area)) ** 2)


def impact_force(density: Values, flow_rate: Values, area: Values) -> Array:
    """The jets' momentum flux (N): F = ρ Q V_jet, with V_jet = Q / A, in SI."""
    return array(density * flow_rate**2 / area)


def power_per_area(power: Values, bit_size: Values) -> Array:
    """Hydraulic power (W) over the bit's face (m²): the HSI, in W/m²."""
    return power / flow_area(bit_size)


def pump_off_force(bit_loss: Values, bit_size: Values) -> Array:
    """Force (N) that lifts the bit: F = 0.942 Δp (d − 1), in lbf, psi and inches.

    Range: bits with shallow waterways (diamond, impregnated, shallow-ribbed PDC).
    Source: API RP 13D eq. 140.
    """
    return array(0.942 * bit_loss / PSI * np.maximum(bit_size / INCH - 1, 0) * POUND_FORCE)
