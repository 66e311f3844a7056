"""Surge and swab at one pipe speed and bit depth."""

from collections.abc import Iterator, Sequence
from dataclasses import field
from typing import Annotated, Unpack

import numpy as np

from drillcalc.limits.circulation import judge_rest
from drillcalc.limits.findings import Findings, Judged, Margins
from drillcalc.limits.formation import formation_lacks
from drillcalc.limits.trips.audit import judge_speed, trip_limits
from drillcalc.limits.trips.notes import movement_notes, trip_notes
from drillcalc.limits.trips.results import (
    Acceleration,
    TripResult,
    changes,
    conditions,
    named_depths,
)
from drillcalc.limits.trips.results import Change as Change
from drillcalc.limits.trips.schedule import once_closed
from drillcalc.limits.trips.tripping import TripOptions, Tripping, tripping
from drillcalc.limits.unsampled import unsampled
from drillcalc.messages import Assumption, Bounded, Caution, Note
from drillcalc.physics.surge import SUGGESTED_ACCELERATION
from drillcalc.results import (
    INTERNAL,
    Density,
    Depth,
    FlowRate,
    Pressure,
    Ratio,
    Seconds,
    Velocity,
    record,
)
from drillcalc.solver.cells import build_cells
from drillcalc.solver.movement import Movement, move
from drillcalc.solver.notes import formation_notes, friction_notes
from drillcalc.solver.open_hole import OpenHole, open_hole, window_at
from drillcalc.solver.sections import regime, row_mean
from drillcalc.well.arguments import possible
from drillcalc.well.models.values import TRIP_SPEED
from drillcalc.well.models.well import Well

_NOTHING = np.array(None)


@record
class Level:
    """One depth. Margins are negative when past the limit, and None in cased hole."""

    name: str
    md: Depth
    tvd: Depth
    static_pressure: Pressure
    static_emw: Density
    surge: Change
    swab: Change
    fracture_margin: Density | None
    pore_margin: Density | None
    collapse_margin: Density | None


@record
class SectionFlow:
    """One direction in one section: its own three parts, then the totals at its bottom."""

    clinging: Ratio
    velocity: Velocity
    regime: str
    friction: Pressure
    gel: Pressure
    inertia: Pressure
    pressure: Pressure
    emw: Density


@record
class SurgeSection:
    """A section of the annulus."""

    name: str
    top: Depth
    bottom: Depth
    surge: SectionFlow
    swab: SectionFlow


@record
class BoreSection:
    """Flow up one section of the string, relative to the pipe."""

    name: str
    top: Depth
    bottom: Depth
    velocity: Velocity
    regime: str
    loss: Pressure


@record
class Inflow:
    """The flow into open pipe while it runs in. Pulling out, the same flow leaves it."""

    flow_rate: FlowRate
    nozzles_and_tools: Pressure
    sections: tuple[BoreSection, ...]


@record(kw_only=True)
class Surge(TripResult, Judged):
    """The result of `surge`. `surge` and `swab` are at the bit, and `margins` for its depth.

    The verdict is on the whole trip, unless one bit depth was asked for. For open pipe,
    `closed_speed` is the speed at which it can be run in all the way once it has closed.
    """

    speed: Velocity
    seconds_per_stand: Seconds | None
    acceleration: Acceleration
    surge: Change
    swab: Change
    margins: Margins
    depths: tuple[Level, ...]
    annulus: tuple[SurgeSection, ...]
    inflow: Inflow | None
    closed_speed: Velocity | None
    whole_trip: bool
    profile: Annotated[tuple[Level, ...], INTERNAL] = field(repr=False, compare=False)
    hole: Annotated[OpenHole | None, INTERNAL] = field(repr=False, compare=False)
    running_in: Annotated[Movement, INTERNAL] = field(repr=False, compare=False)
    pulling_out: Annotated[Movement, INTERNAL] = field(repr=False, compare=False)


def surge(
    well: Well,
    speed: float | None = None,
    *,
    at: Sequence[float] = (),
    **options: Unpack[TripOptions],
) -> Surge:
    """Surge and swab at a peak pipe speed (m/s), by default the file's `trip.speed`.

    `at` adds measured depths (m) to the bit, the shoe and the bottom. The options are:

    - `pipe`: "closed" or "open"; by default as the string's floats and motor make it.
    - `pumps_on`: circulate at the file's rate; or `flow_rate` (m³/s), at that one.
    - `clinging`: a fixed clinging factor. `acceleration`: the pipe's (m/s²).
    - `margin`: a density (kg/m³) to keep from every limit, in place of the file's margins.
    - `bit_depth`: judge this one depth (m), and not the whole trip.

    Returns the pressures by depth and by section, the margins and the verdict.
    """
    trip, speed = tripping(well, **options), _speed(well, speed)
    cells = build_cells(trip.well, trip.bit_depth)
    moved = trip.mover(cells)
    down, up = moved(speed), moved(-speed)
    hole = open_hole(down.cells.grid)
    here = Findings(tuple(trip_limits(trip, cells, speed)), formation_lacks(well, hole))
    whole_trip = options.get("bit_depth") is None
    found = (judge_speed(trip, hole, speed) if whole_trip else here) + judge_rest(cells, hole)
    found += unsampled(well)
    closed = float(once_closed(trip, hole).min()) if hole and trip.is_open else None
    depths = _levels(down, up, *zip(*named_depths(trip, at), strict=True))
    # The plot's depths: an equivalent density has no meaning at the surface itself.
    drawn = np.append(np.linspace(0, well.total_depth, 51), down.cells.grid.edges)
    drawn = np.sort(drawn[drawn >= well.total_depth / 50]).tolist()
    return Surge(
        **conditions(trip),
        **found.fields(),
        speed=speed,
        seconds_per_stand=well.trip.stand_time(speed) if speed else None,
        acceleration=float(down.acceleration),
        surge=depths[0].surge,
        swab=depths[0].swab,
        margins=here.margins(),
        depths=depths,
        annulus=tuple(_sections(down, up)),
        inflow=_inflow(down) if down.is_open else None,
        closed_speed=None if closed is None else Bounded(closed, high=closed),
        whole_trip=whole_trip,
        profile=_levels(down, up, [""] * len(drawn), drawn),
        hole=hole,
        running_in=down,
        pulling_out=up,
        notes=(
            *found.warnings(),
            *found.notes,
            *formation_notes(well, hole),
            *_notes(trip, down, up),
        ),
    )


def _speed(well: Well, speed: float | None) -> float:
    if speed is not None:
        return float(possible("speed", speed, TRIP_SPEED))
    if well.trip.speed is None:
        raise well.refusal(("trip", "speed"), "is missing", "add it, or pass a speed")
    return well.trip.speed


def _levels(
    down: Movement, up: Movement, names: Sequence[str], depths: Sequence[float]
) -> tuple[Level, ...]:
    cells, well = down.cells, down.cells.well
    points = cells.grid.points(depths)
    static = cells.static_pressure(points)
    in_open_hole = (points.md >= well.shoe_depth - 1e-6) & (well.shoe_depth < well.total_depth)
    margins = [_NOTHING] * 3
    if well.formation:
        window, swab = window_at(points), up.emw(points)
        collapse = _NOTHING if window.collapse is None else swab - window.collapse
        margins = [window.fracture - down.emw(points), swab - window.pore, collapse]
    columns = (
        names,
        depths,
        points.tvd.tolist(),
        static.tolist(),
        cells.equivalent_density(static, points).tolist(),
        changes(down, points),
        changes(up, points),
        *(np.where(in_open_hole, margin, _NOTHING).tolist() for margin in margins),
    )
    return tuple(map(Level, *columns))


def _sections(down: Movement, up: Movement) -> Iterator[SurgeSection]:
    grid = down.cells.grid
    rows = grid.rows()
    bottoms = grid.points([grid.edges[row.stop] for row in rows])

    def flows(movement: Movement) -> Iterator[SectionFlow]:
        totals = changes(movement, bottoms)
        frictions = np.diff([total.friction for total in totals], prepend=0.0).tolist()
        for row, change, friction in zip(rows, totals, frictions, strict=True):
            yield SectionFlow(
                clinging=row_mean(grid, row, movement.clinging),
                velocity=row_mean(grid, row, movement.annulus.velocity),
                regime=regime(grid, row, movement.annulus),
                friction=friction,
                gel=float(movement.gel[row].sum()),
                inertia=float(movement.inertia[row].sum()),
                pressure=change.pressure,
                emw=change.emw,
            )

    for row, *both in zip(rows, flows(down), flows(up), strict=True):
        top, bottom = grid.edges[[row.start, row.stop]].tolist()
        yield SurgeSection(grid.row_name(row), top, bottom, *both)


def _inflow(down: Movement) -> Inflow:
    grid, split = down.cells.grid, down.split
    sections = (
        BoreSection(
            name=grid.well.string[grid.component[row.start]].name,
            top=float(grid.edges[row.start]),
            bottom=float(grid.edges[row.stop]),
            velocity=row_mean(grid, row, down.bore.velocity),
            regime=regime(grid, row, down.bore),
            loss=float(split.bore_loss[row].sum()),
        )
        for row in grid.rows(bore=True)
    )
    return Inflow(float(split.flow_rate), float(split.end_loss), tuple(sections))


def _notes(trip: Tripping, down: Movement, up: Movement) -> Iterator[Note]:
    cells = down.cells
    yield from movement_notes(down, up)
    if down.is_open and down.speed and not down.bore_flow_rate:
        yield Assumption("The mud in the string does not move, so friction is as for closed pipe.")
    bit = cells.grid.points([trip.bit_depth])
    if up.pressure(bit) < 0:
        yield Caution("Swab is more than the weight of the mud column: the result is not valid.")
    if trip.acceleration is None and 0 < down.acceleration < SUGGESTED_ACCELERATION:
        abrupt = move(cells, down.speed, SUGGESTED_ACCELERATION, is_open=down.is_open)
        template = "Inertia is for {:acceleration}; at {:acceleration} it would be {:pressure}."
        yield Assumption(template, down.acceleration, SUGGESTED_ACCELERATION, abrupt.inertia.sum())
    yield from trip_notes(trip)
    yield from friction_notes(cells)
