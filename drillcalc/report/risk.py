"""The report of `drillcalc risk`."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from drillcalc.limits.formation import SIDES
from drillcalc.limits.limit import limit_phrase
from drillcalc.limits.risk import chance_text
from drillcalc.messages import Message, listed
from drillcalc.physics.methods import METHODS
from drillcalc.report.chart import Axis, Bars, Chart, Series
from drillcalc.report.document import Column, Document, Fact, Facts, Paragraphs, Table
from drillcalc.report.verdict import STATUSES, phrases, unchecked_lines
from drillcalc.report.window_chart import window_plot
from drillcalc.solver.sampling.samples import certain_sides
from drillcalc.solver.sampling.variable import Variable
from drillcalc.studies.risk import Risk
from drillcalc.well.models.uncertainty import INPUTS

_LEAST_SHARE = 0.005  # smaller ones are left to JSON
_BANDS = {
    "standpipe_pressure": "Standpipe pressure",
    "standpipe_pressure_with_cuttings": "  with cuttings",
    "bit_ecd": "ECD at the bit",
    "bit_ecd_with_cuttings": "  with cuttings",
    "shoe_ecd": "ECD at the shoe",
    "shoe_ecd_with_cuttings": "  with cuttings",
    "static_emw": "Pumps off, at the bit",
    "surge": "Surge at the bit",
    "swab": "Swab at the bit",
}
_RANKED = {
    "standpipe_pressure": "Standpipe",
    "bit_ecd": "Bit ECD",
    "shoe_ecd": "Shoe ECD",
    "surge": "Surge",
    "swab": "Swab",
}
_ACTIONS = {
    "mud_weight": "Weigh the mud in and out, on a checked pressurized balance.",
    "readings": "Read the viscometer at the well's temperature (`mud.hthp`).",
    "pv": "Read the viscometer again.",
    "yp": "Read the viscometer again.",
    "yield_stress": "Take the 6 and 3 r/min readings with care.",
    "gels": "Measure the 10 and 30 minute gels.",
    "temperature": "Take it from the MWD or a log.",
    "flow_rate": "Check the pumps' output against a tank.",
    "back_pressure": "Check the choke's gauge and its control.",
    "washout": "Run a lag check or a caliper.",
    "hole_size": "Run a lag check or a caliper.",
    "tool_joints": "Take it from the pipe's data sheet.",
    "tool_losses": "Ask the vendor, or run `calibrate`.",
    "motor_load": "Compare the pressure on and off bottom.",
    "rop": "Hold the ROP to the plan.",
    "cutting_size": "Measure cuttings at the shakers.",
    "cutting_density": "Weigh cuttings from the shakers.",
    "trip_speed": "Time the stands, and hold the speed.",
    "pore": "Take a formation pressure, or flow-check.",
    "fracture": "Run a leak-off or formation integrity test.",
    "collapse": "Ask for the stability study to be updated.",
    **dict.fromkeys(
        ("annulus_friction", "rotation_friction", "static_offset"),
        "Run `calibrate` on downhole pressure (PWD).",
    ),
}
_CALIBRATE = "Run `calibrate` on standpipe readings at several flow rates."


class _Rank(NamedTuple):
    input: str
    shares: dict[str, float]  # by output


def risk_document(result: Risk) -> Document:
    title = Message(
        "{}: risk at {:flow_rate}{}, by {}",
        *(result.name, result.flow_rate),
        Message(", tripping at {:velocity}", result.trip_speed) if result.trip_speed else "",
        METHODS[result.method].title,
    )
    ranks = _ranks(result)
    shares = [Column(name, partial(_share, key), "percent") for key, name in _RANKED.items()]
    inputs = [
        Column("Input", _input_name),
        Column("P10 to P90", _input_range),
        Column("From", "source"),
    ]
    meaning = (
        f"P10 is the low value: 1 in 10 of the {result.samples:,} samples (seed {result.seed}) is "
        "below it, and 1 in 10 is above P90. In `uncertainty`, ±x or a low and a high are P10 and "
        'P90 too. "Ours" is our judgement.'
    )
    blocks = (
        Facts("", list(_answer(result))),
        Facts("P10 / P50 / P90, from low to high", list(_bands(result))),
        Table("Share of the spread", ranks, [Column("Input", lambda row: row.input), *shares]),
        Table("Spreads of the inputs", result.inputs, inputs),
        Paragraphs("", [meaning]),
        Paragraphs("Not checked", list(unchecked_lines(result.unchecked))),
    )
    return Document(title, result, blocks, charts=lambda: _charts(result, ranks))


def _label(name: str) -> str:
    return INPUTS[name].label if name in INPUTS else name.replace("_", " ")


def _capital(text: str) -> str:
    return text[0].upper() + text[1:]


def _answer(result: Risk) -> Iterator[Fact]:
    yield Fact("Verdict", _verdict_text(result), STATUSES[result.verdict])
    if result.probability is not None:
        chance = chance_text(result.probability, result.samples)
        yield Fact("Any limit", f"the chance that one breaks is {chance}")
    remote = [each for each in result.limits if not each.probability and each.verdict == "good"]
    for each in (each for each in result.limits if each not in remote):
        text = "at least " * each.partial + chance_text(each.probability, result.samples)
        if each.driver and 0 < each.probability < 1:
            text += f"; most from {_label(each.driver)}"
        elif not each.probability:
            text += " in the samples; but see the warnings"
        yield Fact(_capital(limit_phrase(each.name)), text, STATUSES[each.verdict])
    if remote:
        label = "Each other limit" if len(remote) < len(result.limits) else "Each limit"
        names = phrases(each.name for each in remote)
        yield Fact(label, f"{chance_text(0, result.samples)}: {names}", "ok")
    if certain := certain_sides(result.trials.variables):
        yield Fact("Taken as certain", Message("{} pressure", listed(certain)))
    if first := result.measure_first:
        output = f"the margin for {limit_phrase(first.output)}"
        if first.output in ("bit_ecd", "standpipe_pressure"):
            output = "ECD" if first.output == "bit_ecd" else "standpipe pressure"
        share = "nearly all" if first.share > 0.99 else f"{first.share:.0%}"
        action = _ACTIONS.get(first.input, _CALIBRATE)
        yield Fact(
            "Measure first", f"{_label(first.input)}: {share} of the spread in {output}. {action}"
        )


def _verdict_text(result: Risk) -> str:
    if result.verdict == "unchecked":
        return "no limit has the data that it needs"
    if result.verdict == "good":
        text = f"no limit has a chance over {100 * result.trials.accepted:g}%"
        return text + f"; {len(result.unchecked)} not checked" * bool(result.unchecked)
    own = result.trials.nominal.named(result.verdict)
    likely = [each.name for each in result.limits if each.verdict == result.verdict]
    parts = [f"on the file's own values: {phrases(own)}"] * bool(own)
    if others := [name for name in likely if name not in own]:
        parts.append(f"a chance over {100 * result.trials.accepted:g}%: {phrases(others)}")
    return "; ".join(parts)


def _bands(result: Risk) -> Iterator[Fact]:
    for name, label in _BANDS.items():
        if band := getattr(result, name):
            quantity = "pressure" if "pressure" in name else "density"
            template = f"{{:{quantity} bare}} / {{:{quantity} bare}} / {{:{quantity}}}"
            yield Fact(label, Message(template, band.p10, band.p50, band.p90))


def _ranks(result: Risk) -> list[_Rank]:
    """Each input's shares, with cuttings where there are any; the largest share comes first."""
    rows: dict[str, dict[str, float]] = {}
    for output in _RANKED:
        laden = f"{output}_with_cuttings"
        shown = laden if getattr(result, laden, None) else output
        for each in result.drivers:
            if each.output == shown and each.share >= _LEAST_SHARE:
                rows.setdefault(_capital(_label(each.input)), {})[output] = each.share
    return sorted(map(_Rank._make, rows.items()), key=lambda row: -max(row.shares.values()))


def _share(output: str, row: _Rank) -> float | None:
    return row.shares.get(output)


def _input_name(variable: Variable) -> str:
    return _capital(_label(variable.input)) + (f", {variable.part}" if variable.part else "")


def _input_range(variable: Variable) -> Message:
    quantity = variable.quantity
    return Message(f"{{:{quantity} bare}} to {{:{quantity}}}", variable.p10, variable.p90)


def _charts(result: Risk, ranks: list[_Rank]) -> list[Chart]:
    profile, series = result.profile, []
    ecd = "ECD + cuttings" if result.bit_ecd_with_cuttings else "ECD"
    for label, (low, middle, high) in ((ecd, profile.ecd), ("Pumps off", profile.static)):
        series.append(Series(f"{label}, P50", middle, profile.md))
        series.append(Series(f"{label}, P10 to P90", low, profile.md, "spread", high))
    if hole := result.hole:
        for each in result.inputs:
            if each.input in SIDES:
                curve, md = getattr(hole, each.input) - each.value, hole.points.md
                label, low, high = _capital(each.input), curve + each.p10, curve + each.p90
                series.append(Series(f"{label}, P50", curve + each.p50, md))
                series.append(Series(f"{label}, P10 to P90", low, md, "spread", high))
    charts: list[Chart] = [window_plot("Pressure window", hole, result.trials.well, series)]
    for output, name in (
        ("bit_ecd", "ECD at the bit"),
        ("standpipe_pressure", "Standpipe pressure"),
    ):
        bars = [(row.input, row.shares[output]) for row in ranks if output in row.shares]
        if bars:
            bars.sort(key=lambda bar: -bar[1])
            charts.append(Bars(name, Axis("Share of the spread", "percent"), bars))
    return charts
