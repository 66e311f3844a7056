"""The flow rates that are safe while drilling, and among them, those that clean the hole well."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

from drillcalc.limits.audit import audit
from drillcalc.limits.circulation import (
    judge_circulation,
    operating_limits,
    planning_limits,
    resting_limits,
)
from drillcalc.limits.cleaning import RISER_INDEX, operating_cleaning
from drillcalc.limits.findings import Findings
from drillcalc.limits.formation import support_limits
from drillcalc.limits.limit import Limit
from drillcalc.limits.safe_range import SafeRange, safe_range
from drillcalc.messages import Message
from drillcalc.numerics.arrays import Array
from drillcalc.solver.cells import Cells, build_cells
from drillcalc.solver.circulation import Circulation, circulate
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.well.models.well import Well

# By a limit's name and whether it is advisory, the first bit depth (m) at which it is crossed.
Crossings = dict[tuple[str, bool], float]


def safe_flow(cells: Cells, hole: OpenHole | None) -> SafeRange:
    """At each of the cells' bit depths, the flow rates that break no limit of circulation."""
    # Circulation only adds to the static pressure, so a well that holds without it needs no more.
    weak = any(limit.broken.any() for limit in support_limits(circulate(cells, 0.0), hole))

    def judge(rates: Array) -> Iterator[Limit]:
        return planning_limits(circulate(cells, rates), hole, support=weak)

    return safe_range(judge, cells.grid.bit_depth.size)


def good_cleaning(flow_at: Callable[[Array], Circulation], cases: int) -> SafeRange:
    """The flow rates that follow all the advice on cleaning that more flow can meet.

    A riser is left out: cleaning it is the job of a booster pump.
    """

    def judge(rates: Array) -> Iterator[Limit]:
        found = operating_cleaning(flow_at(rates).transport)
        return (
            limit
            for limit in found
            if limit.advisory and limit.needs_flow and limit.subject != RISER_INDEX
        )

    return safe_range(judge, cases)


def with_flow_rate(well: Well, flow_rate: float | None) -> Well:
    """The well with this flow rate (m³/s) in its file."""
    pumps = well.pumps.model_copy(update={"flow_rate": flow_rate, "speed": None})
    return well.model_copy(update={"pumps": pumps})


def audit_at(well: Well, flow_rate: float | None) -> Findings:
    """What `check` finds with this flow rate (m³/s) in the file."""
    return audit(with_flow_rate(well, flow_rate))


def first_crossings(cells: Cells, hole: OpenHole | None, flow_rate: float | None) -> Crossings:
    """Where drilling at a flow rate (m³/s), or a connection, first crosses each limit."""
    md, found = cells.grid.bit_depth, Crossings()
    flow = circulate(cells, flow_rate or 0.0)
    for limit in (*operating_limits(flow, hole), *resting_limits(cells, hole, flow)):
        if limit.broken.any():
            key, first = (limit.name, limit.advisory), float(md[limit.broken.argmax()])
            found[key] = min(first, found.get(key, first))
    return found


def crossed_on_the_way(
    well: Well, flow_rate: float | None, stretches: Iterable[Crossings], known: Findings
) -> Findings:
    """The limits of `stretches`, which run downward, that the `known` findings do not cross."""
    seen = {(limit.name, limit.advisory) for limit in (*known.broken, *known.marginal)}
    limits = []
    for key, md in (item for crossings in stretches for item in crossings.items()):
        if key in seen:
            continue
        seen.add(key)
        cells = build_cells(well, md, drilling=True)
        there = judge_circulation(circulate(cells, flow_rate or 0.0), open_hole(cells.grid))
        limits += [
            replace(limit, advice=Message("This starts with the bit at {:depth}.", md))
            for limit in there.limits
            if (limit.name, limit.advisory) == key and limit.broken
        ]
    return Findings(tuple(limits))


def fields_with_conflict(found: Findings, conflicting: tuple[str, ...]) -> dict[str, Any]:
    """`Findings.fields`, but broken where these limits leave no flow rate between them."""
    fields = found.fields()
    if conflicting:
        broken = tuple(dict.fromkeys((*found.named("broken"), *conflicting)))
        fields |= {"verdict": "broken", "limits_broken": broken}
    return fields
