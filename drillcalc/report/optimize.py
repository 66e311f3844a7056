"""The report of `drillcalc optimize`."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from drillcalc.limits.limit import limit_phrase
from drillcalc.limits.safe_range import at_least, at_most
from drillcalc.messages import Message
from drillcalc.physics.methods import METHODS
from drillcalc.report.chart import Axis, Chart, Plot, Rule, Series
from drillcalc.report.document import Block, Column, Document, Fact, Facts, Table, nozzle_text
from drillcalc.report.pump_speed import speed_column, speed_text
from drillcalc.report.verdict import phrases, unchecked_block, verdict_fact
from drillcalc.studies.optimize import CRITERIA, Design, Optimization, Recommendation

_WHERE_NEXT = "`window` gives the safe mud weights, and `surge` the safe trip speed."
_MEASURE_NEXT = "`risk` says what to measure first."
_HELD_BY = {"nozzle-size": "the nozzle sizes", "target-hsi": "the target"}


class _DesignRow(NamedTuple):
    label: str
    design: Design


def _column(heading: str, name: str, quantity: str) -> Column:
    return Column(heading, lambda row: getattr(row.design, name), quantity)


def _label(*criteria: str) -> str:
    names = ", ".join(CRITERIA[criterion] for criterion in criteria)
    return names[0].upper() + names[1:]


def _held_by(design: Recommendation) -> str:
    return _HELD_BY.get(design.limited_by) or limit_phrase(design.limited_by)


def optimize_document(result: Optimization) -> Document:
    template = "{}: nozzles for {:depth} MD and {:density} mud"
    title = Message(template, result.name, result.bit_depth, result.mud_density)
    first = [("Recommended", result.recommended), ("Present bit", result.present)]
    leading = [_DesignRow(label, design) for label, design in first if design]
    optima = [_DesignRow(_label(each.criterion), each) for each in result.recommendations]
    rows = leading + optima
    name = Column("Design", lambda row: row.label)
    bit = [
        _column("TFA", "tfa", "area"),
        _column("Loss", "bit_loss", "pressure"),
        _column("Jet velocity", "jet_velocity", "jet_velocity"),
        _column("Impact force", "impact_force", "force"),
        _column("Power", "hydraulic_power", "power"),
        _column("HSI", "hsi", "hsi"),
        _column("Shear rate", "shear_rate", "shear_rate"),
    ]
    rig = [
        _column("Flow", "flow_rate", "flow_rate"),
        speed_column(result.well.pumps.count, "design.stroke_rate_each"),
        _column("Standpipe", "standpipe_pressure", "pressure"),
        _column("With cuttings", "standpipe_pressure_with_cuttings", "pressure"),
        *([_column("By solver", "solver_pressure", "pressure")] * bool(result.parasitic.test)),
        _column("Power", "pump_power", "power"),
        _column("Bit ECD", "ecd", "density"),
    ]
    textbook = [
        Column("Nozzles", lambda row: _nozzles(result, row.design)),
        _column("Flow", "flow_rate", "flow_rate"),
        Column("Limited by", lambda row: _held_by(row.design)),
        Column("Limits broken", lambda row: phrases(row.design.limits_broken)),
    ]
    ideal = [
        Column("Flow", lambda row: row.design.ideal.flow_rate, "flow_rate"),
        Column("TFA", lambda row: row.design.ideal.tfa, "area"),
        Column("Bit loss", lambda row: row.design.ideal.bit_loss, "pressure"),
        Column("Parasitic loss", lambda row: row.design.ideal.parasitic_loss, "pressure"),
        Column("Pump limit", lambda row: row.design.ideal.region),
    ]
    split = [
        Column("Pilot", lambda row: nozzle_text(row.design.split.pilot_nozzles)),
        Column("Reamer", lambda row: nozzle_text(row.design.split.reamer_nozzles)),
        Column("Through the pilot", lambda row: row.design.split.pilot_share, "percent"),
        Column("Aim", lambda row: row.design.split.target_share, "percent"),
    ]
    test = [
        Column("Flow", "flow_rate"),
        Column("Standpipe", "pressure"),
        Column("Bit loss", "bit_loss"),
        Column("Parasitic loss", "parasitic_loss"),
        Column("Fitted", "fitted_loss"),
    ]
    blocks: list[Block] = [
        Facts("", list(_answer(result))),
        Table("Textbook optima, for comparison only", optima, [name, *textbook]),
        Table("At the bit", rows, [name, *bit]),
        Table("At the rig (ECD is with any cuttings)", rows, [name, *rig]),
        Table("Flow split", [row for row in rows if row.design.split], [name, *split]),
        Table("Ideal, before rounding and other limits", optima, [name, *ideal]),
        Facts("Limits", list(_limits(result))),
        Facts("Parasitic loss", list(_parasitic(result))),
        Table("Pump test", result.parasitic.test, test),
        unchecked_block(result),
    ]
    csv_rows = result.recommendations or None
    return Document(title, result, blocks, csv_rows, lambda: _charts(result, leading))


def _nozzles(result: Optimization, design: Design) -> str:
    split, blank = design.split, " and one blank" * result.blanked_nozzles
    if split is None:
        return nozzle_text(design.nozzles) + blank
    pilot, reamer = nozzle_text(split.pilot_nozzles) + blank, nozzle_text(split.reamer_nozzles)
    if split.kind == "bicenter":
        return f"{pilot} (pilot) and {reamer} (wing)"
    return f"{pilot} (bit) and {reamer} (reamer)"


def _answer(result: Optimization) -> Iterator[Fact]:
    if design := result.recommended:
        yield Fact("Nozzles", _nozzles(result, design))
        yield Fact("Flow rate", Message("{:flow_rate}", design.flow_rate))
        if speed := design.stroke_rate_each:
            yield Fact("Pump speed", speed_text(speed, result.well.pumps.count))
        yield Fact("Gives", _outcome(design))
        yield Fact("Why", result.reason or "")
        yield verdict_fact(result)
    else:
        yield Fact("Verdict", _why_no_design(result), "broken")
        for index, problem in enumerate((*result.fix_first, *result.conflicts)):
            yield Fact("" if index else "Fix first", problem)
        if result.fix_first:
            yield Fact("Next", _MEASURE_NEXT if _is_only_risk(result) else _WHERE_NEXT)
    if (present := result.present) and present.limits_broken and design:
        template = "Not safe at {:flow_rate}: {}"
        yield Fact(
            "Present bit", Message(template, present.flow_rate, phrases(present.limits_broken))
        )


def _is_only_risk(result: Optimization) -> bool:
    return result.limits_broken == ("max-risk",)


def _why_no_design(result: Optimization) -> str:
    if _is_only_risk(result):
        return "No design: the risk stays above your maximum"
    if result.fix_first:
        return "No design: the well is not safe on a connection or a trip"
    return f"No nozzles keep every limit at {'this' if result.fixed_flow_rate else 'any'} flow rate"


def _outcome(design: Design) -> Message:
    loaded = design.standpipe_pressure_with_cuttings
    return Message(
        "{:pressure} at the standpipe{}, {:pressure} across the bit, HSI {:hsi}",
        design.standpipe_pressure,
        Message(" ({:pressure bare} with cuttings)", loaded) if loaded else "",
        *(design.bit_loss, design.hsi),
    )


def _limits(result: Optimization) -> Iterator[Fact]:
    yield Fact("Pump pressure", Message("{:pressure}", result.max_pressure))
    if result.max_power:
        template = "{:power}, which takes over from {:flow_rate}"
        yield Fact("Pump power", Message(template, result.max_power, result.corner_flow_rate))
    if low := result.lowest_flow:
        rate = at_least(low.flow_rate)
        yield Fact(
            "Lowest flow", Message("{:flow_rate}, for {}", rate, limit_phrase(low.limited_by))
        )
    if high := result.highest_flow:
        rate, reason = at_most(high.flow_rate), limit_phrase(high.limited_by)
        yield Fact("Highest flow", Message("{:flow_rate}, for {}", rate, reason))


def _parasitic(result: Optimization) -> Iterator[Fact]:
    fit = result.parasitic
    fixed = Message(" + {:pressure}", fit.fixed_loss) if fit.fixed_loss else ""
    law = Message("{:.4g} Q^{:.4f}{}", fit.coefficient, fit.exponent, fixed)
    if not fit.test:
        yield Fact("From", f"the solver, by {METHODS[result.method].title}")
        yield Fact("Near the optimum", law)
        return
    yield Fact("From", "the pump test")
    yield Fact("Fit", law)
    if abs(fit.scale - 1) > 1e-9:
        yield Fact("Scaled", f"x{fit.scale:.3f} for the new depth and mud, included above")


def _distinct(optima: Sequence[Recommendation]) -> Iterator[_DesignRow]:
    """One entry for criteria that lead to the same design."""
    alike: dict[object, list[Recommendation]] = {}
    for each in optima:
        alike.setdefault((each.nozzles, each.flow_rate), []).append(each)
    for same in alike.values():
        yield _DesignRow(_label(*(each.criterion for each in same)), same[0])


def _charts(result: Optimization, leading: list[_DesignRow]) -> list[Chart]:
    curves, axis, fit = result.curves, Axis("Flow rate", "flow_rate"), result.parasitic
    rates = curves.flow_rate
    marked = [*leading, *_distinct(result.recommendations)]
    rules = [
        Rule(limit_phrase(bound.limited_by), "x", bound.flow_rate)
        for bound in (result.lowest_flow, result.highest_flow)
        if bound and bound.flow_rate < rates[-1] * 1.2
    ]

    def plot(title: str, quantity: str, name: str, lines: list[Series]) -> Plot:
        marks = [
            Series(label, [each.flow_rate], [getattr(each, name)], "marker")
            for label, each in marked
        ]
        return Plot(title, axis, Axis(title, quantity), [*marks, *lines], rules)

    pressures = [
        Series("Pump limit", rates, curves.pump_pressure, "limit"),
        Series("Parasitic loss", rates, curves.parasitic_loss),
    ]
    if fit.test:
        losses = [point.parasitic_loss * fit.scale + fit.fixed_loss for point in fit.test]
        pressures.append(Series("Pump test", [at.flow_rate for at in fit.test], losses, "points"))
    most = "Most that the pumps allow"
    return [
        plot("Pressure", "pressure", "standpipe_pressure", pressures),
        plot(
            "Bit power",
            "power",
            "hydraulic_power",
            [Series(most, rates, curves.hydraulic_power, "limit")],
        ),
        plot(
            "Impact force",
            "force",
            "impact_force",
            [Series(most, rates, curves.impact_force, "limit")],
        ),
    ]
