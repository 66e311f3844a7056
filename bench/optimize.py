"""`optimize` and `window` from a cold start, also on a well with a long survey."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from bench.harness import API_WELL, WELLS, Figure, against_hydraulics

STATIONS = 400


def _long_survey() -> str:
    depths = np.linspace(0, 9800, STATIONS)
    angles = np.clip((depths - 4000) / 80, 0, 50) + 0.3 * (1 + np.sin(depths / 70))
    rows = (f"{md:.1f},{angle:.2f},135" for md, angle in zip(depths, angles, strict=True))
    return "\n".join(["md,inc,azi", *rows])


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        survey = Path(folder, "survey.csv")
        survey.write_text(_long_survey())
        surveyed = (WELLS / "land.yaml", "--set", f"survey={survey}")
        for name, command in (("optimize", "optimize"), ("window, 100 depths", "window")):
            yield against_hydraulics(name, 2, command, API_WELL, "--set", "drilling.rop=60")
            yield against_hydraulics(f"{name}, {STATIONS} stations", 2, command, *surveyed)
