"""Checks that span blocks of the well file."""

import math
from collections.abc import Callable, Iterator

from drillcalc.messages import Message
from drillcalc.units import FOOT
from drillcalc.well.models.base import Fault
from drillcalc.well.models.schedule import schedule_faults
from drillcalc.well.models.survey import surfacing
from drillcalc.well.models.values import FLOW_RATE
from drillcalc.well.models.well import Well

_DEPTH_TOLERANCE = FOOT  # tallies and depths are rounded, often in different units
_GAUGE_TOLERANCE = 1.005
_LEAST_BIT_SHARE = 0.75  # of the hole that it is drilling; ours


def whole_well_faults(well: Well, broken: set[str]) -> Iterator[Fault]:
    """The faults and warnings of every check on `well` that needs none of its `broken` blocks."""
    for check, blocks in _CHECKS.items():
        if broken.isdisjoint(blocks):
            yield from check(well)


def _one_fluid(well: Well) -> Iterator[Fault]:
    if well.mud is None and well.gas is None:
        yield Fault(("mud",), "is missing", "add `mud:`, or `gas:` for air drilling")
    if well.mud and well.gas:
        yield Fault(("gas",), "a well has `mud` or `gas`, not both", "remove one of them")


def _string_end(well: Well) -> Iterator[Fault]:
    if well.bit and well.shoe:
        yield Fault(("shoe",), "a string ends in a bit or a shoe, not both", "remove one of them")
    end = well.bit or well.shoe
    if end and end.depth and end.depth > well.total_depth + _DEPTH_TOLERANCE:
        cause = Message("{:depth} is below the hole's end at {:depth}", end.depth, well.total_depth)
        key = ("bit" if well.bit else "shoe", "depth")
        yield Fault(key, cause, "raise it, or deepen the last hole section")


def _string_length(well: Well) -> Iterator[Fault]:
    total = sum(component.length or 0.0 for component in well.string)
    filled = any(component.length is None for component in well.string)
    if not filled and total < well.bit_depth - _DEPTH_TOLERANCE:
        template = "the string is {:length} long and does not reach the bit at {:length}"
        fix = "leave `length` off the drill pipe so that it fills to the bit, or set `bit.depth`"
        yield Fault(("string",), Message(template, total, well.bit_depth), fix)
    elif total > well.total_depth + _DEPTH_TOLERANCE:
        template = "the lengths add up to {:length}, more than the hole's {:length}"
        yield Fault.oddity(("string",), Message(template, total, well.total_depth))


def _clearance(well: Well) -> Iterator[Fault]:
    bottom, lengths = well.bit_depth, well.string_lengths
    for index in reversed(range(len(well.string))):
        component = well.string[index]
        joints = component.tool_joints
        widest = max(component.od, joints.od if joints else 0.0)
        # A component has passed through every section above it, and may be run to any of them.
        narrowest = min(well.sections_above(bottom), key=lambda section: section.id)
        if widest >= narrowest.id:
            template = "{:diameter} does not fit inside {} ({:diameter})"
            cause = Message(template, widest, narrowest.name, narrowest.id)
            key = ("od",) if widest == component.od else ("tool_joints", "od")
            yield Fault(("string", index, *key), cause, "check both diameters and their units")
        bottom -= lengths[index]


def _bit_size(well: Well) -> Iterator[Fault]:
    narrowest = min(well.sections_above(well.bit_depth), key=lambda section: section.id)
    if well.bit and well.bit.size > narrowest.id * _GAUGE_TOLERANCE:
        template = "a {:diameter} bit is wider than {} ({:diameter})"
        cause = Message(template, well.bit.size, narrowest.name, narrowest.id)
        yield Fault.oddity(("bit", "size"), cause)


def _hole_size(well: Well) -> Iterator[Fault]:
    """A bit on bottom in a much wider hole, with nothing in the string that opens it."""
    bit, hole = well.bit, well.hole[-1]
    if not bit or bit.depth or bit.pilot_nozzles or well.reamer or hole.kind != "open":
        return
    if bit.size < _LEAST_BIT_SHARE * hole.id:
        template = "a {:diameter} bit cannot drill the {:diameter} hole, and the string has no "
        template += "`reamer`; check both sizes, or give `bit.depth` to confirm them"
        yield Fault.oddity(("bit", "size"), Message(template, bit.size, hole.id))


def _pump_output(well: Well) -> Iterator[Fault]:
    """A flow rate from strokes is judged like a typed one."""
    rate = well.pumps.output
    if well.mud and well.pumps.speed and rate and FLOW_RATE.is_far_out(rate, well.scale):
        template = "gives {:flow_rate}, which is not usual for this size of hole; `speed` is the "
        template += "strokes a minute of each of the `count` pumps"
        yield Fault.oddity(("pumps", "speed"), Message(template, rate))


def _gel_order(well: Well) -> Iterator[Fault]:
    gels = well.mud.gels if well.mud else None
    if gels and (gels.after_10_seconds or 0.0) > (gels.after_10_minutes or math.inf):
        cause = "the 10 s gel is above the 10 min gel; check whether they are swapped"
        yield Fault.oddity(("mud", "gels"), cause)


def _pilot_hole(well: Well) -> Iterator[Fault]:
    below_reamer = False
    for index, component in enumerate(well.string):
        if below_reamer and well.bit and (component.tool_joints or component).od >= well.bit.size:
            cause = Message("does not fit the {:diameter} pilot hole", well.bit.size)
            yield Fault(("string", index, "od"), cause, "check it, and the bit's size")
        below_reamer = below_reamer or component.reamer is not None


def _subsea(well: Well) -> Iterator[Fault]:
    boosted = bool(well.pumps.booster_flow_rate)
    booster = ("pumps", "booster_flow_rate")
    fix = "add a hole section with `kind: riser`, or remove this key"
    if boosted and not well.riser_depth:
        yield Fault(booster, "there is no riser to boost", fix)
    if well.returns.lines and not well.riser_depth:
        yield Fault(("returns",), "choke and kill lines need a riser", fix)
    if well.sea:
        for key in ("back_pressure", "back_pressure_pumps_off"):
            if getattr(well.returns, key):
                cause = "is not possible while returns leave at the seabed"
                yield Fault(("returns", key), cause, "remove it, or make the sea a riser")
        if well.gas:
            yield Fault(("hole", 0, "kind"), "gas cannot return to open sea", "make it a riser")
        if len(well.hole) == 1:
            yield Fault(("hole",), "has nothing below the sea", "add the open hole")
        elif well.bit_depth <= well.sea.to:
            cause = "the end of the string is in the sea, so nothing goes up the hole"
            yield Fault(
                ("bit" if well.bit else "shoe", "depth"), cause, "give a depth below the seabed"
            )
    if boosted and well.returns.lines:
        cause = "the riser is shut off while returns go up the choke or kill line"
        yield Fault(booster, cause, "remove the booster or the lines")


def _survey_unit(well: Well) -> Iterator[Fault]:
    """A survey that ends at the hole's depth, but for a factor of feet to metres."""
    end = well.survey[-1].md if well.survey else 0.0
    for factor, unit in ((FOOT, "feet"), (1 / FOOT, "metres")):
        if 0.93 < end * factor / well.total_depth < 1.05:
            template = "ends at {:depth} and the hole at {:depth}; if it is in {}, write that unit"
            yield Fault.oddity(("survey",), Message(template, end, well.total_depth, unit))


def _underground(well: Well) -> Iterator[Fault]:
    yield from surfacing(well.survey, well.total_depth)


_CHECKS: dict[Callable[[Well], Iterator[Fault]], tuple[str, ...]] = {
    _one_fluid: ("mud", "gas"),
    _string_end: ("hole", "bit", "shoe"),
    _string_length: ("hole", "string", "bit", "shoe"),
    _clearance: ("hole", "string", "bit", "shoe"),
    _bit_size: ("hole", "bit", "shoe"),
    _hole_size: ("hole", "string", "bit"),
    _pump_output: ("hole", "pumps", "mud", "bit", "shoe"),
    _gel_order: ("mud",),
    _pilot_hole: ("string", "bit"),
    _subsea: ("hole", "pumps", "returns", "gas", "bit", "shoe"),
    schedule_faults: ("mud", "gas", "fluids", "schedule", "hole", "bit", "shoe"),
    _underground: ("hole", "survey"),
    _survey_unit: ("hole", "survey"),
}
