"""The course of a job as results: its stages, its steps, and how it ends."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from drillcalc.limits.schedule import JobLimits
from drillcalc.numerics.arrays import Array, array
from drillcalc.results import (
    Count,
    Density,
    Depth,
    FlowRate,
    Minutes,
    Pressure,
    StrokeRate,
    Volume,
    record,
)
from drillcalc.solver.displacement.job import Job
from drillcalc.solver.displacement.train import Train
from drillcalc.solver.volumes import Passage

_ROUNDING = 1e-7  # m³
_TRACE = 1e-3  # m³; less of a fluid than this is not listed
Side = Literal["string", "annulus", "out"]


@record
class PumpedStage:
    """A stage, and how much has been pumped in all when it starts and its front reaches each place.

    `bit` is the end of the string, and `surface` is the seabed without a riser. `out` is when the
    last of it has left. A place that it does not reach is None.
    """

    fluid: str
    density: Density
    volume: Volume
    strokes: Count | None
    flow_rate: FlowRate
    stroke_rate_each: StrokeRate | None
    start: Passage
    bit: Passage | None
    shoe: Passage | None
    surface: Passage | None
    out: Passage | None


@dataclass(frozen=True, slots=True)
class Front:
    """Where the leading end of a stage is."""

    side: Side
    md: Depth


@dataclass(frozen=True, slots=True)
class PumpingStep:
    """The well with `volume` pumped. Pressures and ECDs are without cuttings.

    The margins are the least over the open hole, pumping or stopped, before the user's own.
    """

    volume: Volume
    strokes: Count | None
    time: Minutes
    flow_rate: FlowRate
    return_rate: FlowRate
    standpipe_pressure: Pressure
    shoe_ecd: Density | None
    bit_ecd: Density
    fracture_margin: Density | None
    pore_margin: Density | None
    collapse_margin: Density | None
    returned_volume: Volume
    empty_volume: Volume
    string_level: Depth
    fluid: str
    fronts: dict[str, Front]


@record
class FreeFall:
    """The volumes pumped between which the string is not full, and the most that it reaches."""

    start: Volume
    end: Volume | None
    highest_return_rate: FlowRate
    deepest_level: Depth


@record
class Placement:
    """Where some of a fluid stands."""

    fluid: str
    side: Side
    top: Depth
    bottom: Depth


@record
class AtRest:
    """The well after the job, once a heavier string has fallen to its balance.

    `held_pressure` is what a float or the standpipe must hold against a heavier annulus.
    `further_returns` come back after the pumps stop.
    """

    held_pressure: Pressure
    string_level: Depth
    further_returns: Volume
    shoe_esd: Density | None
    bit_esd: Density
    fluids: tuple[Placement, ...]


def _labels(train: Train) -> list[str]:
    """The stages' names, numbered where a fluid is pumped again."""
    seen: Counter[str] = Counter()
    labels = []
    for name in train.names:
        seen[name] += 1
        labels.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return labels


def _shoe_and_bit(train: Train) -> tuple[float | None, float]:
    well = train.circuit.cells.well
    return well.shoe_depth if 0 < well.shoe_depth < well.total_depth else None, well.bit_depth


def pumped_stages(job: Job) -> Iterator[PumpedStage]:
    train, circuit = job.train, job.train.circuit
    well, (shoe, bit) = circuit.cells.well, _shoe_and_bit(train)
    stroke, to_surface = well.pumps.stroke_volume, circuit.lags_outside(0.0)
    to_shoe = np.nanmin(circuit.lags_outside(shoe)) if shoe and shoe < bit else np.inf

    def passage(pumped: float) -> Passage:
        return Passage(pumped, float(train.time_at(pumped)), pumped / stroke if stroke else None)

    def reaching(moved: float) -> Passage | None:
        pumped = float(job.history.pumped_at(array(moved - _ROUNDING))) + _ROUNDING
        return None if np.isnan(pumped) else passage(min(pumped, train.total))

    for index, label in enumerate(_labels(train)):
        start, volume = float(train.starts[index]), float(train.volumes[index])
        yield PumpedStage(
            fluid=label,
            density=train.fluids.get(train.names[index], well.require_mud()).density,
            volume=volume,
            strokes=passage(volume).strokes,
            flow_rate=float(train.flow_rates[index]),
            stroke_rate_each=well.pumps.speed_for(float(train.flow_rates[index])),
            start=passage(start),
            bit=reaching(start + circuit.string_lag),
            shoe=reaching(start + to_shoe),
            surface=reaching(start + to_surface.min()),
            out=reaching(start + volume + to_surface.max()),
        )


def pumping_steps(limits: JobLimits) -> Iterator[PumpingStep]:
    job = limits.job
    train, flow, pumped, moved = job.train, job.flow, job.pumped, job.moved
    circuit, labels, (shoe, bit) = train.circuit, _labels(train), _shoe_and_bit(train)
    stroke = circuit.cells.well.pumps.stroke_volume
    ecd = flow.ecd(flow.cells.grid.points([shoe or bit, bit]))
    columns: dict[str, Array | None] = {
        "volume": pumped,
        "strokes": pumped / stroke if stroke else None,
        "time": train.time_at(pumped),
        "flow_rate": flow.flow_rate,
        "return_rate": flow.return_rate,
        "standpipe_pressure": flow.standpipe_pressure,
        "shoe_ecd": ecd[:, 0] if shoe else None,
        "bit_ecd": ecd[:, 1],
        **{f"{side}_margin": limits.clearance(side) for side in ("fracture", "pore", "collapse")},
        "returned_volume": moved - moved[0],
        "empty_volume": moved - pumped,
        "string_level": circuit.depth_inside(moved - pumped),
    }
    lists: dict[str, Any] = {
        name: [None] * pumped.size if values is None else values.tolist()
        for name, values in columns.items()
    }
    lags = moved[:, None] - train.starts
    ends = array([circuit.string_lag, circuit.lags_outside(0.0)[-1]]) + _ROUNDING
    sides: tuple[Side, ...] = ("string", "annulus", "out")
    passed, depths = np.searchsorted(ends, lags).tolist(), circuit.depths(lags)[..., -1].tolist()
    for step, stage in enumerate(train.stage_at(pumped).tolist()):
        yield PumpingStep(
            **{name: values[step] for name, values in lists.items()},
            fluid=labels[stage],
            fronts={
                labels[each]: Front(sides[passed[step][each]], depths[step][each])
                for each in range(stage + 1)
            },
        )


def free_fall(job: Job) -> FreeFall | None:
    pumped, empty = job.history
    falling = np.flatnonzero(empty > 0)
    if not falling.size:
        return None
    return FreeFall(
        start=float(pumped[max(falling[0] - 1, 0)]),
        end=None if empty[-1] else float(pumped[falling[-1] + 1]),
        highest_return_rate=float(job.flow.return_rate[job.moved > job.pumped].max()),
        deepest_level=float(job.train.circuit.depth_inside(empty.max())),
    )


def at_rest(job: Job) -> AtRest:
    cells, train, (shoe, bit) = job.rest, job.train, _shoe_and_bit(job.train)
    points = cells.grid.points([shoe or bit, bit])
    ((at_shoe, at_bit),) = cells.equivalent_density(cells.static_pressure(points), points).tolist()
    return AtRest(
        held_pressure=max((cells.u_tube + cells.outlet.pumps_off_pressure).item(), 0.0),
        string_level=float(train.circuit.depth_inside(job.moved_at_rest - train.total)),
        further_returns=max(job.moved_at_rest - float(job.moved[-1]), 0.0),
        shoe_esd=at_shoe if shoe else None,
        bit_esd=at_bit,
        fluids=tuple(_placements(train, job.moved_at_rest)),
    )


def _placements(train: Train, moved: float) -> Iterator[Placement]:
    """Down the string and then down the annulus, by the way through the bit."""
    circuit = train.circuit
    turn, outlet = circuit.string_lag, float(circuit.lags_outside(0.0)[-1])
    fronts = moved - train.starts
    stages = [*zip(_labels(train), fronts - train.volumes, fronts, strict=True)]
    sides: tuple[tuple[Side, float, float, int], ...] = (
        ("string", 0.0, turn, -1),
        ("annulus", turn, outlet, 1),
    )
    for side, first, last, order in sides:
        for label, *ends in stages[::order]:
            lags = np.clip(ends, first, last)
            if lags[1] - lags[0] > _TRACE:
                top, bottom = np.sort(circuit.depths(lags)[:, -1]).tolist()
                yield Placement(label, side, top, bottom)
