"""Managed pressure: the back pressure that holds one depth steady through a connection."""

from collections.abc import Iterator
from dataclasses import field
from typing import Annotated, Literal

import numpy as np

from drillcalc.limits.findings import Judged, broken_by_case
from drillcalc.limits.formation import SIDES
from drillcalc.limits.ramp import Targets, fitting_targets, judge_ramp, step_limits
from drillcalc.limits.unsampled import unsampled
from drillcalc.messages import Assumption, Bounded, Caution, Message, Note
from drillcalc.numerics.arrays import Array
from drillcalc.results import INTERNAL, Density, Depth, FlowRate, Pressure, StrokeRate, record
from drillcalc.solver.cells import build_cells
from drillcalc.solver.grid import Points
from drillcalc.solver.notes import formation_notes, state_notes
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.solver.ramp import Ramp, holding
from drillcalc.units import FOOT, GRAVITY, from_si, to_si
from drillcalc.well.arguments import flow_rate_of, possible
from drillcalc.well.errors import option_error
from drillcalc.well.models.values import DEPTH, MUD_DENSITY
from drillcalc.well.models.well import Well

STEPS, MOST_STEPS = 10, 200
_SHALLOWEST_ANCHOR = 10.0  # m of TVD


@record
class Anchor:
    """The depth that is held, and its target. Any from `lowest` to `highest` keeps every limit;
    both are None if none does, or without `formation`."""

    name: str
    md: Depth
    tvd: Depth
    emw: Density
    lowest: Density | None
    highest: Density | None


@record
class RampStep:
    """One flow rate. `emw` is at the anchor, and each margin is the least in the open hole."""

    flow_rate: FlowRate
    stroke_rate: StrokeRate | None  # of all pumps together
    stroke_rate_each: StrokeRate | None
    back_pressure: Pressure
    standpipe_pressure: Pressure
    emw: Density
    fracture_margin: Density | None
    pore_margin: Density | None
    collapse_margin: Density | None
    limits_broken: tuple[str, ...]


@record(kw_only=True)
class ManagedPressure(Judged):
    """The result of `mpd`. `steps` run from the drilling rate to zero."""

    method: str
    anchor: Anchor
    max_back_pressure: Pressure | None
    steps: tuple[RampStep, ...]
    ramp: Annotated[Ramp, INTERNAL] = field(repr=False, compare=False)
    hole: Annotated[OpenHole | None, INTERNAL] = field(repr=False, compare=False)


def mpd(
    well: Well,
    target: float | None = None,
    anchor: Literal["shoe", "bit"] | float | None = None,
    *,
    flow_rate: float | None = None,
    steps: int = STEPS,
) -> ManagedPressure:
    """The ramp table that holds an equivalent mud weight `target` (kg/m³) at the `anchor`.

    The anchor is the shoe, the bit or a measured depth (m). Without a target it is the middle of
    what fits. Without an anchor it is the shoe, or if no target is given, the depth with most room.
    `flow_rate` (m³/s) replaces the file's drilling rate, which is cut into `steps` even steps.

    Returns the back pressure, standpipe pressure and margins at each step, and the verdict.
    """
    rates = _flow_rates(well, flow_rate, steps)
    cells = build_cells(well)
    hole = open_hole(cells.grid)
    if hole is None and target is None:
        fix = "add `formation` and open hole, so that a target can be chosen; or give --target"
        raise option_error("--target", "is missing, and there is no pressure window", fix)
    places = _places(well, anchor, hole)
    points = cells.grid.points([md for _, md in places])
    if points.tvd[0] < _SHALLOWEST_ANCHOR:
        raise option_error("--anchor", "is at the surface", "give a depth in the hole")
    targets = fitting_targets(cells, rates, hole, points) if hole else None
    chosen = _best(targets, places) if targets and anchor is None and target is None else 0
    if target is None:
        assert targets is not None
        emw = _middle(well, targets, chosen)
    else:
        emw = float(possible("target", target, MUD_DENSITY))
    at = cells.grid.points([places[chosen][1]])
    ramp, needed = holding(cells, rates, at, emw * GRAVITY * at.tvd.item())
    found = judge_ramp(ramp, hole, needed) + unsampled(well)
    return ManagedPressure(
        **found.fields(),
        name=well.name,
        method=well.method,
        anchor=Anchor(*places[chosen], at.tvd.item(), emw, *_range(targets, chosen)),
        max_back_pressure=well.returns.max_back_pressure,
        steps=tuple(_steps(ramp, hole, at)),
        ramp=ramp,
        hole=hole,
        notes=(
            *(_fit_notes(targets, chosen, places) if targets else ()),
            *found.warnings(),
            *found.notes,
            *_notes(ramp, at, target is None, anchor is None),
            *state_notes(ramp.drilling),
            *formation_notes(well, hole),
        ),
    )


def _flow_rates(well: Well, flow_rate: float | None, steps: int) -> Array:
    well.require_mud()
    if well.sea:
        fix = "managed pressure needs a riser or casing up to the choke"
        raise well.refusal(("hole", 0, "kind"), "returns leave at the seabed", fix)
    if steps not in range(1, MOST_STEPS + 1):
        raise option_error("--steps", f"must be from 1 to {MOST_STEPS}", "give a whole number")
    if not (rate := flow_rate_of(well, flow_rate)):
        raise option_error("--flow", "is zero, so there is no ramp", "give the drilling flow rate")
    return np.linspace(rate, 0.0, int(steps) + 1)


def _places(
    well: Well, anchor: str | float | None, hole: OpenHole | None
) -> list[tuple[str, float]]:
    """The anchor asked for, or the default one, and then the others that could be offered."""
    named = {"shoe": well.shoe_depth, "bit": well.bit_depth}
    if not well.shoe_depth:
        del named["shoe"]
    others = [*named.items(), *(("depth", md) for md in (hole.points.md.tolist() if hole else ()))]
    if anchor is None:
        return others
    if isinstance(anchor, str):
        if anchor not in named:
            reason = "the well has no casing shoe" if anchor == "shoe" else f"`{anchor}` is unknown"
            raise option_error("--anchor", reason, f"use {', '.join(named)} or a measured depth")
        return [(anchor, named[anchor]), *others]
    md = float(possible("anchor", anchor, DEPTH))
    if md > well.total_depth + 2 * FOOT:
        cause = Message("{:depth} is below the hole's end at {:depth}", md, well.total_depth)
        raise option_error("--anchor", cause, "give a measured depth in the hole", well.units)
    return [("depth", min(md, well.total_depth)), *others]


def _best(targets: Targets, places: list[tuple[str, float]]) -> int:
    """The shoe or the bit, whichever has more room, unless only another depth fits."""
    named = [index for index, (name, _) in enumerate(places) if name != "depth"]
    best, anywhere = max(named, key=lambda index: targets.room[index]), int(targets.room.argmax())
    return anywhere if targets.fits(anywhere) and not targets.fits(best) else best


def _middle(well: Well, targets: Targets, anchor: int) -> float:
    """Rounded in the file's units, so that it can be typed again, if that stays near the middle."""
    low, high = float(targets.lowest[anchor]), float(targets.highest[anchor])
    middle = (low + high) / 2
    if not targets.fits(anchor):
        # No ramp is safe. The one shown keeps the well from flowing.
        return low
    number = from_si(middle, "density", well.units)
    rounded = to_si(float(f"{number:.4g}"), "density", well.units)
    return rounded if abs(rounded - middle) < (high - low) / 4 else middle


def _range(targets: Targets | None, anchor: int) -> tuple[float | None, float | None]:
    if targets is None or not targets.fits(anchor):
        return None, None
    low, high = float(targets.lowest[anchor]), float(targets.highest[anchor])
    return Bounded(low, low, high), Bounded(high, low, high)


def _steps(ramp: Ramp, hole: OpenHole | None, anchor: Points) -> Iterator[RampStep]:
    rates, pumps = ramp.flow_rate.tolist(), ramp.cells.well.pumps
    limits = list(step_limits(ramp, hole))
    margins = {side: [None] * len(rates) for side in SIDES}
    margins |= {limit.name: limit.clearance.tolist() for limit in limits}
    emw, broken = ramp.flow.ecd(anchor)[:, 0], broken_by_case(limits, len(rates))
    for step, rate in enumerate(rates):
        yield RampStep(
            flow_rate=rate,
            stroke_rate=rate / pumps.stroke_volume if pumps.stroke_volume else None,
            stroke_rate_each=pumps.speed_for(rate),
            back_pressure=float(ramp.back_pressure[step]),
            standpipe_pressure=float(ramp.flow.standpipe_pressure[step]),
            emw=float(emw[step]),
            fracture_margin=margins["fracture"][step],
            pore_margin=margins["pore"][step],
            collapse_margin=margins["collapse"][step],
            limits_broken=broken[step],
        )


def _fit_notes(targets: Targets, anchor: int, places: list[tuple[str, float]]) -> Iterator[Note]:
    if targets.fits(anchor):
        return
    if targets.too_heavy:
        yield Caution(
            "No anchor fits: a limit is broken even with the choke open, so it would need less "
            "than zero. Use a lighter mud or less flow."
        )
    elif not targets.reaches:
        yield Caution(
            "No anchor fits: at some flow rates no back pressure keeps every limit. Change the mud "
            "weight or the flow rate, or case off some of the open hole."
        )
    elif targets.fits(best := _best(targets, places)):
        name, md = places[best]
        where = Message("{:depth} MD", md) if name == "depth" else f"the {name}"
        template = "No target fits at this anchor. At {}, one from {:density} to {:density} does."
        yield Caution(template, where, *_range(targets, best))
    else:
        yield Caution(
            "No single anchor fits: the pressure must be allowed to change at every depth as the "
            "pumps slow down. Change the mud weight or the flow rate."
        )


def _notes(ramp: Ramp, anchor: Points, chose_target: bool, chose_anchor: bool) -> Iterator[Note]:
    well, drilling = ramp.cells.well, ramp.drilling
    if chose_target:
        yield Assumption("No --target: it is the middle of what fits, or if none does, the lowest.")
    if chose_anchor:
        reason = "the one with most room" if chose_target else "the shoe, or else the bit"
        yield Assumption("No --anchor: it is {}.", reason)
    yield Assumption("Each step is steady, with the bit off bottom and the pipe not moving.")
    if well.drilling.rop:
        template = "The target is without cuttings. They add {:density} at the anchor, and count "
        load = (drilling.transport.ecd(anchor) - drilling.ecd(anchor)).item()
        yield Assumption(template + "in the fracture margin at every step.", load)
    if ramp.cells.downhole:
        yield Assumption(
            "The last step is for a long rest. The well just after the pumps stop is judged too."
        )
    if well.returns.back_pressure or well.returns.static_back_pressure:
        yield Assumption("The ramp's back pressures take the place of those in `returns`.")
