"""The safe flow rates and mud weights at each bit depth, while drilling down the open hole."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Annotated, NamedTuple

import numpy as np

from drillcalc.limits.circulation import planning_notes
from drillcalc.limits.cleaning_notes import cleaning_notes
from drillcalc.limits.findings import Findings, Judged
from drillcalc.limits.flow_window import (
    Crossings,
    audit_at,
    crossed_on_the_way,
    fields_with_conflict,
    first_crossings,
    good_cleaning,
    safe_flow,
)
from drillcalc.limits.mud_window import MudRange, mud_range, narrowed_for_trip
from drillcalc.limits.safe_range import SafeRange, joined
from drillcalc.limits.unsampled import unsampled_notes
from drillcalc.messages import Assumption, Caution, Message, Note
from drillcalc.numerics.arrays import Array, array
from drillcalc.numerics.passes import passes
from drillcalc.results import INTERNAL, Density, Depth, FlowRate, record
from drillcalc.solver.cells import Cells, build_cells
from drillcalc.solver.circulation import circulate
from drillcalc.solver.next_run import require_clearance
from drillcalc.solver.notes import formation_notes, state_notes
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.well.arguments import possible
from drillcalc.well.errors import option_error
from drillcalc.well.models.values import RUNNING_FLOW_RATE
from drillcalc.well.models.well import Well

DEPTHS, MOST_DEPTHS = 100, 2000
_CLOSING_STEPS = 20
_TRIALS = 7  # flow rates that a search tries at once at each depth


@record
class FlowWindow:
    """An end that no limit sets is None and has no name. So is one that no flow rate can meet,
    but it names that limit."""

    open: bool
    lowest: FlowRate | None
    lowest_limited_by: str | None
    highest: FlowRate | None
    highest_limited_by: str | None


@record
class MudWindow:
    """Surface densities. `heaviest` is None where even the lightest mud breaks its limit."""

    open: bool
    lightest: Density
    lightest_limited_by: str
    heaviest: Density | None
    heaviest_limited_by: str


@record
class WindowDepth:
    """One bit depth. The flow window is for the file's mud, and the mud's for the planned flow.

    `good_flow` is the part of `flow` that cleans the hole well; the rest is marginal.
    """

    md: Depth
    tvd: Depth
    flow: FlowWindow
    mud: MudWindow | None
    good_flow: FlowWindow


@record(kw_only=True)
class Window(Judged):
    """The result of `window`. `flow`, `good_flow` and `mud` are what fits at every depth.

    `trip_mud` is the part of `mud` that also allows a trip at the file's `trip.speed`. The verdict
    is that of `check`, or worse where the planned flow and mud fail at another depth.
    """

    method: str
    flow_rate: FlowRate | None
    mud_density: Density
    shoe_depth: Depth
    closes_at: Depth | None
    conflict: Message | None
    mud_closes_at: Depth | None
    flow: FlowWindow
    good_flow: FlowWindow
    mud: MudWindow | None
    trip_mud: MudWindow | None
    depths: tuple[WindowDepth, ...]
    has_riser: Annotated[bool, INTERNAL] = False


def window(well: Well, flow_rate: float | None = None, *, depths: int = DEPTHS) -> Window:
    """The window at `depths` even steps from the shoe to the bottom, with the bit drilling.

    Mud weights are judged at `flow_rate` (m³/s), by default the file's. Returns the safe and
    the good flow rates and the safe mud weights, at each depth and throughout, and a verdict.
    """
    mud = well.require_mud()
    if well.shoe_depth >= well.total_depth:
        raise well.refusal(("hole",), "has no open hole to drill", "add a section of `kind: open`")
    if depths not in range(1, MOST_DEPTHS + 1):
        raise option_error("--depths", f"must be from 1 to {MOST_DEPTHS}", "give a whole number")
    planned = well.pumps.output or None
    if flow_rate is not None:
        planned = float(possible("flow_rate", flow_rate, RUNNING_FLOW_RATE))
    steps = np.linspace(well.shoe_depth, well.total_depth, int(depths) + 1)
    bottom = build_cells(well, well.total_depth, drilling=True)
    parts = [_stretch(well, md, planned) for md in _in_passes(bottom, steps[1:])]
    safe, good = joined([part.safe for part in parts]), joined([part.good for part in parts])
    muds = [each for part in parts for each in _mud_windows(part.mud, len(part.safe.lowest))]
    tvd = bottom.grid.path.tvd(steps[1:]).tolist()
    columns = (steps[1:].tolist(), tvd, _flow_windows(safe), muds, _flow_windows(good))
    rows = tuple(map(WindowDepth, *columns))

    closed = int(safe.is_open.argmin())
    closing = None if safe.is_open.all() else _closing(bottom, *steps[closed : closed + 2])
    found = audit_at(well, planned)
    found += crossed_on_the_way(well, planned, [part.crossings for part in parts], found)
    judged = fields_with_conflict(found, closing.names if closing else ())
    if judged["verdict"] != "broken" and not good.is_open.all():
        judged["verdict"] = "marginal"
    common = _common_mud([each for each in muds if each])
    return Window(
        has_riser=bool(well.riser_depth),
        name=well.name,
        **judged,
        method=well.method,
        flow_rate=planned,
        mud_density=mud.density,
        shoe_depth=well.shoe_depth,
        closes_at=closing.md if closing else None,
        conflict=closing.conflict if closing else None,
        mud_closes_at=next((row.md for row in rows if row.mud and not row.mud.open), None),
        flow=_flow_windows(safe.throughout())[0],
        good_flow=_flow_windows(good.throughout())[0],
        mud=common,
        trip_mud=_trip_mud(well, common),
        depths=rows,
        notes=tuple(_notes(bottom, rows[-1], planned, found)),
    )


class _Stretch(NamedTuple):
    """What is found at a run of bit depths."""

    safe: SafeRange
    good: SafeRange
    mud: MudRange | None
    crossings: Crossings


class _Closing(NamedTuple):
    md: float
    names: tuple[str, ...]
    conflict: Message


def _in_passes(bottom: Cells, md: Array) -> list[Array]:
    """Bit depths in runs that keep the solver's arrays small, however long the survey."""
    hole = open_hole(bottom.grid)
    width = bottom.grid.edges.size + (hole.points.md.size if hole else 0)
    return list(passes(md, _TRIALS * width))


def _drilling(well: Well, md: Array) -> tuple[Cells, OpenHole | None]:
    cells = build_cells(well, md, drilling=True)
    require_clearance(cells.grid)
    return cells, open_hole(cells.grid)


def _stretch(well: Well, md: Array, planned: float | None) -> _Stretch:
    cells, hole = _drilling(well, md)
    safe = safe_flow(cells, hole)
    rates = np.full(md.shape, planned) if planned else np.nan_to_num(safe.lowest, posinf=0.0)
    return _Stretch(
        safe=safe,
        good=safe.narrowed(good_cleaning(partial(circulate, cells), md.size)),
        mud=mud_range(cells, hole, rates) if hole else None,
        crossings=first_crossings(cells, hole, planned),
    )


def _closing(bottom: Cells, above: float, below: float) -> _Closing:
    """The first depth without a safe flow rate, between an open depth and a closed one."""
    md = np.linspace(above, below, _CLOSING_STEPS + 1)[1:]
    safe = joined([safe_flow(*_drilling(bottom.well, part)) for part in _in_passes(bottom, md)])
    first = int(safe.is_open.argmin())
    return _Closing(float(md[first]), safe.conflicting(first), safe.conflict(first))


def _flow_windows(safe: SafeRange) -> list[FlowWindow]:
    lowest, highest = (
        [rate if 0 < rate < np.inf else None for rate in end.tolist()]
        for end in (safe.lowest, safe.highest)
    )
    columns = (safe.is_open.tolist(), lowest, safe.lowest_by, highest, safe.highest_by)
    return list(map(FlowWindow, *columns))


def _mud_windows(mud: MudRange | None, depths: int) -> Sequence[MudWindow | None]:
    if mud is None:
        return [None] * depths
    fits = mud.fits.tolist()
    heaviest = [top if fit else None for top, fit in zip(mud.heaviest.tolist(), fits, strict=True)]
    columns = (fits, mud.lightest.tolist(), mud.lightest_by, heaviest, mud.heaviest_by)
    return list(map(MudWindow, *columns))


def _common_mud(windows: Sequence[MudWindow]) -> MudWindow | None:
    if not windows:
        return None
    low = max(windows, key=lambda each: each.lightest)
    high = min(windows, key=lambda each: each.heaviest or 0.0)
    return replace(
        high,
        open=low.lightest <= (high.heaviest or 0.0),
        lightest=low.lightest,
        lightest_limited_by=low.lightest_limited_by,
    )


def _trip_mud(well: Well, mud: MudWindow | None) -> MudWindow | None:
    if not (mud and mud.open and well.trip.speed):
        return None
    drilling = MudRange(
        fits=np.array([True]),
        lightest=array([mud.lightest]),
        lightest_by=[mud.lightest_limited_by],
        heaviest=array([mud.heaviest]),
        heaviest_by=[mud.heaviest_limited_by],
    )
    hole = open_hole(build_cells(well).grid)
    return _mud_windows(narrowed_for_trip(well, hole, drilling), 1)[0]


def _notes(
    bottom: Cells, last: WindowDepth, planned: float | None, found: Findings
) -> Iterator[Note]:
    well = bottom.well
    yield from found.warnings()
    yield from unsampled_notes(well)
    if well.pumps.max_pressure is None:
        yield Caution("No `pumps.max_pressure`: pump pressure sets no highest flow rate.")
    if well.pumps.test:
        yield Assumption("Pump pressure is the solver's: `pumps.test` is not used here.")
    if planned is None and last.mud:
        yield Assumption("No flow rate: mud weights are judged at each depth's lowest safe flow.")
    if last.mud and not well.trip.speed:
        yield Assumption("No `trip.speed`: the mud weights leave no room for surge and swab.")
    yield Assumption("At each depth the string is on bottom, with the file's nozzles and mud.")
    ends = [rate for rate in (last.flow.lowest, last.flow.highest) if rate]
    flow = circulate(bottom, array(ends or [0.0]))
    yield from state_notes(flow)
    yield from cleaning_notes(flow)
    yield from planning_notes(well)
    yield from found.notes
    yield from formation_notes(well, open_hole(bottom.grid))
