"""Moving pipe against the open hole's limits, in the directions that the trip takes."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from drillcalc.limits.findings import Findings
from drillcalc.limits.formation import SIDES, formation_lacks, formation_limit
from drillcalc.limits.limit import Limit
from drillcalc.limits.trips.notes import trip_notes
from drillcalc.limits.trips.states import swing, telling_depths
from drillcalc.limits.trips.tripping import Tripping, tripping
from drillcalc.messages import Message
from drillcalc.numerics.arrays import Array, Values, array, pick
from drillcalc.numerics.passes import passes
from drillcalc.solver.cells import Cells, build_cells
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.well.models.well import Well

TRIP_NAMES = {"fracture": "surge", "pore": "swab-pore", "collapse": "swab-collapse"}
_ONLY_IN = "If this pipe is only run in, set `trip.direction: in`."


def trip_subject(direction: str, side: str) -> str:
    """What presses on one side of the window, in a trip that goes `in`, `out` or `both` ways."""
    word, own_way = ("Surge", "in") if side == "fracture" else ("Swab", "out")
    return word if direction in ("both", own_way) else f"{word} on stopping"


def trip_limits(trip: Tripping, cells: Cells, speed: Values) -> Iterator[Limit]:
    """Each of `SIDES` at peak speeds (m/s), which broadcast against the cells' bit depth."""
    hole, direction = open_hole(cells.grid), trip.well.trip.direction
    if hole is None:
        return
    speeds = array(speed) + np.zeros_like(cells.grid.bit_depth)
    highest, lowest = swing(trip.mover(cells), np.stack([speeds, -speeds]), hole.points)
    highest, lowest = highest[trip.ways].max(axis=0), lowest[trip.ways].min(axis=0)
    may_be_one_way = trip.well.bit is None and not trip.well.trip.given("direction")
    for side in SIDES:
        yield from formation_limit(
            hole,
            side,
            trip_subject(direction, side),
            highest if side == "fracture" else lowest,
            safety_margin=getattr(trip.margin, side),
            advice=_ONLY_IN if may_be_one_way and side != "fracture" else "",
        )


def whole_trip(trip: Tripping, hole: OpenHole, speed: Values) -> Iterator[tuple[Limit, Array]]:
    """`trip_limits` with the bit where each is tightest, and that bit depth (m), for each speed.

    `hole` is that of the deepest bit position.
    """
    speeds, depths = array(speed)[..., None], telling_depths(hole)
    width = 2 * speeds.size * (hole.points.md.size + hole.points.grid.edges.size)
    parts = [
        list(trip_limits(trip, build_cells(trip.well, part), speeds))
        for part in passes(depths, width)
    ]
    for same in zip(*parts, strict=True):
        margin, value, bound, md = (
            np.concatenate([getattr(limit, key) for limit in same], axis=-1)
            for key in ("margin", "value", "bound", "md")
        )
        worst = margin.argmin(axis=-1)[..., None]
        value, bound, md = (pick(each, worst)[..., 0] for each in (value, bound, md))
        yield replace(same[0], value=value, bound=bound, md=md), depths[worst[..., 0]]


def judge_speed(trip: Tripping, hole: OpenHole | None, speed: float) -> Findings:
    """The findings on a whole trip at one peak speed (m/s), named after `SIDES`."""
    limits, end = [], "bit" if trip.well.bit else "pipe end"
    for limit, depth in whole_trip(trip, hole, speed) if hole else ():
        advice = Message("The {} is then at {:depth}.", end, depth)
        if limit.advice:
            advice = Message("{} {}", advice, limit.advice)
        limits.append(replace(limit, advice=advice))
    return Findings(tuple(limits), formation_lacks(trip.well, hole))


def judge_trip(well: Well, hole: OpenHole | None) -> Findings:
    """The findings at `trip.speed`, under the names that tell them from those of drilling."""
    lacking = {TRIP_NAMES[side]: reason for side, reason in formation_lacks(well, hole).items()}
    speed = well.trip.speed
    if hole is None or not speed or well.returns.lines:
        reason = "returns go up the choke or kill line" if speed else "no `trip.speed` or --speed"
        return Findings(lacking=dict.fromkeys(TRIP_NAMES.values(), reason) | lacking)
    trip = tripping(well)
    found = judge_speed(trip, hole, speed).limits
    limits = tuple(replace(limit, name=TRIP_NAMES[limit.name]) for limit in found)
    return Findings(limits, lacking, tuple(trip_notes(trip)))
