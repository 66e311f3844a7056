"""Surge and swab over a range of pipe speeds, in one pass of the solver."""

from collections.abc import Iterator, Sequence
from typing import Unpack

import numpy as np

from drillcalc.limits.circulation import judge_rest
from drillcalc.limits.findings import Findings, Verdict, broken_by_case, worst_verdict
from drillcalc.limits.formation import SIDES
from drillcalc.limits.trips.audit import trip_limits, trip_subject, whole_trip
from drillcalc.limits.trips.notes import movement_notes, trip_notes
from drillcalc.limits.trips.results import (
    Acceleration,
    Change,
    TripResult,
    changes,
    conditions,
    named_depths,
)
from drillcalc.limits.trips.tripping import TripOptions, Tripping, tripping
from drillcalc.messages import Caution, Note
from drillcalc.numerics.arrays import Array
from drillcalc.numerics.passes import passes
from drillcalc.results import Density, Depth, Seconds, Velocity, record
from drillcalc.solver.cells import Cells, build_cells
from drillcalc.solver.notes import formation_notes, friction_notes
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.well.arguments import possible
from drillcalc.well.models.values import TRIP_SPEED
from drillcalc.well.models.well import Well


@record
class SweepDepth:
    """A depth at which the sweep is read."""

    name: str
    md: Depth


Place = SweepDepth  # its released name


@record
class SpeedPoint:
    """One speed. `surge` and `swab` are at the bit; margins are the least in the open hole.

    `surge_emw` and `swab_emw` have one value for each of the sweep's `depths`. The verdict is
    on the whole trip, unless one bit depth was asked for.
    """

    speed: Velocity
    seconds_per_stand: Seconds | None
    acceleration: Acceleration
    surge: Change
    swab: Change
    surge_emw: tuple[Density, ...]
    swab_emw: tuple[Density, ...]
    fracture_margin: Density | None
    pore_margin: Density | None
    collapse_margin: Density | None
    limits_broken: tuple[str, ...]
    verdict: Verdict


@record(kw_only=True)
class SurgeSweep(TripResult):
    """The result of `surge_sweep`."""

    depths: tuple[SweepDepth, ...]
    sweep: tuple[SpeedPoint, ...]


def surge_sweep(
    well: Well,
    speeds: Sequence[float] | Array,
    *,
    at: Sequence[float] = (),
    **options: Unpack[TripOptions],
) -> SurgeSweep:
    """Surge, swab and their margins at each of these peak pipe `speeds` (m/s).

    `at` and the `options` are those of `surge`. Returns a point for each speed, in their order.
    """
    trip, speeds = tripping(well, **options), possible("speeds", speeds, TRIP_SPEED).ravel()
    places = tuple(SweepDepth(*each) for each in named_depths(trip, at))
    cells = build_cells(trip.well, trip.bit_depth)
    moved, hole = trip.mover(cells), open_hole(cells.grid)
    resting = judge_rest(cells, hole)
    trip_hole = hole if options.get("bit_depth") is None else None
    width = cells.grid.edges.size + (hole.points.md.size if hole else 0)
    points: list[SpeedPoint] = []
    for part in passes(speeds, width):
        points += _points(
            trip=trip, cells=cells, part=part, places=places, resting=resting, trip_hole=trip_hole
        )
    extremes = np.array([speeds.min(), speeds.max()])
    notes = (
        *resting.warnings(),
        *resting.notes,
        *_breaches(points, well.trip.direction),
        *movement_notes(moved(extremes), moved(-extremes)),
        *trip_notes(trip),
        *friction_notes(moved(0.0).cells),
        *formation_notes(well, hole),
    )
    verdict = worst_verdict(point.verdict for point in points)
    return SurgeSweep(
        **conditions(trip), verdict=verdict, depths=places, sweep=tuple(points), notes=notes
    )


def _points(
    trip: Tripping,
    cells: Cells,
    part: Array,
    places: Sequence[SweepDepth],
    resting: Findings,
    trip_hole: OpenHole | None,
) -> Iterator[SpeedPoint]:
    """With `trip_hole`, the verdicts are on the whole trip through it."""
    moved, grid, speeds = trip.mover(cells), cells.grid, part.tolist()
    down, up = moved(part), moved(-part)
    window = {limit.name: limit for limit in trip_limits(trip, cells, part)}
    judged = (
        [limit for limit, _ in whole_trip(trip, trip_hole, part)] if trip_hole else window.values()
    )
    broken = broken_by_case([*judged, *resting.broken], len(speeds))
    bit, everywhere = grid.points([places[0].md]), grid.points([place.md for place in places])
    return map(
        SpeedPoint,
        speeds,
        [grid.well.trip.stand_time(speed) if speed else None for speed in speeds],
        down.acceleration.tolist(),
        changes(down, bit),
        changes(up, bit),
        map(tuple, down.emw(everywhere).tolist()),
        map(tuple, up.emw(everywhere).tolist()),
        *(
            window[name].clearance.tolist() if name in window else [None] * len(speeds)
            for name in SIDES
        ),
        broken,
        ["broken" if names else resting.verdict for names in broken],
    )


def _breaches(points: Sequence[SpeedPoint], direction: str) -> Iterator[Note]:
    for name in SIDES:
        subject = trip_subject(direction, name)
        broken = [point.speed for point in points if name in point.limits_broken]
        if broken:
            yield Caution("{} breaks the {} limit from {:velocity}.", subject, name, min(broken))
