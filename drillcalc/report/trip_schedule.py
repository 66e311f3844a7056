"""The report of `drillcalc surge` without a speed."""

import math
from collections.abc import Iterator, Sequence

from drillcalc.messages import Message
from drillcalc.report.chart import Axis, Chart, Plot, Rule, Series
from drillcalc.report.document import Column, Document, Fact, Facts, Paragraphs, Table, Words
from drillcalc.report.surge import COMBINATION, SPEED_AXIS, pipe_fact, trip_title
from drillcalc.report.window_chart import shoe_rules
from drillcalc.studies.trip_schedule import Pace, Stands, TripSchedule

_WAYS = {"running_in": "Running in", "pulling_out": "Pulling out"}


def trip_schedule_document(result: TripSchedule) -> Document:
    blocks = (
        Facts("", list(_answer(result))),
        Table("Running in", _merged(result.schedule, "running_in"), _columns(down=True)),
        Table("Pulling out", _merged(result.schedule, "pulling_out")[::-1], _columns(down=False)),
        Paragraphs("", ["Stay under the peak speed, and take at least the time.", COMBINATION]),
    )
    title = trip_title(result, "trip schedule")
    return Document(title, result, blocks, result.stands, lambda: _charts(result))


def _answer(result: TripSchedule) -> Iterator[Fact]:
    count = result.schedule[-1].last_stand
    template = "{} stands of {:length} to {:depth} MD"
    yield Fact("Trip", Message(template, count, result.stand_length, result.bit_depth))
    yield pipe_fact(result)
    if result.acceleration is not None:
        yield Fact("Acceleration", Message("{:acceleration}", result.acceleration))
    kept = vars(result.safety_margin)
    if len(set(kept.values())) == 1:
        yield Fact("Safety margin", Message("{:density}", result.safety_margin.pore))
    else:
        yield from (Fact(f"Margin to {name}", Message("{:density}", kept[name])) for name in kept)
    for way, name in _WAYS.items():
        time = getattr(result.trip_time, way)
        if time is None:
            yield Fact(name, "no safe speed for some or all of the trip", "broken")
        else:
            slowest = min(getattr(row, way).speed for row in result.schedule)
            yield Fact(name, Message("{:hours}; slowest {:velocity}", time, slowest), "ok")
    if result.trip_time.round_trip:
        each = result.connection_time
        counted = Message("with {:seconds} a connection", each) if each else "without connections"
        yield Fact("Round trip", Message("{:hours}, {}", result.trip_time.round_trip, counted))


def _merged(rows: Sequence[Stands], way: str) -> list[tuple[Stands, Stands, Pace]]:
    """The first and last row of each run that has the same pace in this direction."""
    runs: list[tuple[Stands, Stands, Pace]] = []
    for row in rows:
        pace = getattr(row, way)
        first = runs.pop()[0] if runs and runs[-1][2] == pace else row
        runs.append((first, row, pace))
    return runs


def _columns(*, down: bool) -> list[Column]:
    def stands(run: tuple[Stands, Stands, Pace]) -> str:
        ends = dict.fromkeys([run[0].first_stand, run[1].last_stand][:: 1 if down else -1])
        return "-".join(map(str, ends))

    return [
        Column("Stands", stands),
        Column("Bit from", lambda run: run[0].top if down else run[1].bottom, "depth"),
        Column("To", lambda run: run[1].bottom if down else run[0].top, "depth"),
        Column("Peak speed", lambda run: run[2].speed or "unsafe", "velocity"),
        Column("Per stand", lambda run: run[2].seconds_per_stand, "seconds"),
        Column("Set by", lambda run: _limit(run[2])),
    ]


def _limit(pace: Pace) -> Words:
    return "the rig" if pace.md is None else Message("{} at {:depth} MD", pace.limit, pace.md)


def _charts(result: TripSchedule) -> list[Chart]:
    def steps(label: str, rows: Sequence[Stands], way: str) -> Series:
        speeds = [getattr(row, way).speed or math.nan for row in rows for _ in range(2)]
        return Series(label, speeds, [depth for row in rows for depth in (row.top, row.bottom)])

    rules = shoe_rules(result.well)
    if result.planned_speed:
        rules.append(Rule("Planned", "x", result.planned_speed))
    charts: list[Chart] = []
    for way, name in _WAYS.items():
        series = [
            steps("Schedule", result.schedule, way),
            steps("Highest safe", result.stands, way)._replace(style="limit"),
        ]
        unsafe = [row.bottom for row in result.stands if getattr(row, way).speed is None]
        if unsafe:
            series.append(Series("No safe speed", [0.0] * len(unsafe), unsafe, "points"))
        charts.append(Plot(name, SPEED_AXIS, Axis("Bit depth", "depth"), series, rules))
    return charts
