"""The circulating system over a range of flow rates, in one pass of the solver."""

from collections.abc import Iterator, Sequence
from itertools import chain, groupby
from operator import attrgetter

import numpy as np

from drillcalc.limits.circulation import (
    binding,
    circulation_lacks,
    operating_limits,
    resting_limits,
)
from drillcalc.limits.cleaning_notes import cleaning_notes
from drillcalc.limits.findings import Verdict, broken_by_case
from drillcalc.limits.formation import underbalance_notes
from drillcalc.limits.limit import limit_phrase
from drillcalc.messages import Caution
from drillcalc.numerics.arrays import Array
from drillcalc.numerics.passes import passes
from drillcalc.physics.bit import power_per_area
from drillcalc.results import Density, FlowRate, Hsi, Power, Pressure, Result, from_columns, record
from drillcalc.solver.cells import build_cells
from drillcalc.solver.circulation import Circulation, circulate
from drillcalc.solver.losses import Losses, loss_parts
from drillcalc.solver.notes import formation_notes, state_notes
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.well.arguments import possible
from drillcalc.well.models.values import FLOW_RATE
from drillcalc.well.models.well import Well

_SAMPLES = 50  # flow rates at which the warnings are judged


@record
class SweepPoint:
    """One flow rate. `ecd` is at the bit; `fracture_margin`, with any cuttings, is the least."""

    flow_rate: FlowRate
    standpipe_pressure: Pressure
    hydraulic_power: Power
    ecd: Density
    losses: Losses
    hsi: Hsi | None
    fracture_margin: Density | None
    limits_broken: tuple[str, ...]
    limits_marginal: tuple[str, ...]
    verdict: Verdict
    standpipe_pressure_with_cuttings: Pressure | None


@record(kw_only=True)
class Sweep(Result):
    """The result of `sweep`."""

    method: str
    max_pressure: Pressure | None
    sweep: tuple[SweepPoint, ...]


def sweep(well: Well, flow_rates: Sequence[float] | Array) -> Sweep:
    """Standpipe pressure, its parts and ECD at each of these `flow_rates` (m³/s).

    Returns a point for each flow rate, in their order, each with the verdict of `hydraulics`.
    """
    rates = possible("flow_rates", flow_rates, FLOW_RATE).ravel()
    cells = build_cells(well)
    hole = open_hole(cells.grid)
    width = cells.grid.edges.size + (hole.points.md.size if hole else 0)
    parts = passes(rates, width)
    points = tuple(chain.from_iterable(_points(circulate(cells, part), hole) for part in parts))
    sampled = circulate(cells, np.linspace(rates.min(), rates.max(), min(rates.size, _SAMPLES)))
    return Sweep(
        name=well.name,
        method=well.method,
        max_pressure=well.pumps.max_pressure,
        sweep=points,
        notes=(
            *_breaches(points),
            *underbalance_notes(cells, hole),
            *state_notes(sampled),
            *cleaning_notes(sampled),
            *formation_notes(well, hole),
        ),
    )


def _points(flow: Circulation, hole: OpenHole | None) -> list[SweepPoint]:
    well, nothing = flow.cells.well, [None] * flow.flow_rate.size
    judged = [*operating_limits(flow, hole), *resting_limits(flow.cells, hole, flow)]
    fracture = [limit.clearance for limit in judged if limit.name == "fracture"]
    broken = broken_by_case(binding(judged), flow.flow_rate.size)
    advice = broken_by_case((each for each in judged if each.advisory), flow.flow_rate.size)
    checked = {limit.name for limit in binding(judged)} - circulation_lacks(well, hole).keys()
    marginal: list[tuple[str, ...]] = []
    verdicts: list[Verdict] = []
    for (failed, doubted), run in groupby(zip(broken, advice, strict=True)):
        count = len(list(run))
        marginal += [tuple(name for name in doubted if name not in failed)] * count
        sound: Verdict = "good" if checked else "unchecked"
        verdict: Verdict = "broken" if failed else "marginal" if doubted else sound
        verdicts += [verdict] * count
    ecd = flow.ecd(flow.cells.grid.points([well.bit_depth]))[..., 0]
    power = flow.bit_loss * flow.bit_flow_rate
    return from_columns(
        SweepPoint,
        flow.flow_rate.tolist(),
        flow.standpipe_pressure.tolist(),
        flow.hydraulic_power.tolist(),
        ecd.tolist(),
        from_columns(Losses, *map(_listed, loss_parts(flow))),
        power_per_area(power, well.bit.size).tolist() if well.bit else nothing,
        np.min(np.broadcast_arrays(*fracture), axis=0).tolist() if fracture else nothing,
        broken,
        marginal,
        verdicts,
        flow.standpipe_pressure_with_cuttings.tolist() if well.drilling.rop else nothing,
    )


def _listed(loss: Array) -> list[float]:
    """Most wells have several losses that are zero throughout, and those can share one number."""
    return loss.tolist() if loss.any() else [0.0] * loss.size


def _breaches(points: Sequence[SweepPoint]) -> Iterator[Caution]:
    rates: dict[str, list[float]] = {}
    for names, run in groupby(points, attrgetter("limits_broken")):
        found = [point.flow_rate for point in run] if names else []
        for name in names:
            rates.setdefault(name, []).extend(found)
    for name, found in rates.items():
        span = "at {1:flow_rate}" if len(set(found)) == 1 else "from {1:flow_rate} to {2:flow_rate}"
        yield Caution(
            f"The limit of {{0}} is broken {span}.", limit_phrase(name), min(found), max(found)
        )
