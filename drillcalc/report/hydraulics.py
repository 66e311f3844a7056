"""The reports of `drillcalc hydraulics`."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING

from drillcalc.limits.findings import worst_verdict
from drillcalc.limits.formation import FLOORS
from drillcalc.messages import Message
from drillcalc.physics.methods import METHODS
from drillcalc.report.document import Column, Document, Fact, Facts, Table, nozzle_text
from drillcalc.report.profile import profile_blocks
from drillcalc.report.pump_speed import speed_text
from drillcalc.report.verdict import (
    STATUSES,
    margin_fact,
    status_of,
    unchecked_block,
    verdict_fact,
)
from drillcalc.studies.hydraulics import Hydraulics, Jetting, is_lifted

if TYPE_CHECKING:
    from drillcalc.report.chart import Chart

LOSS_NAMES = {
    "surface": "Surface",
    "string": "String",
    "tools": "Tools",
    "bit": "Bit",
    "annulus": "Annulus",
    "return_lines": "Choke line",
    "back_pressure": "Back pressure",
    "u_tube": "U-tube",
}
_FLOW_COLUMNS = (
    Column("To", "bottom"),
    Column("Velocity", "velocity"),
    Column("Regime", "regime"),
    Column("Re", "reynolds"),
    Column("Critical", "critical_flow_rate"),
    Column("Loss", "loss"),
)
_STATES = {"Just": "Just stopped", "ECD": "ECD"}  # by the first word of a limit's subject
_PASSAGES = {"string": "Surface to bit", "annulus": "Bit to surface (lag)", "total": "Round trip"}


def hydraulics_document(result: Hydraulics) -> Document:
    title = Message("{}: hydraulics by {}", result.name, METHODS[result.method].title)
    tools = [Column("Tool", "name"), Column("Flow", "flow_rate"), Column("Loss", "loss")]
    passages = [(name, getattr(result.volumes, key)) for key, name in _PASSAGES.items()]
    volumes = [
        Column("Path", lambda row: row[0]),
        Column("Volume", lambda row: row[1].volume, "volume"),
        Column("Time", lambda row: row[1].time, "minutes"),
        Column("Strokes", lambda row: row[1].strokes, "count"),
    ]
    annulus = [Column("Section", "name"), *_FLOW_COLUMNS, Column("ECD", "ecd")]
    bit = result.circulation.cells.well.bit
    # A tool with a loss of its own has a row under Tools, and no friction here.
    named = {tool.name for tool in result.tools}
    pipes = [row for row in result.string if row.loss or row.name not in named]
    blocks = (
        Facts("", list(_answer(result))),
        Facts("Riserless", list(_riserless(result))),
        Facts("Pressure losses", list(_losses(result))),
        Table("String", pipes, [Column("Section", "name"), *_FLOW_COLUMNS]),
        Table("Tools", result.tools, tools),
        Table("Annulus", result.annulus, annulus),
        *profile_blocks(result.profile, result.flow_back, result.temperature),
        Facts("Bit", list(_jetting(result.bit, lifted=bool(bit and is_lifted(bit))))),
        Facts("Reamer", list(_jetting(result.reamer))),
        Facts("Pumps", list(_pumps(result))),
        Table("Volumes", passages, volumes),
        unchecked_block(result),
    )
    return Document(title, result, blocks, charts=lambda: _charts(result))


def _answer(result: Hydraulics) -> Iterator[Fact]:
    yield verdict_fact(result)
    yield Fact("Flow rate", Message("{:flow_rate}", result.flow_rate))
    if result.verdict_on("free-fall") == "marginal":
        text = Message("the string free-falls; returns are {:flow_rate}", result.return_rate)
        yield Fact("Free fall", text, "marginal")
    yield from _standpipe(result)
    for name, at in (("bit" if result.bit else "end", result.bottomhole), ("shoe", result.shoe)):
        if at:
            template = "{:density} at {:depth} MD (static {:density bare})"
            yield Fact(f"ECD at the {name}", Message(template, at.ecd, at.md, at.static_emw))
            if at.ecd_with_cuttings is not None:
                yield Fact("  with cuttings", Message("{:density}", at.ecd_with_cuttings))
            if at.ecd_sliding is not None:
                text = Message("{:density}; the ECD above is rotating", at.ecd_sliding)
                yield Fact("  sliding", text)
    bottom = result.bottomhole
    if bottom.stopped_emw is not None:
        text = Message("{:density} at {:depth} MD", bottom.stopped_emw, bottom.md)
        yield Fact("Pumps just stopped", text)
    if bottom.static_emw != bottom.esd:
        text = Message("{:density} at {:depth} MD, without back pressure", bottom.esd, bottom.md)
        yield Fact("Mud alone", text)
    yield Fact(
        "Pressure downhole", Message("{:pressure} at {:depth} TVD", bottom.pressure, bottom.tvd)
    )
    if heat := result.temperature:
        template = "{:temperature} at the bit, {:temperature} out"
        yield Fact("Mud temperature", Message(template, heat.bottom, heat.outlet))
    margins = {"ECD to fracture": result.margins.fracture}
    if result.verdict_on("break-circulation") != "unchecked":
        margins["Gel to fracture"] = result.break_circulation.margin
    subjects = {each.name: each.subject for each in result.limits}
    for side in FLOORS:
        state = _STATES.get(subjects.get(side, "").partition(" ")[0], "Static")
        margins[f"{state} to {side}"] = getattr(result.margins, side)
    yield from (margin_fact(label, margin) for label, margin in margins.items() if margin)
    if riser := result.riser_margin:
        template = "{:density}; without the riser the bottom has {:density bare}"
        yield Fact("Riser margin", Message(template, riser.margin, riser.esd))


def _riserless(result: Hydraulics) -> Iterator[Fact]:
    if (sea := result.riserless) is None:
        return
    yield Fact("Seabed", Message("{:depth} MD, under {:pressure}", sea.seabed, sea.seabed_pressure))
    yield Fact("U-tube", Message("{:pressure}", sea.u_tube))
    if sea.free_fall_rate:
        yield Fact("Free fall", Message("below {:flow_rate}", sea.free_fall_rate))
        template = "the level drops {:depth}, and {:volume} drains"
        yield Fact("At a connection", Message(template, sea.level_drop, sea.drained_volume))
    yield Fact("Mud used", Message("{:volume} an hour", sea.mud_per_hour))


def _standpipe(result: Hydraulics) -> Iterator[Fact]:
    """Without cuttings and with them. The limit stands beside the last, which is the higher."""
    label, pressure = "Standpipe pressure", result.standpipe_pressure
    if result.standpipe_pressure_with_cuttings is not None:
        yield Fact(label, Message("{:pressure}", pressure))
        label, pressure = "  with cuttings", result.standpipe_pressure_with_cuttings
    limit = next((each.limit for each in result.limits if each.name == "pump-pressure"), None)
    if limit is None:
        yield Fact(label, Message("{:pressure} (no limit given)", pressure))
    else:
        text = Message("{:pressure}, against a limit of {:pressure}", pressure, limit)
        verdict = worst_verdict(map(result.verdict_on, ("pump-pressure", "free-fall")))
        yield Fact(label, text, STATUSES[verdict])


def _loss_values(result: Hydraulics) -> list[tuple[str, float]]:
    return [(LOSS_NAMES[key], loss) for key, loss in asdict(result.losses).items() if loss]


def _losses(result: Hydraulics) -> Iterator[Fact]:
    for name, loss in _loss_values(result):
        yield Fact(name, Message("{:pressure}", loss))


def _jetting(jets: Jetting | None, *, lifted: bool = False) -> Iterator[Fact]:
    if jets is None:
        return
    sizes = f"{nozzle_text(jets.nozzles)}, " if jets.nozzles else ""
    yield Fact("Nozzles", Message("{}TFA {:area}", sizes, jets.tfa))
    yield Fact("Loss", Message("{:pressure} at {:flow_rate}", jets.loss, jets.flow_rate))
    yield Fact("Jet velocity", Message("{:jet_velocity}", jets.jet_velocity))
    yield Fact("Impact force", Message("{:force}", jets.impact_force))
    yield Fact("Hydraulic power", Message("{:power}, HSI {:hsi}", jets.hydraulic_power, jets.hsi))
    if lifted:
        yield Fact("Pump-off force", Message("{:force}", jets.pump_off_force))


def _pumps(result: Hydraulics) -> Iterator[Fact]:
    pumps, gel = result.pumps, result.break_circulation
    if pumps.stroke_rate_each is not None:
        speed = speed_text(pumps.stroke_rate_each, pumps.count)
        yield Fact("Speed", Message("{}, at {:stroke_volume} a stroke", speed, pumps.stroke_volume))
    if pumps.max_power:
        text = Message(
            "{:power}, against a limit of {:power}", pumps.hydraulic_power, pumps.max_power
        )
        yield Fact("Hydraulic power", text, status_of(result, "pump-power"))
    else:
        yield Fact("Hydraulic power", Message("{:power}", pumps.hydraulic_power))
    yield Fact("Input power", Message("{:power}", pumps.input_power))
    template = "{:pressure}; the bit then sees {:density}"
    yield Fact("To break circulation", Message(template, gel.standpipe_pressure, gel.emw))


def _charts(result: Hydraulics) -> "list[Chart]":
    from drillcalc.report.hydraulics_charts import hydraulics_charts

    return hydraulics_charts(result, _loss_values(result))
