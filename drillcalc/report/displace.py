"""The report of `drillcalc displace`."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from drillcalc.limits.limit import limit_phrase
from drillcalc.messages import Bounded, Message
from drillcalc.report.chart import Axis, Chart, Plot, Rule, Series
from drillcalc.report.document import Column, Document, Fact, Facts, Table
from drillcalc.report.fields import look_up
from drillcalc.report.pump_speed import speed_column
from drillcalc.report.verdict import STATUSES, margin_fact, status_of, unchecked_block, verdict_fact
from drillcalc.studies.displace import NOTICEABLE_PRESSURE, Displacement
from drillcalc.studies.displace.course import PumpingStep
from drillcalc.studies.displace.pill import Pill

_EVEN_ROWS = 8
_MOST_ARRIVALS = 3  # in the answer; the table has them all
_SIDES = ("fracture", "pore", "collapse")


def displace_document(result: Displacement) -> Document:
    last = result.steps[-1]
    title = Message("{}: {} in {:minutes}", result.name, _amount(result, last.volume), last.time)
    placed = result.at_rest.fluids
    places = [
        Column("Fluid", "fluid"),
        Column("In the", "side"),
        Column("Top", "top"),
        Column("Bottom", "bottom"),
    ]
    blocks = (
        Facts("", list(_answer(result))),
        _stages(result),
        _arrivals(result),
        Table("Where the fluids end, MD", placed if _is_mixed(result) else (), places),
        _steps(result),
        unchecked_block(result),
    )
    return Document(title, result, blocks, result.steps, partial(_charts, result))


def _is_mixed(result: Displacement) -> bool:
    """Whether the job leaves anything to place: more than one fluid."""
    return result.stages[-1].surface is None


def _amount(result: Displacement, volume: float) -> Message:
    stroke = result.well.pumps.stroke_volume
    if not stroke:
        return Message("{:volume}", volume)
    return Message("{:count} strokes ({:volume})", volume / stroke, volume)


def _when(result: Displacement, name: str) -> Message | str:
    volume = result.when[name]
    if not volume:
        return "after the pumps stop" if volume is None else "at the start"
    return Message("after {}", _amount(result, volume))


def _end_name(result: Displacement) -> str:
    return "Bit" if result.well.bit else "String end"


def _answer(result: Displacement) -> Iterator[Fact]:
    peak = result.peak
    yield verdict_fact(result)
    if result.pill:
        yield from _pill_facts(result.pill)
    text = Message("{:pressure} {}", peak.standpipe_pressure, _when(result, "standpipe_pressure"))
    checked = next((each for each in result.limits if each.name == "pump-pressure"), None)
    if checked and result.well.drilling.rop:
        text = Message("{}; {:pressure bare} with cuttings", text, checked.value)
    yield Fact("Peak standpipe", text, status_of(result, "pump-pressure") if checked else None)
    for place, name in (("shoe", "shoe_ecd"), (_end_name(result).lower(), "bit_ecd")):
        if ecd := getattr(peak, name):
            yield Fact(f"Peak ECD, {place}", Message("{:density} {}", ecd, _when(result, name)))
    for side in _SIDES:
        if margin := getattr(result.margins, side):
            fact = margin_fact(f"{side.capitalize()} margin", margin)
            cuttings = side == "fracture" and result.well.drilling.rop
            text = Message(
                "{}{}; {}", fact.text, ", with cuttings" * bool(cuttings), _when(result, side)
            )
            yield fact._replace(text=text)
    if result.well.shoe_depth < result.well.total_depth and not result.well.formation:
        yield Fact("Pore, fracture", "not checked: no `formation`", STATUSES["unchecked"])
    yield from _arrival_facts(result)
    yield from _u_tube_facts(result)


def _pill_facts(pill: Pill) -> Iterator[Fact]:
    most = pill.heaviest
    density = Bounded(pill.density, high=pill.density) if pill.density == most else pill.density
    yield Fact("Pill", Message("{:volume} of {:density}", pill.volume, density))
    if most and pill.heaviest_limited_by:
        phrase = limit_phrase(pill.heaviest_limited_by)
        yield Fact("Heaviest pill", Message("{:density} ({})", Bounded(most, high=most), phrase))
    elif most:
        yield Fact("Heaviest pill", Message("no limit breaks up to {:density}", most))


def _places(result: Displacement) -> dict[str, str]:
    """Where a stage can arrive: its field, and the words for it."""
    return {
        "bit": f"at {_end_name(result).lower()}",
        "shoe": "at shoe",
        "surface": "at seabed" if result.well.sea else "at surface",
        "out": "all out",
    }


def _arrival_facts(result: Displacement) -> Iterator[Fact]:
    """For the first fluids, without the mud that follows the last."""
    for stage in (result.stages[:-1] or result.stages)[:_MOST_ARRIVALS]:
        parts = [
            Message("{} {:count}", place, passage.strokes)
            if passage.strokes
            else Message("{} {:volume}", place, passage.volume)
            for field, place in _places(result).items()
            if (passage := getattr(stage, field))
        ]
        if parts:
            template = ", ".join(["{}"] * len(parts)) + " strokes" * bool(stage.strokes)
            yield Fact(f"Arrival of {stage.fluid}", Message(template, *parts))


def _u_tube_facts(result: Displacement) -> Iterator[Fact]:
    rest = result.at_rest
    if fall := result.free_fall:
        end = "the end" if fall.end is None else Message("{:volume}", fall.end)
        template = (
            "from {:volume} pumped to {}; returns reach {:flow_rate}; level drops to {:depth}"
        )
        values = fall.start, end, fall.highest_return_rate, fall.deepest_level
        yield Fact("Free fall", Message(template + " MD", *values))
    if rest.held_pressure > NOTICEABLE_PRESSURE:
        template = "the float or the standpipe holds {:pressure} from the annulus"
        yield Fact("Pumps off at end", Message(template, rest.held_pressure))
    elif rest.further_returns:
        template = "{:volume} more comes back, and the string is dry to {:depth} MD"
        yield Fact("Pumps off at end", Message(template, rest.further_returns, rest.string_level))


def _stages(result: Displacement) -> Table:
    columns = [
        Column("Fluid", "fluid"),
        Column("Density", "density"),
        Column("Volume", "volume"),
        Column("Strokes", "strokes"),
        Column("Flow", "flow_rate"),
        speed_column(result.well.pumps.count),
    ]
    return Table("Pump", result.stages, columns)


def _arrivals(result: Displacement) -> Table:
    measure = "strokes" if result.well.pumps.stroke_volume else "volume"
    places = {"start": "starts", **_places(result)}
    columns = [Column(place.capitalize(), f"{field}.{measure}") for field, place in places.items()]
    title = f"Total {measure} when each fluid arrives"
    return Table(title, result.stages, [Column("Fluid", "fluid"), *columns])


def _steps(result: Displacement) -> Table:
    """A few even steps, the end of each stage, and the steps that the answer names."""
    steps = result.steps
    volumes = np.array([step.volume for step in steps])
    kept = {volume for volume in result.when.values() if volume is not None}
    kept |= {stage.start.volume for stage in result.stages} | {volumes[-1]}
    spacing = volumes[-1] / _EVEN_ROWS
    even = (row * spacing for row in range(_EVEN_ROWS))
    kept |= {each for each in even if min(abs(each - other) for other in kept) > spacing / 2}
    # Two steps lie either side of a jump. Only one is shown: the one with the peak pressure.
    chosen = (*sorted(kept), result.when["standpipe_pressure"] or 0.0)
    rows = {round(volume, 3): steps[np.abs(volumes - volume).argmin()] for volume in chosen}
    columns = [
        Column("Pumped", "volume"),
        Column("Strokes", "strokes"),
        Column("Time", "time"),
        *([Column("Returns", "return_rate")] if result.free_fall else []),
        Column("Standpipe", "standpipe_pressure"),
        Column("Shoe ECD", "shoe_ecd"),
        Column(f"{_end_name(result).split()[-1].capitalize()} ECD", "bit_ecd"),
        Column("Fracture margin", "fracture_margin"),
    ]
    return Table(f"{len(rows)} of {len(steps)} steps", list(rows.values()), columns)


def _charts(result: Displacement) -> list[Chart]:
    well, steps = result.well, result.steps
    volumes, pumped = [step.volume for step in steps], Axis("Volume pumped", "volume")

    def lines(**labels: str) -> list[Series]:
        return [
            Series(label, volumes, [look_up(step, name)[0] for step in steps])
            for name, label in labels.items()
            if getattr(steps[0], name) is not None
        ]

    limit = well.pumps.max_pressure
    is_near = limit and limit < 2 * result.peak.standpipe_pressure
    charts = [
        Plot(
            "Standpipe pressure",
            pumped,
            Axis("Pressure", "pressure"),
            lines(standpipe_pressure="Standpipe"),
            [Rule("Pump limit", "y", limit)] if limit and is_near else [],
        ),
        Plot(
            "ECD", pumped, Axis("ECD", "density"), lines(shoe_ecd="Shoe", bit_ecd=_end_name(result))
        ),
        Plot(
            "Smallest margins, pumping or stopped",
            pumped,
            Axis("Margin", "density"),
            lines(**{f"{side}_margin": side.capitalize() for side in _SIDES}),
            [Rule("No margin", "y", 0.0)],
        ),
        _fronts(result, pumped),
    ]
    if result.free_fall:
        flows = lines(flow_rate="Pumps", return_rate="Returns")
        charts.append(Plot("Free fall", pumped, Axis("Flow rate", "flow_rate"), flows))
    return [chart for chart in charts if chart.series]


def _fronts(result: Displacement, pumped: Axis) -> Plot:
    def depth(step: PumpingStep, name: str) -> float:
        front = step.fronts.get(name)
        return front.md if front and front.side != "out" else np.nan

    steps, well = result.steps, result.well
    volumes = [step.volume for step in steps]
    series = [
        Series(stage.fluid, volumes, [depth(step, stage.fluid) for step in steps])
        for stage in result.stages
    ]
    if result.free_fall:
        series.append(Series("Level in the string", volumes, [step.string_level for step in steps]))
    rules = [Rule("Shoe", "y", well.shoe_depth)] if result.peak.shoe_ecd else []
    title = "Fronts, down the string and up the annulus"
    return Plot(title, pumped, Axis("Measured depth", "depth"), series, rules)
