"""The report of `drillcalc window`."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import astuple
from math import isclose

import numpy as np

from drillcalc.limits.limit import limit_phrase
from drillcalc.limits.safe_range import at_least, at_most
from drillcalc.messages import Message
from drillcalc.numerics.arrays import Array, array
from drillcalc.report.chart import Axis, Chart, Plot, Rule, Series
from drillcalc.report.document import Column, Document, Fact, Facts, Table
from drillcalc.report.verdict import unchecked_block, verdict_fact
from drillcalc.studies.window import FlowWindow, MudWindow, Window, WindowDepth

_EVEN_ROWS = 10
# A row that has moved by less than this share says nothing new.
_SAME_FLOW, _SAME_WEIGHT = 0.01, 0.002


def window_document(result: Window) -> Document:
    template = "{}: window from {:depth} to {:depth} MD"
    title = Message(template, result.name, result.shoe_depth, result.depths[-1].md)
    flow = [
        Column("Bit depth", "md"),
        Column("Lowest", lambda row: at_least(row.flow.lowest), "flow_rate"),
        Column("Set by", lambda row: limit_phrase(row.flow.lowest_limited_by)),
        Column("Good from", lambda row: at_least(_good_from(row)), "flow_rate"),
        Column("Highest", lambda row: at_most(row.flow.highest), "flow_rate"),
        Column("Set by", lambda row: limit_phrase(row.flow.highest_limited_by)),
        Column("Window", _flow_state),
    ]
    mud = [
        Column("Bit depth", "md"),
        Column("TVD", "tvd"),
        Column("Lightest", lambda row: at_least(row.mud.lightest), "density"),
        Column("Set by", lambda row: limit_phrase(row.mud.lightest_limited_by)),
        Column("Heaviest", lambda row: at_most(row.mud.heaviest), "density"),
        Column("Set by", lambda row: limit_phrase(row.mud.heaviest_limited_by)),
        Column("Window", lambda row: "" if row.mud.open else "closed"),
    ]
    flows = _shown(
        result.depths,
        lambda row: (*astuple(row.flow), _good_from(row), _flow_state(row)),
        _SAME_FLOW,
    )
    muds = _shown(result.depths, lambda row: astuple(row.mud) if row.mud else (), _SAME_WEIGHT)
    blocks = (
        Facts("", list(_answer(result))),
        Table(Message("Flow rate, with {:density} mud", result.mud_density), flows, flow),
        Table(Message("Mud weight, at {}", _judged_at(result)), muds if result.mud else (), mud),
        unchecked_block(result),
    )
    return Document(title, result, blocks, result.depths, lambda: _charts(result))


def _good_from(row: WindowDepth) -> float | None:
    return row.good_flow.lowest if row.good_flow.open else None


def _flow_state(row: WindowDepth) -> str:
    return "" if row.good_flow.open else "marginal" if row.flow.open else "closed"


def _shown(
    rows: Sequence[WindowDepth], cells: Callable[[WindowDepth], tuple[object, ...]], same: float
) -> list[WindowDepth]:
    """The first and last rows, each where another limit takes over, and even steps that differ."""
    step, shown = max(len(rows) // _EVEN_ROWS, 1), [rows[0]]
    for index, row in enumerate(rows[1:], start=1):
        is_even = (len(rows) - 1 - index) % step == 0
        changed = any(
            is_even and not isclose(old, new, rel_tol=same)
            if isinstance(old, float) and isinstance(new, float)
            else old != new
            for old, new in zip(cells(shown[-1]), cells(row), strict=True)
        )
        if changed or row is rows[-1]:
            shown.append(row)
    return shown


def _judged_at(result: Window) -> Message | str:
    return Message("{:flow_rate}", result.flow_rate) if result.flow_rate else "the lowest safe flow"


def _flow_text(flow: FlowWindow) -> Message | str:
    low = Message("{:flow_rate} ({})", at_least(flow.lowest), limit_phrase(flow.lowest_limited_by))
    high = Message(
        "{:flow_rate} ({})", at_most(flow.highest), limit_phrase(flow.highest_limited_by)
    )
    if not flow.open:
        return Message("No single rate fits every depth: some need {}, others allow {}", low, high)
    if flow.lowest and flow.highest:
        return Message("{} to {}", low, high)
    if flow.lowest or flow.highest:
        return Message("At least {}", low) if flow.lowest else Message("Up to {}", high)
    return "No limit is given"


def _mud_text(mud: MudWindow, closes_at: float | None) -> Message:
    ceiling = limit_phrase(mud.heaviest_limited_by)
    low = Message("{:density} ({})", at_least(mud.lightest), limit_phrase(mud.lightest_limited_by))
    if mud.open:
        return Message("{} to {:density} ({})", low, at_most(mud.heaviest), ceiling)
    where = "every depth" if closes_at is None else Message("from {:depth} MD", closes_at)
    return Message("None fits {}: {} is needed, too heavy for {}", where, low, ceiling)


def _flow_facts(safe: FlowWindow, good: FlowWindow, *, has_riser: bool) -> Iterator[Fact]:
    """What fits at every depth."""
    if not safe.open:
        yield Fact("Flow rate", _flow_text(safe))
    elif not good.open:
        needs = Message("None: good cleaning needs {:flow_rate}", at_least(good.lowest))
        yield Fact("Good flow", needs if good.lowest else "None: no flow rate cleans the hole well")
        yield Fact("Marginal flow", _flow_text(safe))
    else:
        where = ", below the riser" * has_riser
        yield Fact("Good flow", Message("{}{}", _flow_text(good), where))
        if good.lowest != safe.lowest:
            below = Message("Under {:flow_rate}", at_least(good.lowest))
            floor = (at_least(safe.lowest), limit_phrase(safe.lowest_limited_by))
            span = Message("{:flow_rate} ({}) to {:flow_rate}", *floor, at_least(good.lowest))
            yield Fact("Marginal flow", span if safe.lowest else below)


def _answer(result: Window) -> Iterator[Fact]:
    if result.closes_at is None:
        verdict = verdict_fact(result)
        yield verdict._replace(text=verdict.text or limit_phrase("cleaning"))
        yield Fact("Flow window", Message("Open down to {:depth} MD", result.depths[-1].md))
        yield from _flow_facts(result.flow, result.good_flow, has_riser=result.has_riser)
    else:
        text = Message("Closes at {:depth} MD: {}", result.closes_at, result.conflict)
        yield Fact("Flow window", text, "broken")
    if result.mud:
        text = _mud_text(result.mud, result.mud_closes_at)
        yield Fact("Mud weight", Message("{}, at {}", text, _judged_at(result)))
    if trip := result.trip_mud:
        none = "None fits the planned trip: `surge` gives the safe speed"
        yield Fact("  with the trip", _mud_text(trip, None) if trip.open else none)


def _line(values: Iterable[float | None]) -> Array:
    return array([np.nan if value is None else value for value in values])


def _band(label: str, md: list[float], low: Array, high: Array) -> Series:
    """Where the ends leave room. One that nothing sets is drawn from zero."""
    start = np.nan_to_num(low)
    return Series(label, np.where(high >= start, start, np.nan), md, "band", high)


def _plot(result: Window, axis: Axis, series: list[Series], planned: float | None) -> Plot:
    md = [row.md for row in result.depths]
    series = [Series("Planned", [planned or np.nan] * len(md), md), *series]
    rules = [Rule("Shoe", "y", result.shoe_depth)] if result.shoe_depth else []
    rules += [Rule("Flow window closes", "y", result.closes_at)] if result.closes_at else []
    drawn = [each for each in series if np.isfinite(each.x).any()]
    return Plot(f"{axis.label} window", axis, Axis("Bit depth", "depth"), drawn, rules)


def _charts(result: Window) -> list[Chart]:
    rows, md = result.depths, [row.md for row in result.depths]
    low, high = _line(row.flow.lowest for row in rows), _line(row.flow.highest for row in rows)
    good = _line(row.good_flow.lowest for row in rows)
    good_top = _line(row.good_flow.highest if row.good_flow.open else None for row in rows)
    flows = [
        _band("Good", md, good, good_top),
        Series("Lowest", low, md, "limit"),
        Series("Highest", high, md, "limit"),
        Series("Marginal below this", np.where(good == low, np.nan, good), md),
    ]
    charts: list[Chart] = [_plot(result, Axis("Flow rate", "flow_rate"), flows, result.flow_rate)]
    if windows := [row.mud for row in rows if row.mud]:
        low, high = _line(mud.lightest for mud in windows), _line(mud.heaviest for mud in windows)
        muds = [
            _band("Safe while drilling", md, low, high),
            Series("Lightest", low, md, "limit"),
            Series("Heaviest", high, md, "limit"),
        ]
        if (trip := result.trip_mud) and trip.heaviest:
            ends = (("Lightest", trip.lightest), ("Heaviest", trip.heaviest))
            muds += [Series(f"{end} for the trip", [x] * len(md), md) for end, x in ends]
        charts.append(_plot(result, Axis("Mud weight", "density"), muds, result.mud_density))
    return charts
