"""Every report gives the speed of each pump, which is what a driller sets."""

import math
import re

import pytest

from tests.wells import WELLS

LAND = WELLS / "land.yaml"
# Two triplex pumps with 6 in liners and a 12 in stroke, at 97%; a gallon is 231 in³.
GALLONS_PER_STROKE = 3 * math.pi / 4 * 6**2 * 12 / 231 * 0.97
SCHEDULE = ("--set", "schedule=[{fluid: mud, volume: 50, flow_rate: 400}]")


@pytest.mark.parametrize(
    ("command", "rows"),
    [(("optimize",), "recommendations"), (("mpd",), "steps"), (("displace", *SCHEDULE), "stages")],
)
def test_each_pump_takes_its_share_of_the_flow(run, command, rows):
    for row in run(*command, LAND, "--format=json").json[rows]:
        each = row["flow_rate"] / 2 / GALLONS_PER_STROKE
        assert row["stroke_rate_each"] == pytest.approx(each, rel=1e-4)


def test_the_ramp_prints_the_speed_that_the_file_gives(run):
    assert re.search(r"^ +615 +72 ", run("mpd", LAND).out, re.MULTILINE)


@pytest.mark.parametrize("limit", range(4100, 4300, 25))
def test_the_recommended_speed_is_never_rounded_past_a_limit(run, limit):
    rating = ("--set", f"pumps.max_pressure={limit}")
    out = run("optimize", LAND, *rating).out
    nozzles = re.search(r"^Nozzles +(.+)", out, re.MULTILINE)[1]
    speed = re.search(r"^Pump speed +([\d.]+) spm on each of 2 pumps", out, re.MULTILINE)[1]
    design = ("--set", f"bit.nozzles={nozzles}", "--set", f"pumps.speed={speed}")
    assert run("check", LAND, *rating, *design).code == 0
