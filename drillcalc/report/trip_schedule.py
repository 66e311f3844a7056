"""The report of `drillcalc surge` without a speed."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from drillcalc.messages import Message
from drillcalc.report.chart import Axis, Chart, Plot, Rule, Series
from drillcalc.report.document import Block, Column, Document, Fact, Facts, Paragraphs, Table, Words
from drillcalc.report.surge import SPEED_AXIS, closed_fact, pipe_fact, trip_title
from drillcalc.report.verdict import STATUSES
from drillcalc.report.window_chart import shoe_rules
from drillcalc.studies.trip_schedule import Pace, Stands, TripSchedule

_WAYS = {"running_in": "Running in", "pulling_out": "Pulling out"}
_Run = tuple[Stands, Stands, Pace]


def trip_schedule_document(result: TripSchedule) -> Document:
    tables = [
        Table(_WAYS[way], _merged(result, way)[:: 1 if down else -1], _columns(result, down=down))
        for way in result.verdicts
        for down in [way == "running_in"]
    ]
    advice = Paragraphs("", ["Stay under the peak speed, and take at least the time."])
    blocks: list[Block] = [Facts("", list(_answer(result))), *tables, advice]
    title = trip_title(result, "trip schedule")
    return Document(title, result, blocks, result.stands, lambda: _charts(result))


def _answer(result: TripSchedule) -> Iterator[Fact]:
    for way, verdict in result.verdicts.items():
        yield Fact(_WAYS[way], _summary(result, way), STATUSES[verdict])
    if pumped := result.pump_out:
        template = "at {:flow_rate}, up to {:velocity} ({:seconds} a stand)"
        yield Fact("Pump out", Message(template, *vars(pumped).values()))
    if result.planned_speed:
        yield Fact(
            "Planned speed", Message("{:velocity}", result.planned_speed), STATUSES[result.verdict]
        )
    kept = dict(vars(result.safety_margin))
    if all(row.collapse is None for row in result.well.formation):
        del kept["collapse"]
    if not any(kept.values()):
        text = "none: these speeds reach the edge of the window. Add --margin"
        yield Fact("Safety margin", text, "warning")
    elif len(set(kept.values())) == 1:
        yield Fact("Safety margin", Message("{:density}", result.safety_margin.pore))
    else:
        yield from (Fact(f"Margin to {name}", Message("{:density}", kept[name])) for name in kept)
    count = result.schedule[-1].last_stand
    template = "{} stands of {:length} to {:depth} MD"
    yield Fact("Trip", Message(template, count, result.stand_length, result.bit_depth))
    yield pipe_fact(result)
    if result.pipe == "open" and "running_in" in result.verdicts:
        paces = [row.running_in for row in result.schedule]
        flows = (paces[-1].valve_flow_rate, max(pace.valve_flow_rate or 0.0 for pace in paces))
        yield Fact(
            "Flow through the valve", Message("{:flow_rate} at depth, {:flow_rate} at most", *flows)
        )
        yield closed_fact(min(pace.closed_speed or 0.0 for pace in paces))
    if result.acceleration is not None:
        yield Fact("Acceleration", Message("{:acceleration}", result.acceleration))
    if len(result.verdicts) == 2 and all(_is_practical(result, way) for way in _WAYS):
        each = result.connection_time
        counted = Message("with {:seconds} a connection", each) if each else "without connections"
        yield Fact("Round trip", Message("{:hours}, {}", result.trip_time.round_trip, counted))


def _is_practical(result: TripSchedule, way: str) -> bool:
    return all(getattr(row, way).verdict == "good" for row in result.schedule)


def _summary(result: TripSchedule, way: str) -> Words:
    time = getattr(result.trip_time, way)
    if _is_practical(result, way):
        slowest = min(getattr(row, way).speed for row in result.schedule)
        return Message("{:hours}; slowest {:velocity}", time, slowest)
    if way == "pulling_out" and result.pump_out:
        return "pump out for some or all of the trip"
    return f"no {'safe' if time is None else 'practical'} speed for some or all of the trip"


def _merged(result: TripSchedule, way: str) -> list[_Run]:
    """The first and last row of each run that reads the same in this direction."""
    runs: list[_Run] = []
    for row in result.schedule:
        pace = getattr(row, way)
        if pace.verdict != "good":
            pace = replace(pace, speed=pace.speed and 0.0, seconds_per_stand=None)
        first = runs.pop()[0] if runs and runs[-1][2] == pace else row
        runs.append((first, row, pace))
    return runs


def _columns(result: TripSchedule, *, down: bool) -> list[Column]:
    def stands(run: _Run) -> str:
        ends = dict.fromkeys([run[0].first_stand, run[1].last_stand][:: 1 if down else -1])
        return "-".join(map(str, ends))

    def speed(run: _Run) -> float | str | None:
        pace = run[2]
        if pace.verdict == "good":
            return pace.speed
        if not down and result.pump_out:
            return "pump out"
        if pace.verdict == "broken":
            return "unsafe"
        return "too slow" if down or result.flow_rate or result.well.pumps.output else "pump out"

    def closed(run: _Run) -> float | str | None:
        return "unsafe" if run[2].closed_speed == 0 else run[2].closed_speed

    def limit(run: _Run) -> Words:
        pace = run[2]
        if pace.md is None:
            return "the rig"
        on_stopping = ", on stopping" * (
            (pace.limit == "fracture") != down and pace.speed is not None
        )
        return Message("{} at {:depth} MD{}", pace.limit, pace.md, on_stopping)

    return [
        Column("Stands", stands),
        Column("Bit from", lambda run: run[0].top if down else run[1].bottom, "depth"),
        Column("To", lambda run: run[1].bottom if down else run[0].top, "depth"),
        Column("Peak speed", speed, "velocity"),
        Column("Per stand", lambda run: run[2].seconds_per_stand, "seconds"),
        Column("Valve flow", lambda run: run[2].valve_flow_rate, "flow_rate"),
        Column("Once closed", closed, "velocity"),
        Column("Set by", limit),
    ]


def _charts(result: TripSchedule) -> list[Chart]:
    def steps(label: str, rows: Sequence[Stands], way: str) -> Series:
        speeds = [getattr(row, way).speed or math.nan for row in rows for _ in range(2)]
        return Series(label, speeds, [depth for row in rows for depth in (row.top, row.bottom)])

    rules = shoe_rules(result.well)
    if result.planned_speed:
        rules.append(Rule("Planned", "x", result.planned_speed))
    charts: list[Chart] = []
    for way in result.verdicts:
        series = [
            steps("Schedule", result.schedule, way),
            steps("Highest safe", result.stands, way)._replace(style="limit"),
        ]
        unsafe = [row.bottom for row in result.stands if getattr(row, way).speed is None]
        if unsafe:
            series.append(Series("No safe speed", [0.0] * len(unsafe), unsafe, "points"))
        charts.append(Plot(_WAYS[way], SPEED_AXIS, Axis("Bit depth", "depth"), series, rules))
    return charts
