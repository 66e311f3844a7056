"""The catalogue's rows, in SI."""

import csv
from functools import cache
from pathlib import Path
from typing import Annotated

from drillcalc.results import Density, Diameter, FlowRate, Power, Pressure, StrokeRate, record
from drillcalc.units import (
    FOOT,
    GALLON_PER_MINUTE,
    HORSEPOWER,
    INCH,
    MINUTE,
    POUND,
    POUND_PER_GALLON,
    PSI,
)

NominalWeight = Annotated[float, "nominal_weight"]
_WATER = 8.34 * POUND_PER_GALLON


@record
class ListedCasing:
    """Casing of one outside diameter and nominal weight."""

    kind: str
    od: Diameter
    weight: NominalWeight
    id: Diameter


@record
class ListedPipe(ListedCasing):
    """Drill pipe or HWDP, with one common tool joint."""

    connection: str
    joint_od: Diameter
    joint_id: Diameter
    joint_length: Diameter


@record
class ListedPump:
    """A triplex pump with one size of liner."""

    kind: str
    model: str
    maker: str
    input_power: Power
    stroke: Diameter
    max_speed: StrokeRate
    liner: Diameter
    max_pressure: Pressure


@record
class ListedTool:
    """A typical `loss` at `flow_rate` and `density`, with its range and its `basis`."""

    kind: str
    od: Diameter
    loss: Pressure
    low_loss: Pressure
    high_loss: Pressure
    flow_rate: FlowRate
    density: Density
    basis: str


_BASES = {
    "makers": "the median and range of makers' figures",
    "one maker": "one maker's figure; the range is ours",
    "any size": "makers' no-load figures for all sizes; the flow rate is ours",
    "as rss": "ours: as a rotary steerable, for lack of makers' figures",
}


def _read(name: str) -> list[dict[str, str]]:
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def _inches(row: dict[str, str], *keys: str) -> dict[str, float]:
    return {key: float(row[key]) * INCH for key in keys}


@cache
def casings() -> tuple[ListedCasing, ...]:
    """Every casing, by size and then weight."""
    return tuple(
        ListedCasing(
            kind="casing", weight=float(row["weight"]) * POUND / FOOT, **_inches(row, "od", "id")
        )
        for row in _read("casing.csv")
    )


@cache
def pipes() -> tuple[ListedPipe, ...]:
    """Every drill pipe, and then every HWDP."""
    return tuple(
        ListedPipe(
            kind=row["kind"],
            weight=float(row["weight"]) * POUND / FOOT,
            connection=row["connection"],
            **_inches(row, "od", "id", "joint_od", "joint_id", "joint_length"),
        )
        for row in _read("drill_pipe.csv")
    )


@cache
def pumps() -> tuple[ListedPump, ...]:
    """Every pump, with each of its liners."""
    return tuple(
        ListedPump(
            kind="pump",
            model=row["model"],
            maker=row["maker"],
            input_power=float(row["power"]) * HORSEPOWER,
            max_speed=float(row["speed"]) / MINUTE,
            max_pressure=float(row["pressure"]) * PSI,
            **_inches(row, "stroke", "liner"),
        )
        for row in _read("pumps.csv")
    )


@cache
def tools() -> tuple[ListedTool, ...]:
    """Every typical tool."""
    return tuple(
        ListedTool(
            kind=row["kind"],
            od=float(row["od"]) * INCH,
            loss=float(row["loss"]) * PSI,
            low_loss=float(row["low"]) * PSI,
            high_loss=float(row["high"]) * PSI,
            flow_rate=float(row["flow_rate"]) * GALLON_PER_MINUTE,
            density=_WATER,
            basis=_BASES[row["basis"]],
        )
        for row in _read("tools.csv")
    )
