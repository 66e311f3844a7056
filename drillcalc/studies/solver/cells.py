"""Cells: the grid, with the mud that fills it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drillcalc.physics.arrays import Array, Values, array, divide, pick
from drillcalc.physics.fluid import Fluid
from drillcalc.physics.methods import METHODS, Method
from drillcalc.studies.solver.grid import Grid, Points, build_grid
from drillcalc.studies.solver.mud import mud_column
from drillcalc.units import GRAVITY
from drillcalc.well.models.well import Well

_NEAR_SURFACE = 1e-3  # m of TVD; above this an equivalent density has no meaning


@dataclass(frozen=True)
class Cells:
    """A grid, the fluid in each cell's annulus and bore, and the fluid in the surface lines."""

    grid: Grid
    annulus_fluid: Fluid
    string_fluid: Fluid
    surface_fluid: Fluid

    @property
    def well(self) -> Well:
        return self.grid.well

    @property
    def method(self) -> Method:
        return METHODS[self.well.method]

    @cached_property
    def bit_density(self) -> Array:
        """Density of the mud that passes through the bit and the tools."""
        return pick(self.string_fluid.density, self.grid.bit_cell)[..., 0]

    def reweighted(self, ratio: Values) -> "Cells":
        """The same cells with every density times `ratio`, which broadcasts like a flow rate."""
        scale = array(ratio)
        annulus, string = (
            fluid._replace(density=fluid.density * scale[..., None])
            for fluid in (self.annulus_fluid, self.string_fluid)
        )
        surface = self.surface_fluid._replace(density=self.surface_fluid.density * scale)
        return Cells(self.grid, annulus, string, surface)

    def hydrostatic(self, points: Points) -> Array:
        """The weight (Pa) of the annular mud column above each point, with the pumps off."""
        density = self.annulus_fluid.density + self.well.calibration.static_offset
        return points.vertically(density * GRAVITY)

    def static_pressure(self, points: Points) -> Array:
        """Pressure (Pa) with the pumps off and the pipe still: hydrostatic plus back pressure."""
        return self.hydrostatic(points) + self.well.returns.back_pressure

    def equivalent_density(self, pressure: Array, points: Points) -> Array:
        """The density (kg/m³) of a column that gives this pressure: p / (g TVD)."""
        depth = np.where(points.tvd > _NEAR_SURFACE, points.tvd, 0.0)
        return divide(pressure, GRAVITY * depth, self.annulus_fluid.density[..., :1])


def build_cells(
    well: Well,
    bit_depth: Values | None = None,
    cuts: Values | None = None,
    *,
    drilling: bool = False,
) -> Cells:
    """`build_grid`, cut further wherever the mud changes, and filled with it."""
    mud, column = well.require_mud(), mud_column(well)
    cuts = np.append(column.boundaries, [] if cuts is None else cuts)
    grid = build_grid(well, bit_depth, cuts, drilling=drilling)
    fluid = column.at(grid.middle)
    weighting = array((mud.string_density or mud.density) / mud.density)
    string = fluid._replace(density=fluid.density * weighting)
    surface = column.surface._replace(density=column.surface.density * weighting)
    return Cells(grid, fluid, string, surface)
