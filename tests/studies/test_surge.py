import csv
import io

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from drillcalc import InputError, hydraulics, load, load_text
from drillcalc.limits.trips.audit import trip_limits
from drillcalc.limits.trips.tripping import tripping
from drillcalc.physics.friction import Duct, api
from drillcalc.physics.surge import laminar_clinging
from drillcalc.solver.cells import build_cells
from drillcalc.studies.surge import surge
from drillcalc.studies.surge_sweep import surge_sweep
from drillcalc.units import FOOT, FOOT_PER_MINUTE, GRAVITY, INCH, POUND_PER_GALLON, PSI
from tests.wells import PLAIN, WELLS, plain_well, random_well

SIXTY = 60 * FOOT_PER_MINUTE
SPEEDS = np.array([0, 0.5, 2, 5, 10, 20, 40, 60, 90, 130, 180, 240, 320]) * FOOT_PER_MINUTE
API = WELLS / "api-example.yaml"
UNIFORM = """
hole: [{name: Hole, kind: open, id: 8.5, to: 9000}]
string: [{name: Pipe, od: 5, id: 4.276}]
shoe: {float: false}
mud: {density: 12.5, readings: {600: 63, 300: 38, 6: 8, 3: 7}, gels: {10min: 12}}
"""
LINER = """
hole:
  - {name: Casing, kind: casing, id: 8.681, to: 9000}
  - {name: Open hole, kind: open, id: 8.5, to: 12000}
string:
  - {name: Drill pipe, od: 5, id: 4.276}
  - {name: Liner, od: 7 5/8, id: 6.875, length: 3500}
shoe: {float: false}
mud: {density: 12.5, readings: {600: 63, 300: 38, 6: 8, 3: 7}}
"""


def notes(result):
    return " ".join(map(str, result.notes))


def column(sweep, name):
    return np.array([getattr(point.surge, name) for point in sweep.sweep])


@pytest.mark.parametrize("ratio", [0.1, 0.3, 0.5, 0.9])
def test_laminar_clinging_is_the_mean_of_couette_flow(ratio):
    dragged, _ = quad(lambda radius: 2 * radius * np.log(radius) / np.log(ratio), ratio, 1)
    assert laminar_clinging(np.array(ratio)) == pytest.approx(dragged / (1 - ratio**2))


def test_clinging_is_calculated_only_for_slender_pipe_unless_fixed():
    riser, casing = surge(load(API), SIXTY).annulus[:2]
    assert riser.surge.clinging == pytest.approx(laminar_clinging(np.array(5 / 19)))
    assert casing.surge.clinging == pytest.approx(0.45)
    water = load(API, ["mud={density: 8.4, pv: 1, yp: 0}"])
    assert surge(water, SIXTY).annulus[0].surge.clinging == pytest.approx(0.41 + 0.1 * 5 / 19)
    fixed = surge(load(API), SIXTY, clinging=0.4)
    assert [row.surge.clinging for row in fixed.annulus] == pytest.approx([0.4] * 6)


@pytest.mark.parametrize("speed", [0.4, 0.8, 2.0])
def test_uniform_open_pipe_follows_equations_110_111_and_113(speed):
    well = load_text(UNIFORM)
    result = surge(well, speed, acceleration=4.5 * FOOT)
    hole, outer, inner = np.array([8.5, 5, 4.276]) * INCH
    fluid, steel = build_cells(well).surface_fluid, outer**2 - inner**2

    def velocities(share):
        outside = speed * (share * steel / (hole**2 - outer**2) + 0.45)
        return outside, speed * ((1 - share) * steel / inner**2 + 1)

    def gradients(share):
        ducts = (Duct(hole, outer, 0.0), Duct(inner, np.array(0.0), 0.0))
        pairs = zip(ducts, velocities(share), strict=True)
        return [api(fluid, duct, velocity).gradient for duct, velocity in pairs]

    share = brentq(lambda share: np.subtract(*gradients(share)), -3, 3.7)
    ours = result.annulus[0].surge.velocity, result.inflow.sections[0].velocity
    assert ours == pytest.approx(velocities(share), rel=1e-4)
    assert result.surge.friction == pytest.approx(gradients(share)[0] * 9000 * FOOT, rel=1e-5)
    inertia = 12.5 * 9000 * 4.5 / 619 * steel / (hole**2 - steel)
    assert result.surge.inertia / PSI == pytest.approx(inertia, rel=0.002)


def test_the_total_is_inertia_plus_the_larger_of_friction_and_gel():
    slow, fast = (surge(load_text(UNIFORM), speed, pipe="closed").surge for speed in (0.01, 1.0))
    assert slow.gel / PSI == pytest.approx(12 * 1.067 * 9000 / (300 * 3.5), rel=1e-3)
    assert slow.friction < slow.gel == fast.gel < fast.friction
    assert slow.pressure == pytest.approx(slow.gel + slow.inertia)
    assert fast.pressure == pytest.approx(fast.friction + fast.inertia)


def test_the_default_acceleration_follows_the_speed_up_to_the_suggested_value():
    well = plain_well()
    assert surge(well, SIXTY).acceleration == pytest.approx(FOOT)
    assert surge(well, 6 * SIXTY).acceleration == pytest.approx(4.5 * FOOT)
    assert surge(plain_well("trip.acceleration=2"), SIXTY).acceleration == pytest.approx(2 * FOOT)
    assert surge(well, SIXTY, acceleration=0).surge.inertia == 0
    assert surge(well, 0, acceleration=1).surge.pressure == 0


def test_pressure_at_the_bit_is_carried_down_the_hole():
    result = surge(plain_well(), SIXTY, bit_depth=4000 * FOOT, at=[2000 * FOOT])
    bit, shoe, bottom, above = result.depths
    assert bit.surge.pressure == pytest.approx(shoe.surge.pressure)
    assert bit.swab.pressure == pytest.approx(-bottom.surge.pressure)
    assert 0 < above.surge.pressure < bit.surge.pressure / 2
    rise = bit.surge.pressure / (GRAVITY * 10_000 * FOOT)
    assert bottom.surge.emw == pytest.approx(12 * POUND_PER_GALLON + rise)


@pytest.mark.parametrize("seed", range(12))
def test_pressure_rises_with_speed_and_open_never_exceeds_closed(seed):
    well = random_well(seed)
    for acceleration in (None, 1.0):
        closed, opened = (
            surge_sweep(well, SPEEDS, pipe=pipe, acceleration=acceleration)
            for pipe in ("closed", "open")
        )
        for name in ("pressure", "friction", "inertia"):
            assert np.all(column(opened, name) <= column(closed, name) * (1 + 1e-9))
            assert np.all(np.diff([column(opened, name), column(closed, name)]) >= -1e-6)
        assert np.all(np.diff([column(opened, "friction"), column(closed, "friction")]) > 0)
    pumped = surge_sweep(well, SPEEDS, pumps_on=True).sweep
    assert np.all(np.diff([point.surge.pressure for point in pumped]) > 0)
    assert np.all(np.diff([point.swab.pressure for point in pumped]) < 0)


@pytest.mark.parametrize("seed", range(8))
def test_open_tends_to_closed_as_the_nozzles_shrink(seed):
    closed = surge(random_well(seed), 2 * SIXTY).surge
    opened = [
        surge(random_well(seed, f"bit.nozzles={sizes}"), 2 * SIXTY, pipe="open").surge
        for sizes in ("4x32", "3x14", "1x10", "1x2")
    ]
    for name in ("pressure", "friction"):
        values = [getattr(each, name) for each in opened]
        assert values == sorted(values)
        assert values[-1] == pytest.approx(getattr(closed, name), rel=0.015)
    assert opened[0].pressure < 0.98 * closed.pressure


@pytest.mark.parametrize("speed", SPEEDS[1::2])
def test_open_pipe_conserves_flow_and_balances_its_two_paths(speed):
    for well in (load_text(LINER), load(WELLS / "horizontal.yaml")):
        result = surge(well, speed, pipe="open", clinging=0.45)
        inflow, grid = result.inflow, result.running_in.cells.grid
        inside = sum(row.loss for row in inflow.sections) + inflow.nozzles_and_tools
        assert inside == pytest.approx(result.surge.friction, rel=1e-9)
        assert result.swab.pressure == pytest.approx(-result.surge.pressure)
        outside = (result.running_in.annulus.velocity - 0.45 * speed) * grid.annulus.area
        displaced = speed * np.pi / 4 * grid.annulus.inner**2
        assert (outside + inflow.flow_rate)[grid.has_pipe] == pytest.approx(
            displaced[grid.has_pipe]
        )


def test_stalled_annular_mud_bears_what_balances_the_bore():
    well = load_text(UNIFORM)
    result, cells = surge(well, 0.05), build_cells(well)
    assert result.annulus[0].surge.velocity == pytest.approx(0, abs=2e-4)
    inflow = 0.05 * (5**2 + 0.45 * (8.5**2 - 5**2)) / 4.276**2
    gradient = api(cells.string_fluid, cells.grid.bore, np.array(inflow)).gradient[0]
    assert result.surge.friction == pytest.approx(gradient * 9000 * FOOT, rel=1e-3)
    friction = column(surge_sweep(well, np.geomspace(0.005, 0.5, 200)), "friction")
    assert np.all((np.diff(friction) > 0) & (np.diff(friction) < 0.02 * friction[1:]))


def test_mud_that_does_not_yield_in_the_bore_closes_the_pipe():
    well = load_text(UNIFORM, ["hole.0.id=17.5", "string.0.id=2"])
    opened, closed = (surge(well, SIXTY, pipe=pipe) for pipe in ("open", "closed"))
    assert opened.inflow.flow_rate == 0
    assert opened.surge.friction == pytest.approx(closed.surge.friction)
    assert "does not move" in notes(opened)


@pytest.mark.parametrize("path", [API, WELLS / "deepwater.yaml"])
def test_pumps_on_starts_from_the_circulating_well(path):
    settings = ["pumps.booster_flow_rate=200", "returns.back_pressure=150", "string.1.bypass=10%"]
    well = load(path, settings)
    circulating, still = hydraulics(well), surge(well, 0, pumps_on=True)
    assert still.surge.emw == still.swab.emw == pytest.approx(circulating.bottomhole.ecd)
    moving = surge(well, SIXTY, pumps_on=True, pipe="open", clinging=0.45)
    assert (moving.pipe, moving.surge.gel) == ("closed", 0)
    for row, pumped in zip(moving.annulus, circulating.annulus, strict=True):
        assert row.surge.velocity + row.swab.velocity == pytest.approx(2 * pumped.velocity)


def test_swab_can_reverse_the_circulating_flow():
    result = surge(plain_well(), 4 * SIXTY, flow_rate=0.003)
    assert result.swab.friction < 0
    assert all(row.swab.velocity < 0 for row in result.annulus)
    assert "faster than the pumps" in notes(result)


@pytest.mark.parametrize(
    ("settings", "pipe", "said"),
    [
        ([], "closed", "has no float or motor"),
        (["string.1.float=true"], "closed", "closed by the float in Collars"),
        (["string.1.float=false"], "open", "discharge coefficient"),
        (["string.1.float=false", "string.1.motor={}"], "closed", "closed by the motor"),
        (["bit=", "shoe={float: true}"], "closed", "float in the shoe"),
        (["bit=", "shoe={float: false}"], "open", "open to its full bore"),
        (["bit=", "string.1.float=false"], "open", "open to its full bore"),
        (["bit.nozzles=", "string.1.float=false"], "open", "open to its full bore"),
    ],
)
def test_the_string_says_whether_the_pipe_is_closed(settings, pipe, said):
    well = plain_well(*settings)
    result = surge(well, SIXTY)
    assert result.pipe == pipe
    assert said in notes(result)
    assert surge(well, SIXTY, pumps_on=True).surge.friction > result.surge.friction


def test_margins_are_the_least_in_the_whole_open_hole():
    rows = [(6000, 11, 15), (7990, 11, 15), (8000, 11.9, 12.2), (8010, 11, 15), (10000, 11, 15)]
    rows = ", ".join(f"{{tvd: {tvd}, pore: {low}, fracture: {high}}}" for tvd, low, high in rows)
    well = plain_well(f"formation=[{rows}]")
    result = surge(well, SIXTY, at=[8000 * FOOT, 3000 * FOOT])
    weak, cased = result.depths[-2:]
    assert result.limits_broken == ("fracture", "pore")
    assert result.margins.fracture.md == pytest.approx(8000 * FOOT)
    assert result.margins.fracture.margin == pytest.approx(weak.fracture_margin)
    assert result.depths[1].fracture_margin > 0
    assert cased.fracture_margin is None
    cells = build_cells(well)
    limits = trip_limits(tripping(cells.well), cells, SIXTY)
    assert [limit.margin for limit in limits] == pytest.approx(
        [weak.fracture_margin, weak.pore_margin]
    )


def test_a_sweep_agrees_with_single_speeds():
    well = load(WELLS / "horizontal.yaml")
    point, single = (
        surge_sweep(well, [0.1, 0.4], pipe="open").sweep[1],
        surge(well, 0.4, pipe="open"),
    )
    assert vars(point.swab) == pytest.approx(vars(single.swab))
    assert point.collapse_margin == pytest.approx(single.margins.collapse.margin)
    assert point.surge_emw == pytest.approx([level.surge.emw for level in single.depths])


def test_the_planned_speed_comes_from_the_file():
    well = plain_well("trip={speed: 1.5 min/stand, stand_length: 90, peak_factor: 2}")
    assert surge(well).speed == pytest.approx(120 * FOOT_PER_MINUTE)
    with pytest.raises(InputError, match=r"trip\.speed"):
        surge(plain_well())
    with pytest.raises(InputError, match="in SI units"):
        surge(well, 60)
    with pytest.raises(TypeError, match="margins"):
        surge(well, margins=1)


@pytest.mark.parametrize(
    ("text", "speed"),
    [("60", 60), ("20 m/min", 65.617), ("90 s/stand", 93), ("2 min per joint", 69.75)],
)
def test_speed_takes_units_and_stand_times(run, text, speed):
    result = run("surge", API, "--speed", text, "--format", "json").json
    assert result["speed"] == pytest.approx(speed, abs=1e-3)
    assert result["swab"]["pressure"] == -result["surge"]["pressure"] < result["swab"]["friction"]
    assert result["swab"]["emw"] < 12.6 < result["surge"]["emw"]


def test_a_range_of_speeds_prints_a_row_for_each(run):
    out = run("surge", API, "--speed", "60:120:30 s/stand", "--format", "csv").out
    rows = list(csv.DictReader(io.StringIO(out)))
    assert [float(row["speed [ft/min]"]) for row in rows] == pytest.approx([139.5, 93, 69.75])
    assert "breaks the pore limit from 120" in run("surge", API, "--speed", "0:120:30").out


def test_the_report_states_its_model(run):
    out = " ".join(run("surge", API, "--speed", "60", "--margin", "0.5").out.split())
    for words in ("steady and incompressible", "larger of friction and gel", "1.00 ft/s²"):
        assert words in out
    assert "minus margin" in out or "plus margin" in out


@pytest.mark.parametrize("name", ["deepwater", "casing-run", "forge-16b", "horizontal"])
@pytest.mark.parametrize("options", [["--pipe", "open"], ["--pumps-on", "--units", "si"]])
def test_reports_fit_80_columns(run, name, options):
    for speed in ("20", "0:30:15"):
        done = run("surge", WELLS / f"{name}.yaml", "--speed", speed, *options)
        assert done.code == 0
        assert max(map(len, done.out.splitlines())) <= 80


@pytest.mark.parametrize(
    ("options", "label"),
    [(["--speed", "60"], "Shoe"), (["--speed", "0:90:30"], "Swab to pore"), ([], "Highest safe")],
)
def test_plots(run, tmp_path, options, label):
    assert run("surge", API, *options, "--plot", "plot.svg").code == 0
    assert label in (tmp_path / "plot.svg").read_text()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--speed", "-60"], "outside the possible range"),
        (["--speed", "fast"], "not a number"),
        (["--speed", "60 psi"], "not a unit of velocity"),
        (["--speed", "0 s/stand"], "outside the possible range"),
        (["--speed", "2 s/stand"], "no rig reaches"),
        (["--set", "trip.speed=2 s/stand"], "no rig reaches"),
        (["--speed", "60", "--at", "12000"], "below the hole's end"),
        (["--speed", "60", "--depth", "12000"], "below the string's end"),
        (["--speed", "60", "--clinging", "45"], "outside the possible range"),
        (["--speed", "60", "--pumps-on", "--flow", "0"], "flow rate is zero"),
        (["--speed", "60", "--pumps-on", "--set", "pumps="], "pumps.flow_rate"),
        (["--speed", "60", "--pipe", "open", "--set", "returns.back_pressure=90"], "cannot hold"),
        (
            ["--speed", "6", "--set", "hole.0.kind=riser", "--set", "returns.kill_line.id=3"],
            "strip",
        ),
        (["--at", "7000"], "needs --speed"),
        ([], "add rows like"),
    ],
)
def test_bad_input_is_refused(run, tmp_path, options, message):
    (tmp_path / "well.yaml").write_text(PLAIN)
    done = run("surge", *options)
    assert (done.code, done.out) == (2, "")
    assert message in done.err


def test_a_bit_on_bottom_has_no_second_row_for_the_bottom(run):
    def places(*options):
        out = run("surge", WELLS / "land.yaml", "--speed", 60, *options).out
        return [
            line.split()[0] for line in out.split("By depth")[1].split("\n\n")[0].split("\n")[4:]
        ]

    assert places() == ["Bit", "Shoe"]
    assert places("--depth", 5000) == ["Bit", "Shoe", "Bottom"]
