"""The nozzles and flow rate to run, and beside them the textbook optima of bit hydraulics."""

from collections.abc import Iterator, Sequence
from dataclasses import field
from typing import Annotated

import numpy as np

from drillcalc.limits.circulation import judge_rest, planning_notes
from drillcalc.limits.cleaning_notes import cleaning_notes
from drillcalc.limits.findings import Findings, Judged
from drillcalc.limits.flow_window import audit_at, fields_with_conflict
from drillcalc.limits.trips.audit import judge_trip
from drillcalc.messages import Message, Note
from drillcalc.numerics.arrays import Array
from drillcalc.results import INTERNAL, Density, Depth, FlowRate, Hsi, Power, Pressure, record
from drillcalc.solver import next_run
from drillcalc.solver.notes import circulation_notes, formation_notes
from drillcalc.studies.optimize import notes, request
from drillcalc.studies.optimize.design import (
    CRITERIA,
    Design,
    Recommendation,
    describe,
    with_nozzles,
)
from drillcalc.studies.optimize.ideal import Ideal, PumpCurves
from drillcalc.studies.optimize.parasitic import Parasitic, tangent
from drillcalc.studies.optimize.recommend import Advice, recommend
from drillcalc.studies.optimize.search import Search
from drillcalc.studies.optimize.textbook import conflicts, textbook_optima
from drillcalc.units import HORSEPOWER, INCH
from drillcalc.well.arguments import possible
from drillcalc.well.measures import Measure
from drillcalc.well.models.values import RUNNING_FLOW_RATE
from drillcalc.well.models.well import Well

__all__ = [
    "CRITERIA",
    "HSI",
    "Design",
    "Dressing",
    "FlowBound",
    "Ideal",
    "Optimization",
    "Recommendation",
    "optimize",
    "with_nozzles",
]

HSI = Measure("hsi", (0.05 * HORSEPOWER / INCH**2, 50 * HORSEPOWER / INCH**2))
Dressing = Design  # its released name


@record
class FlowBound:
    """An end of the range of flow rate that holds whatever the nozzles."""

    flow_rate: FlowRate
    limited_by: str


@record(kw_only=True)
class Optimization(Judged):
    """The result of `optimize`. The verdict is that of `check` on the `recommended` design.

    There is none where `fix_first` lists limits that no nozzles or flow rate can keep, or where no
    flow rate is `feasible`, for the reasons in `conflicts`. The verdict is then `broken`.
    `recommendations` are the textbook optima.
    """

    method: str
    bit_depth: Depth
    mud_density: Density
    recommended: Recommendation | None
    reason: Message | None
    aims: request.Aims
    fix_first: tuple[Message, ...]
    max_pressure: Pressure
    max_power: Power | None
    corner_flow_rate: FlowRate | None
    fixed_flow_rate: FlowRate | None
    target_hsi: Hsi | None
    blanked_nozzles: int
    parasitic: Parasitic
    lowest_flow: FlowBound | None
    highest_flow: FlowBound | None
    present: Design | None
    feasible: bool
    recommendations: tuple[Recommendation, ...]
    conflicting_limits: tuple[str, ...]
    conflicts: tuple[Message, ...]
    well: Annotated[Well, INTERNAL] = field(repr=False, compare=False)  # at the design's depth
    curves: Annotated[PumpCurves, INTERNAL] = field(repr=False, compare=False)


def optimize(
    well: Well,
    flow_rate: float | None = None,
    *,
    hsi: float | None = None,
    count: int | None = None,
    blank: bool = False,
    inventory: Sequence[float] | None = None,
    to_depth: float | None = None,
    mud_density: float | None = None,
) -> Optimization:
    """The stock nozzles and flow rate to run, or the nozzles for a fixed `flow_rate` (m³/s).

    `hsi` (W/m²) is the target for a PDC bit, and adds that criterion to the textbook optima. The
    bit has `count` ports, one of them shut with `blank`; `inventory` lists every nozzle on the
    rig, in 32nds. `to_depth` (m) and `mud_density` (kg/m³) design for the end of the next run.

    Returns one recommended design with the reason and the verdict, the textbook optima, and the
    present bit.
    """
    planned = well if to_depth is None else next_run.drilled_to(well, to_depth)
    planned = planned if mud_density is None else next_run.weighted_to(planned, mud_density)
    envelope = request.build_envelope(well, planned)
    circuit, bit = envelope.circuit, envelope.bit
    fixed = (
        None if flow_rate is None else float(possible("flow_rate", flow_rate, RUNNING_FLOW_RATE))
    )
    target = None if hsi is None else float(possible("hsi", hsi, HSI))
    stock = bit.inventory if inventory is None else tuple(inventory)
    ports = request.port_count(bit, count)
    sets = request.bit_sets(well, bit, ports=ports, blank=blank, stock=stock)
    search = Search(envelope, sets, request.reamer_sets(well, bit), fixed)
    aims = request.design_aims(well, bit, ports=ports, blank=blank, hsi=target)

    optima = textbook_optima(search, target)
    advice = None
    if optima and not search.best_trip.broken:
        advice = recommend(search, aims, own_target=bool(target))
        if well.limits.max_risk is not None:
            from drillcalc.studies.optimize.within_risk import within_risk

            advice = within_risk(advice, search, aims, own_target=bool(target))
        found = audit_at(search.well(advice.case), advice.design.flow_rate)
    else:
        found = judge_rest(circuit.cells, circuit.hole) + search.best_trip
    advice = None if found.broken else advice
    names, reasons = ((), ()) if optima else conflicts(search)
    designs = {"recommended": advice.design} if advice else {}
    designs |= {f"textbook {CRITERIA[each.criterion]}": each for each in optima}
    return Optimization(
        name=well.name,
        **fields_with_conflict(found, names),
        method=well.method,
        bit_depth=planned.bit_depth,
        mud_density=planned.require_mud().density,
        recommended=advice.design if advice else None,
        reason=advice.reason if advice else None,
        aims=aims,
        fix_first=tuple(limit.breach() for limit in found.broken),
        max_pressure=envelope.max_pressure,
        max_power=envelope.max_power,
        corner_flow_rate=envelope.corner if envelope.max_power else None,
        fixed_flow_rate=fixed,
        target_hsi=target,
        blanked_nozzles=int(blank),
        parasitic=circuit.fit or tangent(circuit, fixed or envelope.best_flow("impact-force")),
        lowest_flow=_bound(search.allowed.lowest, search.allowed.lowest_by),
        highest_flow=_bound(search.allowed.highest, search.allowed.highest_by),
        present=_present(search, planned),
        feasible=bool(optima),
        recommendations=optima,
        conflicting_limits=names,
        conflicts=reasons,
        well=planned,
        curves=envelope.curves(),
        notes=(
            *(notes.aim_notes(aims, bit, own_target=bool(target)) if advice else ()),
            *(_advice_notes(planned, aims, advice, found) if advice else ()),
            *notes.target_notes(optima, None if advice and aims.min_hsi else target),
            *planning_notes(well),
            *notes.fit_notes(well, circuit.fit, designs),
            *next_run.next_run_notes(well, planned),
            *notes.stock_notes(search, count=count, ports=ports, stock=stock),
            *cleaning_notes(circuit.balanced(fixed or envelope.flow_rates[-1])),
            *(() if advice else circulation_notes(circuit.cells)),
            *formation_notes(planned, circuit.hole),
        ),
    )


def _present(search: Search, well: Well) -> Design | None:
    rate = search.flow_rate or well.pumps.output
    if not (rate and search.envelope.bit.area):
        return None
    return describe(
        search.circuit, well, rate, judge_trip(well, search.circuit.hole).named("broken")
    )


def _bound(rates: Array, names: list[str | None]) -> FlowBound | None:
    return FlowBound(rates.item(), names[0]) if names[0] and np.isfinite(rates.item()) else None


def _advice_notes(
    well: Well, aims: request.Aims, advice: Advice, found: Findings
) -> Iterator[Note]:
    yield from found.warnings()
    yield from advice.notes
    yield from notes.recommended_notes(well, aims, advice.design, advice.reserved)
    yield from notes.jet_notes(advice.design)
    yield from found.notes
