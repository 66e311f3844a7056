"""The chance that each limit breaks: every sample of the well goes through the same judge."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from drillcalc.limits.circulation import binding, operating_limits, resting_limits
from drillcalc.limits.findings import Findings, Verdict, worst_verdict
from drillcalc.limits.formation import SIDES, static_fracture
from drillcalc.limits.limit import Limit, limit_phrase
from drillcalc.limits.planned import judge_plan
from drillcalc.limits.trips.audit import TRIP_NAMES, trip_limits, whole_trip
from drillcalc.limits.trips.tripping import Tripping, tripping
from drillcalc.messages import Caution
from drillcalc.numerics.arrays import Array, array, divide
from drillcalc.solver.cells import Cells, build_cells
from drillcalc.solver.circulation import Circulation, circulate
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.solver.sampling.cases import sampled_cells, sampled_flow
from drillcalc.solver.sampling.samples import Samples, draw, spread_notes, well_variables
from drillcalc.solver.sampling.variable import Variable
from drillcalc.well.models.well import Well

SAMPLES, FEWEST_SAMPLES, MOST_SAMPLES = 2000, 200, 50_000
# Ours: without `limits.max_risk`, a well is marginal once a limit lies inside its P10 to P90.
MARGINAL_RISK = 0.1
_BREAKS_TO_SEE = 20  # among the samples, at a chance of `max_risk`
_SPEED_SHARES = array([0.5, 1.0, 2.0])  # of the trip speed: these find the bit depths that matter
_FARTHEST = 10.0  # times its bound; a limit that is further off, or has no bound, counts as this
_SIDE_OF = {
    **{side: side for side in SIDES},
    **{name: side for side, name in TRIP_NAMES.items()},
    "break-circulation": "fracture",
}

# Reads named results, with the samples on their first axis, from a pass and its circulation.
Observer = Callable[[Samples, Circulation], dict[str, Array]]


def chance_text(chance: float, samples: int) -> str:
    """A share of the samples in words that claim no certainty.

    >>> [chance_text(chance, 2000) for chance in (0, 0.0015, 0.234, 1)]
    ['under 1 in 2,000', 'about 1 in 670', '23%', 'over 1,999 in 2,000']
    """
    if chance in (0, 1):
        return f"over {samples - 1:,} in {samples:,}" if chance else f"under 1 in {samples:,}"
    if chance < 0.01:
        return f"about 1 in {float(f'{1 / chance:.2g}'):,.0f}"
    return "over 99%" if chance > 0.99 else f"{chance:.{int(chance < 0.15)}%}"


@dataclass(frozen=True, kw_only=True, eq=False)
class RiskLimit(Limit):
    """A chance, found from so many samples, against the highest that is accepted."""

    samples: int

    def breach(self) -> Caution:
        chance = chance_text(float(self.value), self.samples)
        template = "{} is {}, above {} of {:g}%."
        return Caution(template, self.subject, chance, self.bound_name, 100 * self.bound)


@dataclass(frozen=True, eq=False)
class Trials:
    """A well as its file has it (`nominal`), and what the judge found in each of its samples.

    By limit, `margins` are shares of the bound in the tightest state, and `broken` is 1 or 0.
    """

    well: Well
    nominal: Findings
    variables: list[Variable]
    samples: Samples
    margins: dict[str, Array]
    broken: dict[str, Array]
    observed: dict[str, Array]

    @property
    def accepted(self) -> float:
        most = self.well.limits.max_risk
        return MARGINAL_RISK if most is None else most

    @cached_property
    def chances(self) -> dict[str, float]:
        """By limit, highest first. One that lacks data is here only if it is too high already."""
        found = {name: float(each.mean()) for name, each in self.broken.items()}
        return {
            name: chance
            for name, chance in sorted(found.items(), key=lambda item: -item[1])
            if name not in self.nominal.lacking or chance > self.accepted
        }

    @property
    def any_chance(self) -> float | None:
        """That at least one limit breaks; None if none could be checked."""
        if not self.chances:
            return None
        return float(np.max([*self.broken.values()], axis=0).mean())

    @property
    def shortfalls(self) -> dict[str, float]:
        """For each limit whose chance is too high, the share of its bound that is lacking."""
        return {
            name: -float(np.quantile(self.margins[name], self.accepted, method="lower"))
            for name, chance in self.chances.items()
            if chance > self.accepted
        }

    def verdict(self, name: str) -> Verdict:
        """On one limit's chance alone."""
        return worst_verdict((Findings((self._limit(name),)).verdict, "good"))

    def findings(self) -> Findings:
        """Each chance against `limits.max_risk`; or else against `MARGINAL_RISK` as advice."""
        if self.well.limits.max_risk is None:
            sound = (name for name in self.chances if name not in self.nominal.named("broken"))
            return Findings(tuple(map(self._limit, sound)))
        reason = "" if self.chances else "no other limit could be checked"
        if self.well.schedule:
            reason = "the `schedule` is not sampled"
        if 0 < self.accepted * self.samples.count < 1:
            reason = f"{self.samples.count:,} samples are too few to show so small a chance"
        notes = spread_notes(self.well, self.variables)
        return Findings(
            tuple(map(self._limit, self.chances)),
            {"max-risk": reason} if reason else {},
            tuple(note for note in notes if isinstance(note, Caution)),
        )

    def _limit(self, name: str) -> Limit:
        is_own = self.well.limits.max_risk is not None
        return RiskLimit(
            name="max-risk",
            subject=f"The chance of breaking the limit on {limit_phrase(name)}",
            bound_name="your maximum" if is_own else "our warning level",
            quantity="percent",
            value=array(self.chances[name]),
            bound=self.accepted,
            is_ceiling=True,
            advisory=not is_own,
            samples=self.samples.count,
        )


def judge_risk(well: Well) -> Findings:
    """The findings on `limits.max_risk`, from the samples that `risk` takes by default."""
    return run_trials(well).findings()


def run_trials(
    well: Well, count: int | None = None, seed: int = 0, observer: Observer | None = None
) -> Trials:
    """Judge `count` samples of a mud well in every state of `judge_plan` but the `schedule`."""
    cells = build_cells(well)
    hole, variables = open_hole(cells.grid), well_variables(cells)
    samples = draw(well, variables, count or _enough_samples(well.limits.max_risk), seed)
    rate = well.pumps.output or 0.0
    nominal = circulate(cells, rate) if well.can_circulate or observer else None
    trip = tripping(well) if hole and well.trip.speed and not well.returns.lines else None
    places = [build_cells(trip.well, md) for md in _bit_depths(trip, hole)] if trip and hole else []
    width = 4 * cells.grid.edges.size + (hole.points.md.size if hole else 0)
    margins, broken, observed = [], [], []
    for part in samples.in_passes(width):
        flow = sampled_flow(nominal, part) if nominal else None
        if flow and rate:
            limits = [*operating_limits(flow, hole), *resting_limits(flow.cells, hole, flow)]
        else:
            still = flow.cells.static if flow else sampled_cells(cells, part)
            limits = [*resting_limits(still, hole), *static_fracture(still, hole)]
        limits += _trip_limits(trip, places, part) if trip else ()
        least, crossed = _by_name(limits, part)
        margins.append(least)
        broken.append(crossed)
        observed.append(observer(part, flow) if observer and flow else {})
    return Trials(
        well, judge_plan(well), variables, samples, *map(_joined, (margins, broken, observed))
    )


def sampled_speeds(well: Well, samples: Samples) -> Array:
    """The peak trip speed (m/s) of each sample."""
    return array(np.full(samples.count, well.trip.speed) * samples.ratio("trip_speed"))


def _enough_samples(max_risk: float | None) -> int:
    wanted = math.ceil(_BREAKS_TO_SEE / max(max_risk, 1e-9)) if max_risk else 0
    return min(max(SAMPLES, wanted), MOST_SAMPLES)


def _bit_depths(trip: Tripping, hole: OpenHole) -> list[float]:
    """Where a trip is tightest on each side of the window, when it is slower and faster too."""
    speeds = _SPEED_SHARES * (trip.well.trip.speed or 0.0)
    return sorted({md for _, depths in whole_trip(trip, hole, speeds) for md in depths.tolist()})


def _trip_limits(trip: Tripping, places: list[Cells], samples: Samples) -> Iterator[Limit]:
    speeds = sampled_speeds(trip.well, samples)
    for cells in places:
        for limit in trip_limits(trip, sampled_cells(cells, samples), speeds):
            yield replace(limit, name=TRIP_NAMES[limit.name])


def _by_name(
    limits: Iterable[Limit], samples: Samples
) -> tuple[dict[str, Array], dict[str, Array]]:
    """For each name and sample, the least margin and whether it is broken."""
    margins: dict[str, Array] = {}
    broken: dict[str, Array] = {}
    for limit in binding(limits):
        if side := _SIDE_OF.get(limit.name):
            # The whole curve shifts, so its tightest depth stays where it is.
            limit = replace(limit, bound=limit.bound + samples.offset(side))
        least = margins.get(limit.name, np.full(samples.count, _FARTHEST))
        margins[limit.name] = np.minimum(least, margin_share(limit))
        broken[limit.name] = np.maximum(broken.get(limit.name, 0 * least), limit.broken)
    return margins, broken


def margin_share(limit: Limit) -> Array:
    """A limit's margin as a share of its bound."""
    return divide(limit.margin, np.abs(limit.bound), _FARTHEST)


def _joined(parts: list[dict[str, Array]]) -> dict[str, Array]:
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
