"""The mud column: fluid properties by measured depth."""

from dataclasses import dataclass

import numpy as np

from drillcalc.physics import rheology
from drillcalc.physics.arrays import Array, array
from drillcalc.physics.fluid import Fluid
from drillcalc.units import DIAL_DEGREE
from drillcalc.well.models.mud import Gels, Sample
from drillcalc.well.models.well import Well


@dataclass(frozen=True)
class MudColumn:
    """One fluid per interval; `boundaries` are the measured depths between the intervals."""

    boundaries: Array
    fluid: Fluid
    surface: Fluid

    def at(self, md: Array) -> Fluid:
        return self.fluid.take(np.searchsorted(self.boundaries, md))


def mud_column(well: Well) -> MudColumn:
    """The `mud.downhole` intervals, the last of which runs to the bottom; else the surface mud."""
    mud = well.require_mud()
    samples = [_properties(sample, mud.gels) for sample in (mud, *mud.downhole)]
    fluids = Fluid(*array(samples).T)
    boundaries = array([interval.to for interval in mud.downhole[:-1]])
    downhole = np.arange(1, len(samples)) if mud.downhole else np.arange(1)
    return MudColumn(boundaries, fluids.take(downhole), fluids.take(0))


def longest_gel(gels: Gels | None) -> float | None:
    """The gel strength after the longest rest that was measured, in degrees."""
    rested = (gels.after_30_minutes, gels.after_10_minutes, gels.after_10_seconds) if gels else ()
    return next((gel for gel in rested if gel is not None), None)


def _properties(sample: Sample, surface_gels: Gels | None) -> list[float]:
    stress = {speed: reading * DIAL_DEGREE for speed, reading in sample.dial.items()}
    high, low = stress[600], stress[300]
    if slowest := [stress[speed] for speed in (6, 3) if speed in stress]:
        yield_stress = rheology.low_shear_yield_point(high, low, slowest[0], slowest[-1])
    else:
        yield_stress = rheology.yield_point(high, low)
    consistency, flow_index = rheology.herschel_bulkley(high, low, yield_stress)
    gel = longest_gel(sample.gels or surface_gels)
    gel_stress = stress.get(3, yield_stress) if gel is None else gel * DIAL_DEGREE
    values = (sample.density, yield_stress, consistency, flow_index, high, low, gel_stress)
    return [float(value) for value in values]
