"""A million-row log through `monitor` and `calibrate`, against one pass of the csv module."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import drillcalc
from bench.harness import WELLS, Figure, cold, python, ratio

ROWS, STAND = 1_000_000, 3600
WELL = WELLS / "land.yaml"
READ = "import csv, sys\nfor row in csv.reader(open(sys.argv[1], newline='')): pass"
HEADER = (
    "time,hole_depth_ft,bit_depth_ft,spp_psi,flow_gpm,temp_in_F,temp_out_F,rop_ft_h,hookload_klbf"
)


def write_log(path: Path) -> None:
    """A row a second: connections, pump ramps and drilling from 3600 to 9800 ft, with noise."""
    random, start = np.random.default_rng(0), datetime(2024, 3, 14)
    rates = np.linspace(0.0, 700.0, 36)
    pressures = {}
    for depth in (3600, 9800):
        well = drillcalc.load(WELL, [f"bit.depth={depth}"])
        sweep = drillcalc.sweep(well, drillcalc.to_si(rates, "flow_rate")).sweep
        pressures[depth] = [drillcalc.from_si(at.standpipe_pressure, "pressure") for at in sweep]
    with path.open("w") as stream:
        print(HEADER, file=stream)
        # A stand at a time: a child process starts with its parent's peak memory.
        for first in range(0, ROWS, STAND):
            second = np.arange(min(STAND, ROWS - first))
            drilled = (first + STAND * np.clip((second - 900) / 2600, 0, 1)) / (ROWS + STAND)
            hole, drilling = 3600 + 6200 * drilled, (second > 900) & (second < 3500)
            noise = random.normal(1, 0.005, (2, second.size))
            flow = np.interp(second, [300, 420, 3540, 3600], [0, 620, 620, 0])
            top, bottom = (np.interp(flow, rates, each) for each in pressures.values())
            pressure = (top + (bottom - top) * drilled + 30 * (flow > 0)) * noise[0]
            columns = (hole, hole - 10 * ~drilling, pressure, flow * noise[1], 31 * drilling)
            for at, *values in np.column_stack([first + second, *columns]).tolist():
                cells = "{:.2f},{:.2f},{:.2f},{:.2f},95.12,110.34,{:.2f},215.67".format(*values)
                print(f"{start + timedelta(seconds=at)},{cells}", file=stream)


def measure() -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        log = Path(folder) / "log.csv"
        write_log(log)
        for name, action in {
            "monitor": cold("monitor", WELL, log),
            "monitor with CSV rows": cold("monitor", WELL, log, "-o", Path(folder) / "rows.csv"),
            "calibrate": cold("calibrate", WELL, log, "-o", Path(folder) / "well.yaml"),
        }.items():
            yield Figure(f"million-row {name}, memory", action(), 500, "MB")
            slower = ratio(action, python("-c", READ, log), repeats=3)
            yield Figure(f"million-row {name} / csv module", slower, 5)
