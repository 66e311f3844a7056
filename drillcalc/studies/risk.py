"""How likely each limit is to break, and which input to measure first."""

from collections.abc import Iterator
from dataclasses import field
from functools import partial
from typing import Annotated, NamedTuple

import numpy as np

from drillcalc.limits.findings import Unchecked, Verdict, worst_verdict
from drillcalc.limits.risk import FEWEST_SAMPLES, MOST_SAMPLES, Trials, run_trials, sampled_speeds
from drillcalc.limits.trips.states import swing
from drillcalc.limits.trips.tripping import Tripping, tripping
from drillcalc.messages import Assumption, Caution, Note
from drillcalc.numerics.arrays import Array, array
from drillcalc.numerics.sampling import variance_shares
from drillcalc.results import INTERNAL, Density, FlowRate, Pressure, Ratio, Result, Velocity, record
from drillcalc.solver.cells import build_cells
from drillcalc.solver.circulation import Circulation
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.solver.sampling.cases import sampled_cells
from drillcalc.solver.sampling.samples import Samples, spread_notes
from drillcalc.solver.sampling.variable import Variable
from drillcalc.well.arguments import flow_rate_of, possible
from drillcalc.well.errors import option_error
from drillcalc.well.models.values import TRIP_SPEED
from drillcalc.well.models.well import Well

_PERCENTILES = (10, 50, 90)
_PROFILE_POINTS = 25


@record
class PressureBand:
    """One sample in ten is below `p10`, and one in ten above `p90`."""

    p10: Pressure
    p50: Pressure
    p90: Pressure


@record
class DensityBand:
    """The same for an equivalent density."""

    p10: Density
    p50: Density
    p90: Density


@record
class LimitRisk:
    """The share of samples that break a limit, and the input that moves its margin most.

    `verdict` is the worse of that on the file's own values and that on the probability. A
    `partial` limit lacks some of its data, so its true probability may be higher.
    """

    name: str
    probability: Ratio
    verdict: Verdict
    driver: str | None
    partial: bool


@record
class Driver:
    """An input's share of the variance of an output. One output's shares add up to 1."""

    input: str
    output: str
    share: Ratio


class BandProfile(NamedTuple):
    """P10, P50 and P90 (kg/m³) along a first axis, at measured depths (m)."""

    md: Array
    ecd: Array  # with any cuttings
    static: Array


@record(kw_only=True)
class Risk(Result):
    """The result of `risk`. `probability` is that of breaking at least one limit.

    The `output` of `measure_first` is the limit that is most in doubt, or else `bit_ecd`.
    """

    verdict: Verdict
    limits_broken: tuple[str, ...]
    limits_marginal: tuple[str, ...]
    probability: Ratio | None
    max_risk: Ratio | None
    limits: tuple[LimitRisk, ...]
    unchecked: tuple[Unchecked, ...]
    standpipe_pressure: PressureBand
    bit_ecd: DensityBand
    shoe_ecd: DensityBand | None = None
    standpipe_pressure_with_cuttings: PressureBand | None = None
    bit_ecd_with_cuttings: DensityBand | None = None
    shoe_ecd_with_cuttings: DensityBand | None = None
    static_emw: DensityBand
    surge: DensityBand | None = None
    swab: DensityBand | None = None
    measure_first: Driver | None
    drivers: tuple[Driver, ...]
    inputs: tuple[Variable, ...]
    method: str
    flow_rate: FlowRate
    trip_speed: Velocity | None
    samples: int
    seed: int
    profile: Annotated[BandProfile, INTERNAL] = field(repr=False, compare=False)
    hole: Annotated[OpenHole | None, INTERNAL] = field(repr=False, compare=False)
    trials: Annotated[Trials, INTERNAL] = field(repr=False, compare=False)


def risk(
    well: Well,
    *,
    samples: int | None = None,
    seed: int = 0,
    flow_rate: float | None = None,
    speed: float | None = None,
) -> Risk:
    """Sample the well's uncertain inputs, and judge every sample as `check` would.

    Args:
        well: A mud well. Its `uncertainty` block changes the default spreads.
        samples: From 200 to 50,000. By default 2,000, or more for a small `limits.max_risk`.
        seed: The same seed gives the same samples.
        flow_rate: In m³/s, in place of the file's.
        speed: A peak trip speed (m/s), in place of `trip.speed`.

    Returns:
        The chance that each limit breaks; P10, P50 and P90 of pressure, ECD, surge and swab; and
        the inputs ranked by their share of each spread.
    """
    if samples is not None and not FEWEST_SAMPLES <= samples <= MOST_SAMPLES:
        fix = f"give from {FEWEST_SAMPLES} to {MOST_SAMPLES}"
        raise option_error("--samples", f"{samples} is out of range", fix)
    if seed < 0:
        raise option_error("--seed", "cannot be negative", "give 0 or more")
    well = _as_run(well, flow_rate, speed)
    trip = tripping(well) if well.trip.speed and (speed or not well.returns.lines) else None
    top = well.shoe_depth if 0 < well.shoe_depth < well.total_depth else well.total_depth / 50
    md = np.linspace(top, well.total_depth, _PROFILE_POINTS)
    trials = run_trials(well, samples, seed, partial(_observe, trip, md))
    outputs = {name: each for name, each in trials.observed.items() if each.ndim == 1}
    shares = _shares(trials.samples, outputs)
    by_limit = _shares(trials.samples, trials.margins)
    found = trials.nominal + trials.findings()
    bands = {
        name: (PressureBand if "pressure" in name else DensityBand)(*_band(values).tolist())
        for name, values in outputs.items()
    }
    return Risk(
        name=well.name,
        verdict=found.verdict,
        limits_broken=found.named("broken"),
        limits_marginal=found.named("marginal"),
        probability=trials.any_chance,
        max_risk=well.limits.max_risk,
        limits=tuple(_limit_risks(trials, by_limit)),
        unchecked=found.unchecked,
        **bands,  # type: ignore[arg-type]
        measure_first=_measure_first(trials, by_limit, shares),
        drivers=tuple(
            Driver(name, output, share)
            for output, ranked in shares.items()
            for name, share in ranked.items()
        ),
        inputs=trials.samples.variables,
        method=well.method,
        flow_rate=well.pumps.output or 0.0,
        trip_speed=well.trip.speed if trip else None,
        samples=trials.samples.count,
        seed=seed,
        profile=BandProfile(md, *(_band(trials.observed[name]) for name in ("ecds", "statics"))),
        hole=open_hole(build_cells(well).grid),
        trials=trials,
        notes=(*found.warnings(), *_notes(trials), *found.notes),
    )


def _as_run(well: Well, flow_rate: float | None, speed: float | None) -> Well:
    """The well with the flow rate and the trip speed that were asked for."""
    well.require_mud()
    pumps = well.pumps.model_copy(
        update={"flow_rate": flow_rate_of(well, flow_rate), "speed": None}
    )
    trip = well.trip
    if speed is not None:
        trip = trip.model_copy(update={"speed": float(possible("speed", speed, TRIP_SPEED))})
    return well.model_copy(update={"pumps": pumps, "trip": trip})


def _observe(
    trip: Tripping | None, md: Array, samples: Samples, flow: Circulation
) -> dict[str, Array]:
    """The banded fields of `Risk` for each sample, and `ecds` and `statics` at the depths `md`."""
    cells, well = flow.cells, flow.cells.well
    points = cells.grid.points([well.bit_depth, well.shoe_depth, *md])
    clean, laden = flow.ecd(points), flow.transport.ecd(points)
    static = cells.equivalent_density(cells.static_pressure(points), points)
    found = {"standpipe_pressure": flow.standpipe_pressure, "static_emw": static[..., 0]}
    if well.drilling.rop:
        found["standpipe_pressure_with_cuttings"] = flow.standpipe_pressure_with_cuttings
    for index, place in enumerate(("bit", "shoe")[: 1 + (0 < well.shoe_depth < well.total_depth)]):
        found[f"{place}_ecd"] = clean[..., index]
        if well.drilling.rop:
            found[f"{place}_ecd_with_cuttings"] = laden[..., index]
    if trip:
        moved, speeds = (
            sampled_cells(build_cells(trip.well), samples),
            sampled_speeds(well, samples),
        )
        bit = moved.grid.points([well.bit_depth])
        highest, lowest = swing(trip.mover(moved), np.stack([speeds, -speeds]), bit)
        found["surge"] = highest[trip.ways].max(axis=0)[..., 0]
        found["swab"] = lowest[trip.ways].min(axis=0)[..., 0]
    found = {name: values + np.zeros(samples.count) for name, values in found.items()}
    whole = np.zeros((samples.count, 1))
    return found | {"ecds": laden[..., 2:] + whole, "statics": static[..., 2:] + whole}


def _band(values: Array) -> Array:
    return array(np.percentile(values, _PERCENTILES, axis=0))


def _shares(samples: Samples, results: dict[str, Array]) -> dict[str, dict[str, float]]:
    return variance_shares(samples.scores, samples.groups, results)


def _limit_risks(trials: Trials, shares: dict[str, dict[str, float]]) -> Iterator[LimitRisk]:
    for name, chance in trials.chances.items():
        yield LimitRisk(
            name=name,
            probability=chance,
            verdict=worst_verdict(
                (trials.nominal.verdicts.get(name, "good"), trials.verdict(name))
            ),
            driver=next(iter(shares.get(name, ())), None),
            partial=name in trials.nominal.lacking,
        )


def _measure_first(
    trials: Trials, by_limit: dict[str, dict[str, float]], by_output: dict[str, dict[str, float]]
) -> Driver | None:
    in_doubt = [name for name, chance in trials.chances.items() if 0 < chance < 1]
    in_doubt.sort(key=lambda name: abs(trials.chances[name] - 0.5))
    choices = [(name, by_limit.get(name)) for name in in_doubt]
    choices += [(name, by_output.get(name)) for name in ("bit_ecd", "standpipe_pressure")]
    for output, ranked in choices:
        if ranked:
            name = next(iter(ranked))
            return Driver(name, output, ranked[name])
    return None


def _notes(trials: Trials) -> Iterator[Note]:
    yield from spread_notes(trials.well, trials.variables)
    if trials.well.schedule:
        yield Caution(
            "The chances leave out the `schedule`, which is judged only on the file's own values. "
            "See its margins with `drillcalc displace`."
        )
    if not trials.samples.variables:
        yield Caution("No input has a spread, so every sample is the same well.")
    yield Assumption(
        "Each input is normal on either side of its P50, is held to what is physical, and is the "
        "same all down the well. Mistakes, such as a wrong nozzle, are not included."
    )
