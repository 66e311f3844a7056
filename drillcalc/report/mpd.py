"""The report of `drillcalc mpd`."""

from collections.abc import Iterator

from drillcalc.limits.formation import SIDES
from drillcalc.messages import Message
from drillcalc.physics.methods import METHODS
from drillcalc.report.chart import Axis, Chart, Plot, Rule, Series
from drillcalc.report.document import Column, Document, Fact, Facts, Paragraphs, Table
from drillcalc.report.pump_speed import speed_column
from drillcalc.report.verdict import STATUSES, phrases, unchecked_block, verdict_fact
from drillcalc.report.window_chart import window_plot
from drillcalc.studies.mpd import ManagedPressure


def mpd_document(result: ManagedPressure) -> Document:
    title = Message("{}: managed pressure by {}", result.name, METHODS[result.method].title)
    columns = [
        Column("Flow", "flow_rate"),
        speed_column(result.ramp.cells.well.pumps.count),
        Column("Back pressure", "back_pressure"),
        Column("Standpipe", "standpipe_pressure"),
        *([Column("EMW", "emw")] if "min-back-pressure" in result.limits_broken else []),
        *(Column(f"To {side}", f"{side}_margin") for side in SIDES),
        Column("Broken", lambda step: phrases(step.limits_broken)),
    ]
    blocks = (
        Facts("", list(_answer(result))),
        Table("Ramp for a connection", result.steps, columns),
        Paragraphs("", ["Read down to stop the pumps, and up to start them."]),
        unchecked_block(result),
    )
    return Document(title, result, blocks, result.steps, lambda: _charts(result))


def _answer(result: ManagedPressure) -> Iterator[Fact]:
    anchor, drilling, stopped = result.anchor, result.steps[0], result.steps[-1]
    yield verdict_fact(result)
    place = "" if anchor.name == "depth" else f"the {anchor.name}, "
    yield Fact("Hold", Message("{:density} at {}{:depth} MD", anchor.emw, place, anchor.md))
    if anchor.lowest is not None:
        yield Fact(
            "What fits", Message("{:density bare} to {:density}", anchor.lowest, anchor.highest)
        )
    elif result.hole:
        yield Fact("What fits", "no target at this anchor", "broken")
    template = "{:pressure} at {:flow_rate}, {:pressure} stopped"
    text = Message(template, drilling.back_pressure, drilling.flow_rate, stopped.back_pressure)
    yield Fact("Back pressure", text)
    for each in result.limits:
        if each.name == "max-back-pressure":
            yield Fact("Choke limit", Message("{:pressure}", each.limit), STATUSES[each.verdict])
        elif each.name in SIDES:
            template = "{:density} (limit {:density bare}) at {:depth} MD"
            text = Message(template, each.value, each.limit, each.depth)
            yield Fact(f"Nearest to {each.name}", text, STATUSES[each.verdict])


def _charts(result: ManagedPressure) -> list[Chart]:
    flow, most = [step.flow_rate for step in result.steps], result.max_back_pressure
    rates = Axis("Flow rate", "flow_rate")
    choke = Series("Back pressure", flow, [step.back_pressure for step in result.steps])
    gauge = Series("Standpipe", flow, [step.standpipe_pressure for step in result.steps])
    rules = [Rule("Choke limit", "y", most)] if most else []
    charts: list[Chart] = [
        Plot("Choke", rates, Axis("Back pressure", "pressure"), [choke], rules),
        Plot("Standpipe", rates, Axis("Standpipe pressure", "pressure"), [gauge]),
    ]
    if hole := result.hole:
        md, ecd, anchor = hole.points.md, result.ramp.flow.ecd(hole.points), result.anchor
        series = [Series("Drilling rate", ecd[0], md), Series("Pumps off", ecd[-1], md)]
        series.append(Series("Anchor", [anchor.emw], [anchor.md], "marker"))
        charts.append(window_plot("Pressure window", hole, result.ramp.cells.well, series))
    return charts
