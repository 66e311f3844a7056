"""The reports of `drillcalc surge --speed`."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from drillcalc.limits.formation import SIDES
from drillcalc.limits.trips.audit import trip_subject
from drillcalc.limits.trips.results import TripResult
from drillcalc.messages import Message
from drillcalc.physics.methods import METHODS
from drillcalc.report.chart import Axis, Chart, Plot, Series
from drillcalc.report.document import (
    Block,
    Column,
    Document,
    Fact,
    Facts,
    Paragraphs,
    Table,
)
from drillcalc.report.verdict import (
    STATUSES,
    margin_fact,
    unchecked_block,
    verdict_fact,
    verdict_spans,
)
from drillcalc.report.window_chart import window_plot
from drillcalc.studies.surge import Surge
from drillcalc.studies.surge_sweep import SpeedPoint, SurgeSweep

SPEED_AXIS = Axis("Peak pipe speed", "velocity")
COMBINATION = (
    "The total is inertia plus the larger of friction and gel: the gel breaks before the mud "
    "flows, and the pipe may be accelerating at either moment."
)
_MARGINS = [Column(f"To {name}", f"{name}_margin") for name in SIDES]
_PARTS = {"Friction": "friction", "Gel": "gel", "Inertia": "inertia"}
_TOTALS = [
    Column("Surge", "surge.pressure"),
    Column("Surge EMW", "surge.emw"),
    Column("Swab", "swab.pressure"),
    Column("Swab EMW", "swab.emw"),
]


def trip_title(result: TripResult, subject: str) -> Message:
    return Message("{}: {} by {}", result.name, subject, METHODS[result.method].title)


def pipe_fact(result: TripResult) -> Fact:
    """The pipe, the pumps, and a clinging factor that was fixed."""
    pumps = Message("pumping {:flow_rate}", result.flow_rate) if result.flow_rate else "pumps off"
    fixed = "" if result.clinging is None else f", clinging factor {result.clinging:g}"
    way = {"in": ", running in only", "out": ", pulling out only"}.get(result.direction, "")
    return Fact("Pipe", Message("{}, {}{}{}", result.pipe, pumps, way, fixed))


def surge_document(result: Surge) -> Document:
    places = [
        Column("Place", "name"),
        Column("MD", "md"),
        Column("Static", "static_emw"),
        *_TOTALS,
    ]
    blocks = (
        Facts("", list(_answer(result))),
        Table("By depth", [result.depths[at] for at in _distinct(result.depths)], places),
        *_flow_tables(result),
        Paragraphs("", [COMBINATION]),
        unchecked_block(result),
    )
    title = trip_title(result, "surge and swab")
    return Document(title, result, blocks, charts=lambda: _charts(result))


def _distinct(places: Sequence[Any]) -> list[int]:
    """The first of the places at each depth: a bit on bottom needs no row for the bottom."""
    depths = [place.md for place in places]
    return [index for index, md in enumerate(depths) if depths.index(md) == index]


def _answer(result: Surge) -> Iterator[Fact]:
    time = result.seconds_per_stand
    stand = Message(" ({:seconds} a stand)", time) if time else ""
    yield verdict_fact(result)
    yield Fact("Speed", Message("{:velocity} at its peak{}", result.speed, stand))
    yield Fact("Acceleration", Message("{:acceleration}", result.acceleration))
    yield pipe_fact(result)
    bit = result.depths[0]
    yield Fact(bit.name, Message("{:depth} MD, static {:density}", bit.md, bit.static_emw))
    for name, change in (("Surge", result.surge), ("Swab", result.swab)):
        sign = "+" if change.pressure > 0 else ""
        text = Message("{}{:pressure}, to {:density}", sign, change.pressure, change.emw)
        yield Fact(f"{name} there", text)
    for side in SIDES:
        if margin := getattr(result.margins, side):
            yield margin_fact(f"{trip_subject(result.direction, side)} to {side}", margin)
    for each in result.limits if result.whole_trip else ():
        here = getattr(result.margins, each.name, None)
        if here and each.verdict == "broken" and here.verdict != "broken":
            text = Message("{} {:density} at {:depth} MD", each.subject, each.value, each.depth)
            yield Fact("At other times", text, STATUSES[each.verdict])
    if result.inflow:
        yield Fact("Flow into the pipe", Message("{:flow_rate}", result.inflow.flow_rate))
    if result.closed_speed is not None:
        yield closed_fact(result.closed_speed)


def closed_fact(speed: float) -> Fact:
    """The speed of open pipe once its valve has closed."""
    text = Message("run in at {:velocity} or slower", speed) if speed else "no speed is safe"
    return Fact("If the pipe closes", text, None if speed else "warning")


def _flow_tables(result: Surge) -> Iterator[Table | Facts]:
    ways = {"surge": "Annulus, running in (pulling out is the reverse)"}
    if result.flow_rate:
        ways = {"surge": "Annulus, running in", "swab": "Annulus, pulling out"}
    headings = {"Velocity": "velocity", "Regime": "regime", **_PARTS, "EMW": "emw"}
    for way, title in ways.items():
        columns = [Column(name, f"{way}.{key}") for name, key in headings.items()]
        yield Table(title, result.annulus, [Column("Section", "name"), *columns])
    if inflow := result.inflow:
        headings = {"Section": "name", "To": "bottom", "Velocity": "velocity"}
        headings |= {"Regime": "regime", "Friction": "loss"}
        columns = [Column(name, key) for name, key in headings.items()]
        yield Table("Inside the string, running in", inflow.sections, columns)
        if inflow.nozzles_and_tools:
            loss = Message("{:pressure}", inflow.nozzles_and_tools)
            yield Facts("", [Fact("Loss in nozzles and tools", loss)])


def _charts(result: Surge) -> list[Chart]:
    levels = result.profile
    md = [level.md for level in levels]
    series = [
        Series("Static (ESD)", [level.static_emw for level in levels], md),
        Series("Surge", [level.surge.emw for level in levels], md),
        Series("Swab", [level.swab.emw for level in levels], md),
    ]
    well = result.running_in.cells.well
    return [window_plot("Surge and swab against the window", result.hole, well, series)]


def surge_sweep_document(result: SurgeSweep) -> Document:
    speed, bit = Column("Speed", "speed"), result.depths[0]
    answer = [speed, Column("Stand", "seconds_per_stand"), *_TOTALS]
    parts = [speed, Column("Acceleration", "acceleration")]
    parts += [Column(name, f"surge.{key}") for name, key in _PARTS.items()]
    if result.flow_rate:
        parts += [Column("Friction pulling out", "swab.friction")]
    checked = [row for row in result.sweep if row.pore_margin is not None]
    blocks: tuple[Block, ...] = (
        Facts("", [*verdict_spans(result.sweep, "speed", "velocity"), pipe_fact(result)]),
        Table(Message("At the {}, {:depth} MD", bit.name.lower(), bit.md), result.sweep, answer),
        Table(
            "Least margins in the open hole",
            checked,
            [speed, *_MARGINS, Column("Verdict", "verdict")],
        ),
        Table("Parts of the surge", result.sweep, parts),
        Paragraphs("", [COMBINATION]),
        *(
            Table(title, result.sweep, [speed, *_by_depth(result, key)])
            for title, key in (
                ("Surge EMW by depth", "surge_emw"),
                ("Swab EMW by depth", "swab_emw"),
            )
        ),
    )
    title = trip_title(result, "surge and swab")
    return Document(title, result, blocks, result.sweep, lambda: _sweep_charts(result))


def _by_depth(result: SurgeSweep, key: str) -> Iterator[Column]:
    def reader(index: int) -> Callable[[SpeedPoint], object]:
        return lambda row: getattr(row, key)[index]

    for index in _distinct(result.depths):
        place = result.depths[index]
        yield Column(Message("{} {:depth}", place.name, place.md), reader(index), "density")


def _sweep_charts(result: SurgeSweep) -> list[Chart]:
    rows, density = result.sweep, Axis("Equivalent density", "density")
    speed = [row.speed for row in rows]
    series = [
        Series("Surge", speed, [row.surge.emw for row in rows]),
        Series("Swab", speed, [row.swab.emw for row in rows]),
    ]
    charts: list[Chart] = [
        Plot(f"At the {result.depths[0].name.lower()}", SPEED_AXIS, density, series)
    ]
    margins = [
        Series(
            f"{trip_subject(result.direction, name)} to {name}",
            speed,
            [getattr(row, f"{name}_margin") for row in rows],
        )
        for name in SIDES
        if getattr(rows[0], f"{name}_margin") is not None
    ]
    if margins:
        margins.append(Series("Limit", speed, [0.0] * len(rows), "limit"))
        axis = Axis("Margin", "density")
        charts.append(Plot("Least margins in the open hole", SPEED_AXIS, axis, margins))
    return charts
