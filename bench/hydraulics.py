"""Start-up, and the cost of a sweep."""

from collections.abc import Iterator

import numpy as np

import drillcalc
from bench.harness import API_WELL, Figure, cold, python, ratio

# pydantic and rich import lazily, so the parts that any program would use are named.
LIBRARIES = "import numpy, typer, yaml, rich.console; from pydantic import BaseModel"
POINTS, SINGLES = 10_000, 100


def measure() -> Iterator[Figure]:
    start_up = ratio(cold("hydraulics", API_WELL), python("-c", LIBRARIES), repeats=61)
    yield Figure("cold hydraulics / importing its libraries", start_up, 1.5)
    well = drillcalc.load(API_WELL)
    rates = drillcalc.to_si(np.linspace(100, 600, POINTS), "flow_rate")
    slower = ratio(
        lambda: [drillcalc.hydraulics(well, rate) for rate in rates[:: POINTS // SINGLES]],
        lambda: drillcalc.sweep(well, rates),
    )
    name = "single call / one point of a 10,000-point sweep"
    yield Figure(name, slower * POINTS / SINGLES, 100, at_least=True)
