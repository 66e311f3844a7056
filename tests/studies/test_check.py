"""`drillcalc check`: verdicts, exit codes and formats."""

import csv
import io
import itertools
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pytest import approx

from drillcalc.studies.check import check, check_files
from drillcalc.studies.hydraulics import hydraulics
from drillcalc.studies.surge import surge
from drillcalc.units import from_si
from drillcalc.well.load import read_source
from tests.wells import PLAIN, WELLS, plain_well, random_well

FORMATION = """formation=[{tvd: 0, pore: 10, collapse: 10.5, fracture: 15},
  {tvd: 10000, pore: 10, collapse: 10.5, fracture: 15}]"""
WEAK = PLAIN.replace("max_pressure: 5000", "max_pressure: 1000")


def failures(*settings):
    found = check(plain_well(FORMATION, *settings))
    return {finding.name: finding for finding in found.findings if finding.severity == "fail"}


@pytest.fixture
def folder(run):
    Path("wells/deep").mkdir(parents=True)
    for name, text in (("a.yaml", PLAIN), ("b.yaml", "hole: ["), ("deep/c.YML", WEAK)):
        Path("wells", name).write_text(text)
    Path("wells/notes.txt").write_text("not a well")
    return "wells"


@pytest.mark.parametrize(
    ("names", "settings"),
    [
        (set(), ["trip.speed=30", "drilling.rop=30", "pumps.max_power=2000"]),
        ({"pump-pressure"}, ["pumps.max_pressure=2000"]),
        ({"pump-pressure"}, ["limits.pressure_margin=3000"]),
        ({"pump-power"}, ["pumps.max_power=300"]),
        ({"pump-maximum-flow"}, ["pumps.max_flow_rate=399"]),
        ({"tool-minimum-flow"}, ["string[1].tool={min_flow_rate: 401}"]),
        ({"fracture"}, ["mud.density=14.9"]),
        ({"fracture"}, ["limits.fracture_margin=2.8"]),
        ({"collapse"}, ["mud.density=10.4"]),
        ({"pore", "collapse"}, ["mud.density=9.9"]),
        ({"pore"}, ["limits.pore_margin=2.1"]),
        ({"swab-collapse"}, ["mud.density=10.6", "trip.speed=30"]),
        ({"surge", "cleaning"}, ["mud.density=14.4", "pumps.flow_rate=100", "trip.speed=250"]),
        ({"cleaning"}, ["drilling.rop=200", "pumps.flow_rate=120"]),
        ({"max-ecd"}, ["limits.max_ecd=12.2"]),
        ({"min-annular-velocity"}, ["limits.min_annular_velocity=200"]),
        ({"min-hsi"}, ["limits.min_hsi=6"]),
        ({"max-hsi"}, ["limits.max_hsi=3"]),
    ],
)
def test_each_limit_can_fail(names, settings):
    assert set(failures(*settings)) == names


def test_a_finding_has_its_value_limit_and_depth():
    finding = failures("limits.min_annular_velocity=200")["min-annular-velocity"]
    assert from_si(finding.value, "velocity") == approx(24.51 * 400 / (8.835**2 - 25), rel=1e-4)
    assert from_si(finding.limit, "velocity") == approx(200)
    assert from_si(finding.depth, "depth") == approx(6000)


@pytest.mark.parametrize("seed", range(15))
def test_check_agrees_with_hydraulics_and_surge(seed):
    well = random_well(seed, "drilling.rop=80", "trip.speed=150")
    broken = {each.name: each for each in check(well).findings if each.severity == "fail"}
    tripping = {name for name in broken if name.startswith(("surge", "swab"))}
    assert set(broken) - tripping == set(hydraulics(well).limits_broken)
    assert len(tripping) >= len(surge(well, well.trip.speed).limits_broken)


def test_surge_is_judged_where_the_collars_pass_a_weak_shoe():
    weak = "formation=[{tvd: 6000, pore: 9, fracture: 12.1}, {tvd: 6100, pore: 9, fracture: 16}]"
    well = plain_well(weak, "trip.speed=100")
    finding = failures(weak, "trip.speed=100")["surge"]
    at_shoe = surge(well, well.trip.speed, bit_depth=well.shoe_depth)
    assert finding.value == approx(at_shoe.margins.fracture.value)
    assert finding.value > surge(well, well.trip.speed).margins.fracture.value


def test_what_lacks_data_is_never_passed():
    found = check(plain_well())
    assert found.passed == ("pump-pressure",)
    names = {limit.name for limit in found.unchecked}
    assert names >= {"fracture", "pore", "surge", "swab-pore", "cleaning", "pump-power"}


@pytest.mark.parametrize("lack", ["pumps.flow_rate=", "pumps.flow_rate=0", "bit.nozzles="])
def test_a_well_that_cannot_circulate_is_still_checked_at_rest(lack):
    found = check(plain_well(FORMATION, lack, "limits.max_ecd=13", "drilling.rop=50"))
    assert found.passed == ("pore", "collapse")
    assert {"max-ecd", "cleaning", "fracture"} <= {limit.name for limit in found.unchecked}
    assert set(failures(lack, "mud.density=15.5")) == {"fracture"}


def test_a_formation_table_that_stops_short_is_listed():
    found = check(plain_well("formation=[{tvd: 6000, pore: 10, fracture: 15}]"))
    assert "uncovered-hole" in {limit.name for limit in found.unchecked}


def test_a_gas_well_is_judged_by_its_gas_rate(run):
    assert run("check", WELLS / "air.yaml").code == 0
    result = run("check", WELLS / "air.yaml", "--set", "gas.rate=500", "--format", "json")
    assert result.code == 1
    assert "angel-rate" in {finding["name"] for finding in result.json["files"][0]["findings"]}


def test_one_bad_file_never_stops_the_rest(run, folder):
    result = run("check", folder, "missing.yaml", "--format", "json")
    assert result.code == 2
    assert [file["status"] for file in result.json["files"]] == ["pass", "error", "fail", "error"]
    assert "b.yaml" in result.err
    finding = result.json["files"][2]["findings"][0]
    assert (finding["limit"], result.json["units"][finding["quantity"]]) == (1000, "psi")


def test_exit_codes_patterns_and_strictness(run, folder):
    assert run("check", "wells/a.*").code == 0
    assert run("check", "wells/a.yaml", "wells/**/c.*").code == 1
    assert run("check", "wells/z*.yaml").code == 2
    odd = ("wells/a.yaml", "--set", "mud={density: 12, pv: 20, yp: 10}")
    assert (run("check", *odd).code, run("check", *odd, "--strict").code) == (0, 1)


def test_the_listing_has_one_line_for_each_well(run, folder):
    lines = run("check", folder).out.splitlines()
    heads = [line.split()[0] for line in lines[2:] if not line.startswith(" ")]
    assert heads == ["PASS", "ERROR", "FAIL"]
    assert max(map(len, lines)) <= 80


def test_csv_and_junit_carry_the_findings(run, folder):
    rows = list(csv.DictReader(io.StringIO(run("check", folder, "--format", "csv").out)))
    (failure,) = [row for row in rows if row["result"] == "fail"]
    assert (failure["name"], failure["limit"], failure["unit"]) == (
        "pump-pressure",
        "1000.0",
        "psi",
    )
    Path("wells/é&'.yaml").write_text(WEAK)
    assert run("check", folder, "--format", "junit", "--output", "junit.xml").code == 2
    suites = ElementTree.parse("junit.xml").getroot()
    totals = [(suite.get("failures"), suite.get("errors")) for suite in suites]
    assert totals == [("0", "0"), ("0", "1"), ("1", "0"), ("1", "0")]
    assert suites[3].get("name").endswith("é&'.yaml")
    assert suites[0].find("testcase[@name='fracture']/skipped") is not None


def test_output_is_never_written_over_a_well(run, folder):
    assert run("check", "wells/a.yaml", "--format", "junit", "--output", "wells/a.yaml").code == 2
    assert Path("wells/a.yaml").read_text() == PLAIN


@pytest.mark.parametrize("count", [20, 120], ids=["one process", "shared"])
def test_many_files_keep_their_order_whichever_step_refuses_one(run, count):
    kinds = [
        (PLAIN, "pass"),
        (WEAK, "fail"),
        ("hole: [", "error"),
        (PLAIN, "pass"),
        (PLAIN.replace("max_pressure: 5000", "max_pressure: high"), "error"),
    ]
    wanted = {f"{index:03}.yaml": kinds[index % len(kinds)] for index in range(count)}
    for name, (text, _) in wanted.items():
        Path(name).write_text(text)
    files = run("check", ".", "--format", "json").json["files"]
    found = [(file["path"], file["status"]) for file in files]
    assert found == [(name, status) for name, (_, status) in wanted.items()]


def test_wells_that_are_slow_to_read_are_not_kept_in_memory_together(tmp_path, monkeypatch):
    read, seconds = [], itertools.count()
    monkeypatch.setattr("drillcalc.studies.check.monotonic", lambda: next(seconds))
    monkeypatch.setattr(
        "drillcalc.studies.check.read_source", lambda path: read.append(path) or read_source(path)
    )
    paths = [tmp_path / f"{index}.yaml" for index in range(5)]
    for path in paths:
        path.write_text(PLAIN)
    assert [len(read) for _ in check_files(paths)] == [1, 2, 3, 4, 5]


def test_a_well_from_text_names_all_of_its_tables(tmp_path):
    survey = tmp_path / "survey.csv"
    survey.write_text("md,inc,azi\n0,0,0\n10000,5,90\n")
    assert check(plain_well(f"survey={survey}")).tables == (survey,)


def test_a_terminal_shows_progress(run, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    result = run("check", WELLS / "land.yaml", WELLS / "horizontal.yaml")
    assert "2 wells" in result.err and "Checking" not in result.out
