"""`survey`: stations of the well path."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

import numpy as np

from drillcalc.physics.arrays import array
from drillcalc.physics.survey import WellPath, dogleg_angle, minimum_curvature, straight_segments
from drillcalc.units import DEGREE, Message
from drillcalc.well.measures import Measure
from drillcalc.well.models.base import Block, Fault, checked, measured
from drillcalc.well.models.values import Depth

INCLINATION = Measure("angle", (0.0, 180 * DEGREE), (0.0, 125 * DEGREE))
AZIMUTH = Measure("angle", (-360 * DEGREE, 360 * DEGREE))
_ROUNDING = 0.05  # m; reports round MD and TVD separately


class Station(Block):
    """A measured depth with inclination and azimuth, or with true vertical depth."""

    md: Depth
    inc: Annotated[float, measured(INCLINATION)] | None = None
    azi: Annotated[float, measured(AZIMUTH)] | None = None
    tvd: Depth | None = None

    def faults(self) -> Iterator[Fault]:
        if self.inc is None and self.tvd is None:
            yield Fault((), "has no direction", "give `inc` and `azi`, or `tvd`")
        elif self.inc and self.azi is None:
            yield Fault(("azi",), "is missing", "add it; use 0 throughout for a well in one plane")
        if self.tvd is not None and self.tvd > self.md + _ROUNDING:
            cause = Message("TVD {:length} is more than MD {:length}", self.tvd, self.md)
            yield Fault(("tvd",), cause, "check whether `md` and `tvd` are swapped")


def _steps(survey: tuple[Station, ...]) -> Iterator[Fault]:
    for index, (above, below) in enumerate(pairwise(survey), start=1):
        step = below.md - above.md
        if (above.inc is None) != (below.inc is None):
            yield Fault((index,), "mixes two kinds of row", "give every row `inc`, or none")
        elif step < 0:
            cause = Message("{:length} is above the station before ({:length})", below.md, above.md)
            yield Fault((index, "md"), cause, "list stations top down")
        elif above.inc is None and abs((below.tvd or 0) - (above.tvd or 0)) > step + _ROUNDING:
            cause = Message("TVD changes by more than the MD step of {:length}", step)
            yield Fault((index, "tvd"), cause, "check both rows and their units")
        elif step == 0 and _turn(above, below) > DEGREE:
            cause = Message("the station at {:length} is repeated with another direction", below.md)
            yield Fault((index,), cause, "remove one of the two")
        elif abs((above.inc or 0) + (below.inc or 0)) > 170 * DEGREE < _turn(above, below):
            yield Fault((index,), "the path doubles back on itself", "check `inc` and `azi`")


def _turn(above: Station, below: Station) -> float:
    angles = array([[station.inc or 0, station.azi or 0] for station in (above, below)])
    return float(dogleg_angle(*angles.T)[0])


Survey = Annotated[tuple[Station, ...], checked(_steps)]


def well_path(survey: tuple[Station, ...]) -> WellPath:
    """The path through the stations, tied to a vertical start at surface."""
    stations = {station.md: station for station in survey}
    if survey and survey[0].inc is not None:
        angles = {0.0: (0.0, 0.0)} | {md: (at.inc or 0, at.azi or 0) for md, at in stations.items()}
        inclination, azimuth = array(list(angles.values())).T
        return minimum_curvature(array(list(angles)), inclination, azimuth)
    depths = {md: station.tvd for md, station in stations.items() if md > 0} or {1.0: 1.0}
    return straight_segments(
        np.append(0.0, list(depths)), np.append(0.0, array([*depths.values()]))
    )
