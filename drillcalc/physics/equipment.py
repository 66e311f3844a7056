"""Pumps, surface lines and downhole tools."""

from drillcalc.physics.arrays import Array, Values, array, flow_area
from drillcalc.physics.fluid import Fluid
from drillcalc.units import GALLON_PER_MINUTE, POUND_PER_GALLON, PSI

FLOW_EXPONENT = 1.86
SURFACE_COEFFICIENTS = {1: 1.00, 2: 0.36, 3: 0.22, 4: 0.15, 5: 0.15}


def scaled_loss(reference_loss: Values, density_ratio: Values, flow_ratio: Values) -> Array:
    """A loss (Pa) known at one point, at another density and flow rate.

    Δp = Δp_ref (ρ / ρ_ref) (Q / Q_ref)^1.86

    Range: turbulent flow. Source: API RP 13D eqs. 103 and 104.
    """
    return array(reference_loss * density_ratio * array(flow_ratio) ** FLOW_EXPONENT)


def surface_case_loss(case: int, fluid: Fluid, flow_rate: Array) -> Array:
    """Loss (Pa) through standpipe, hose, swivel and kelly at a flow rate (m³/s).

    Δp = C ρ (Q/100)^1.86 in psi, lbm/gal and gal/min. Source: API RP 13D eq. 63 and Table 5.
    """
    return scaled_loss(
        SURFACE_COEFFICIENTS[case] * PSI,
        fluid.density / POUND_PER_GALLON,
        flow_rate / (100 * GALLON_PER_MINUTE),
    )


def triplex_displacement(liner: Values, stroke: Values) -> Array:
    """Volume (m³) that three single-acting pistons sweep in a stroke: 3 × π/4 d² L."""
    return 3 * flow_area(liner) * stroke


def duplex_displacement(liner: Values, stroke: Values, rod: Values) -> Array:
    """Volume (m³) that two double-acting pistons sweep in a stroke: 2 × π/4 (2 d² − d_rod²) L."""
    return 2 * (flow_area(liner) + flow_area(liner, rod)) * stroke
