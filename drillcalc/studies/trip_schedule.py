"""The trip schedule: the highest safe speed for each stand, running in and pulling out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import field, replace
from itertools import groupby, pairwise
from typing import Annotated, Unpack

from drillcalc.limits.circulation import judge_rest
from drillcalc.limits.findings import Findings, Verdict, worst_verdict
from drillcalc.limits.formation import SIDES
from drillcalc.limits.trips.audit import judge_speed
from drillcalc.limits.trips.notes import movement_notes, trip_notes
from drillcalc.limits.trips.results import Acceleration, TripResult, conditions
from drillcalc.limits.trips.safe_speed import DIRECTIONS, obstacle
from drillcalc.limits.trips.schedule import Speeds, once_closed, safe_speeds
from drillcalc.limits.trips.tripping import TripOptions, tripping
from drillcalc.limits.unsampled import unsampled_notes
from drillcalc.messages import Assumption, Bounded, Caution, Message, Note, listed
from drillcalc.numerics.arrays import Array, Mask
from drillcalc.results import INTERNAL, Depth, FlowRate, Hours, Seconds, Velocity, record
from drillcalc.solver.cells import Cells, build_cells
from drillcalc.solver.notes import formation_notes, friction_notes
from drillcalc.solver.open_hole import open_hole
from drillcalc.well.models.well import Well

_WAYS = ("running_in", "pulling_out")


@record
class Pace:
    """One direction. `speed` is the peak, and None where even the slowest movement is unsafe.

    `limit` is fracture, pore or collapse at the depth `md`, or else max-speed. The
    `verdict` is marginal where the speed is too slow to be practical. For open pipe running in, a
    row of the table has the flow into the pipe at that speed, and the speed once the pipe closes.
    """

    speed: Velocity | None
    seconds_per_stand: Seconds | None
    limit: str
    md: Depth | None
    verdict: Verdict = "good"
    valve_flow_rate: FlowRate | None = None
    closed_speed: Velocity | None = None


@record
class Stands:
    """Stands, counted from the bit, and the bit depths that they cover."""

    first_stand: int
    last_stand: int
    top: Depth
    bottom: Depth
    running_in: Pace
    pulling_out: Pace


@record
class TripTime:
    """At the speeds of `schedule`, with connections; None where a stretch has no safe speed."""

    running_in: Hours | None
    pulling_out: Hours | None
    round_trip: Hours | None


@record
class PumpOut:
    """How to pull the stands that are unsafe or too slow with the pumps off."""

    flow_rate: FlowRate
    speed: Velocity
    seconds_per_stand: Seconds


@record(kw_only=True)
class TripSchedule(TripResult):
    """The result of `trip_schedule`: `stands` one by one, and `schedule` grouped and rounded down.

    `acceleration` is None where it follows the speed.
    """

    acceleration: Acceleration | None
    max_speed: Velocity
    planned_speed: Velocity | None
    connection_time: Seconds
    trip_time: TripTime
    pump_out: PumpOut | None
    verdicts: dict[str, Verdict]  # by direction, for those that the trip takes
    schedule: tuple[Stands, ...]
    stands: tuple[Stands, ...]
    well: Annotated[Well, INTERNAL] = field(repr=False, compare=False)


def trip_schedule(well: Well, **options: Unpack[TripOptions]) -> TripSchedule:
    """The speeds that keep the whole open hole inside its window, from surface to the bit.

    The options are those of `surge`. Returns each stand's speeds in both directions, a short
    table of them, and a verdict on the directions that `trip.direction` gives.
    """
    trip = tripping(well, **options)
    _require_window(well)
    cells = build_cells(trip.well, trip.bit_depth)
    hole = open_hole(cells.grid)
    assert hole is not None
    speeds, resting = safe_speeds(trip, hole), judge_rest(cells, hole)
    schedule = tuple(_rows(speeds))
    stands = tuple(
        _stands(speeds, (at, at + 1), [_pace(speeds, way, at, each[way], False) for way in (0, 1)])
        for at, each in enumerate(speeds.allowed.speed.T.tolist())
    )
    pump_out = None if resting.broken or 1 not in trip.ways else _pump_out(speeds)
    verdicts = {_WAYS[way]: _verdict(speeds, way, resting) for way in trip.ways}
    too_fast = well.trip.speed and judge_speed(trip, hole, well.trip.speed).broken
    return TripSchedule(
        **conditions(trip),
        verdict="broken" if too_fast else worst_verdict(verdicts.values()),
        verdicts=verdicts,
        acceleration=trip.acceleration,
        max_speed=well.trip.max_speed,
        planned_speed=well.trip.speed,
        connection_time=well.trip.connection_time,
        trip_time=_trip_time(well, schedule),
        pump_out=pump_out,
        schedule=schedule,
        stands=stands,
        well=well,
        notes=(
            *_warnings(speeds, pump_out),
            *resting.warnings(),
            *resting.notes,
            *unsampled_notes(well),
            *_notes(speeds, cells),
        ),
    )


def _require_window(well: Well) -> None:
    alone = "for surge and swab alone, pass --speed"
    if not well.formation:
        cause = "is missing, and a trip schedule needs pore and fracture pressure"
        row = Message("{{tvd: {:depth}, pore: ..., fracture: ...}}", well.total_depth)
        fix = Message("add rows like `- {}` from the shoe to the bottom; {}", row, alone)
        raise well.refusal(("formation",), cause, fix)
    if well.shoe_depth >= well.total_depth:
        cause = "has no open section, so no formation limits the trip speed"
        raise well.refusal(("hole",), cause, f"add the open hole with `kind: open`; {alone}")


def _verdict(speeds: Speeds, way: int, resting: Findings) -> Verdict:
    verdict = "broken" if resting.broken else speeds.verdict(speeds.printed[way].min())
    return "unchecked" if verdict == "good" and "fracture" in resting.lacking else verdict


def _rows(speeds: Speeds) -> Iterator[Stands]:
    trip, spans = speeds.trip, list(pairwise(speeds.cuts))
    paces = [
        [_pace(speeds, way, speeds.worst_stand(way, *span), speed[way]) for way in (0, 1)]
        for span, speed in zip(spans, speeds.printed.T.tolist(), strict=True)
    ]
    if trip.is_open:
        moved = trip.mover(build_cells(trip.well, speeds.edges[1:]))
        inflow, closed = moved(speeds.by_stand[0]).bore_flow_rate, once_closed(trip, speeds.hole)
        for pace, span in zip(paces, spans, strict=True):
            slowest = float(closed[slice(*span)].min())
            pace[0] = replace(
                pace[0],
                valve_flow_rate=float(inflow[slice(*span)].max()),
                closed_speed=Bounded(slowest, high=slowest),
            )
    return (_stands(speeds, *row) for row in zip(spans, paces, strict=True))


def _pace(speeds: Speeds, way: int, stand: int, speed: float, whole_seconds: bool = True) -> Pace:
    seconds = float(speeds.trip.well.trip.stand_time(speed)) if speed else None
    if seconds and whole_seconds:
        seconds = float(math.ceil(seconds - 1e-9))
    allowed, is_capped = speeds.allowed, speeds.is_capped(way, stand)
    return Pace(
        speed=Bounded(speed, high=speed) if speed else None,
        seconds_per_stand=seconds,
        limit="max-speed" if is_capped else SIDES[int(allowed.limit[way, stand])],
        md=None if is_capped else float(allowed.md[way, stand]),
        verdict=speeds.verdict(speed),
    )


def _stands(speeds: Speeds, span: tuple[int, int], paces: Sequence[Pace]) -> Stands:
    start, stop = span
    return Stands(start + 1, stop, float(speeds.edges[start]), float(speeds.edges[stop]), *paces)


def _pump_out(speeds: Speeds) -> PumpOut | None:
    if (found := speeds.pumping_out()) is None:
        return None
    flow_rate, speed = found
    seconds = math.ceil(speeds.trip.well.trip.stand_time(speed) - 1e-9)
    return PumpOut(flow_rate, Bounded(speed, high=speed), float(seconds))


def _trip_time(well: Well, schedule: Sequence[Stands]) -> TripTime:
    def total(paces: Sequence[Pace]) -> float | None:
        if not all(pace.seconds_per_stand for pace in paces):
            return None
        moving = sum(
            (row.bottom - row.top) / well.trip.stand_length * (pace.seconds_per_stand or 0.0)
            for row, pace in zip(schedule, paces, strict=True)
        )
        return moving + schedule[-1].last_stand * well.trip.connection_time

    down = total([row.running_in for row in schedule])
    up = total([row.pulling_out for row in schedule])
    return TripTime(down, up, down + up if down and up else None)


def _span(edges: Array, marks: Mask) -> Message:
    """The bit depths of the marked stands, in words."""
    stands = marks.tolist()
    runs = [list(run) for marked, run in groupby(range(len(stands)), stands.__getitem__) if marked]
    spans = [
        Message("from {:depth} to {:depth}", edges[run[0]], edges[run[-1] + 1]) for run in runs
    ]
    return listed(spans)


def _warnings(speeds: Speeds, pump_out: PumpOut | None) -> Iterator[Note]:
    trip, edges = speeds.trip, speeds.edges
    planned = trip.well.trip.speed
    for way in trip.ways:
        name, stuck = DIRECTIONS[way], speeds.allowed.speed[way] == 0
        if stuck.any():
            worst = speeds.allowed.bit_depth[way, speeds.worst_stand(way)]
            yield obstacle(trip, way, worst, _span(edges, stuck))
        if (slow := speeds.impractical[way] & ~stuck).any():
            template = "{}, the safe speed is too slow to be practical with the bit {}. {}"
            yield Caution(template, name, _span(edges, slow), _remedy(speeds, way, pump_out))
        if planned and (slower := speeds.slower_than(planned)[way]).any():
            template = "{}, the planned {:velocity} is too fast with the bit {}."
            yield Caution(template, name, planned, _span(edges, slower))


def _remedy(speeds: Speeds, way: int, pump_out: PumpOut | None) -> str:
    trip = speeds.trip
    if not way:
        return "Thin the mud, or check its weight, before you run in."
    if pump_out:
        return "Pump out."
    if trip.flow_rate or trip.well.pumps.output:
        return "Pumping out is not enough: thin the mud or raise its weight."
    return "Pump out, and check the speed for that with --flow."


def _notes(speeds: Speeds, cells: Cells) -> Iterator[Note]:
    trip, hole, speed = speeds.trip, speeds.hole, speeds.by_stand[:, -1]
    given, moved = trip.well.trip, trip.mover(cells)
    down, up = moved(speed[0]), moved(-speed[1])
    yield from movement_notes(down, up)
    if speeds.impractical[trip.ways].any() and not given.given("min_speed"):
        template = "No `trip.min_speed`: our default is that under {:velocity} is not practical."
        yield Assumption(template, given.min_speed)
    if not given.given("max_speed"):
        yield Assumption("No `trip.max_speed`: the rig's peak is {:velocity}.", given.max_speed)
    if not given.given("connection_time"):
        yield Assumption("No `trip.connection_time`: trip times count only moving pipe.")
    yield from trip_notes(trip)
    yield from friction_notes(down.cells)
    yield from formation_notes(trip.well, hole)
