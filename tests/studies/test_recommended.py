"""The one design that `drillcalc optimize` leads with, against `check` and brute force."""

import re

import numpy as np
import pytest

from drillcalc import InputError, check, from_si, hydraulics, load, risk, to_si
from drillcalc.studies.optimize import optimize
from tests.wells import ROOT, WELLS, plain_well, random_description, random_well

CASES = ROOT / "tests/cases/wells"
SHALE = CASES / "shale-lateral.yaml"
MOTOR = "string.1.motor={operating_loss: 300}"


def gpm(rate):
    return to_si(float(rate), "flow_rate")


def said(notes, words):
    return any(words in str(note) for note in notes)


def written_back(design):
    """A design as `--set` would put it in the file."""
    settings = [f"bit.nozzles={list(design.nozzles)}", f"pumps.flow_rate={design.flow_rate!r} m3/s"]
    if design.split and design.split.kind == "underreamer":
        settings.append(f"string.0.reamer.nozzles={list(design.split.reamer_nozzles)}")
    return settings


def printed(out):
    """The recommendation, as the terminal shows it, in the same form."""
    nozzles, flow = re.search(r"^Nozzles +(.+)\nFlow rate +(.+)", out, re.MULTILINE).groups()
    return [f"bit.nozzles={nozzles}", f"pumps.flow_rate={flow}"]


def test_a_shale_lateral_gets_what_is_run_in_the_field(run):
    result = run("optimize", SHALE, "--format=json").json
    best = result["recommended"]
    assert best["nozzles"] == [13] * 6
    assert best["flow_rate"] == pytest.approx(590, rel=0.02)
    assert best.keys() == result["recommendations"][0].keys()
    assert said(result["assumptions"], "taken as a PDC bit, because it has 6 nozzle ports")
    for default in (
        "an HSI of 3.00",
        "good hole cleaning",
        "nozzles of at least 10/32",
        "at most 1500",
    ):
        assert said(result["assumptions"], f"Our default: {default}")


def test_every_design_keeps_the_highest_hsi():
    result = optimize(load(SHALE, ["limits.max_hsi=5"]))
    for each in (result.recommended, *result.recommendations):
        assert check(load(SHALE, ["limits.max_hsi=5", *written_back(each)])).status == "pass"
    assert result.recommendations[1].limited_by == "max-hsi"


def random_limits(seed):
    random, described = np.random.default_rng([seed, 1]), random_description(seed)
    mud, flow = described["mud"]["density"], described["pumps"]["flow_rate"]
    ranges = {
        "limits.min_hsi": (0.5, 3),
        "limits.max_hsi": (3, 7),
        "limits.fracture_margin": (0, 0.5),
        "limits.pore_margin": (0, 0.4),
        "limits.pressure_margin": (0, 600),
        "limits.max_ecd": (mud + 0.5, mud + 2.5),
        "limits.min_annular_velocity": (10, 40),
        "bit.min_loss": (100, 600),
        "bit.max_loss": (600, 2000),
        "drilling.rop": (10, 120),
        "trip.speed": (10, 70),
    }
    chosen = {key: random.uniform(*ends) for key, ends in ranges.items() if random.random() < 0.4}
    settings = [f"{key}={value:.3f}" for key, value in chosen.items()]
    settings += [f"bit.type={('pdc', 'roller-cone')[seed % 2]}", *[MOTOR] * (seed % 3 == 0)]
    if seed % 4 == 0:
        # A test that reads a tenth under the solver, or a tenth over.
        well, scale = random_well(seed), 0.9 if seed % 8 else 1.1
        rows = (
            f"{{flow_rate: {rate}, pressure: "
            f"{hydraulics(well, gpm(rate)).standpipe_pressure * scale} Pa}}"
            for rate in (0.6 * flow, flow)
        )
        settings.append(f"pumps.test=[{', '.join(rows)}]")
    return settings


def test_check_never_fails_a_design_and_none_is_offered_where_it_would():
    recommended = 0
    for seed in range(60):
        settings = random_limits(seed)
        result = optimize(random_well(seed, *settings))
        assert (result.recommended is None) == (result.verdict == "broken"), seed
        if result.recommended is None:
            assert result.fix_first or result.conflicts, seed
            assert check(random_well(seed, *settings)).status == "fail", seed
            continue
        recommended += 1
        for each in (result.recommended, *result.recommendations):
            checked = check(random_well(seed, *settings, *written_back(each)))
            assert (checked.status, each.limits_broken) == ("pass", ()), seed
            assert each.standpipe_pressure <= result.max_pressure * (1 + 1e-9), seed
            assert each is not result.recommended or checked.verdict == result.verdict, seed
    assert recommended > 25


@pytest.mark.parametrize("units", ["field", "metric", "si"])
@pytest.mark.parametrize("path", [SHALE, WELLS / "horizontal.yaml", WELLS / "deepwater.yaml"])
def test_the_printed_design_passes_check(run, path, units):
    out = run("optimize", path, f"--units={units}").out
    assert check(load(path, printed(out))).status == "pass"


def test_no_equal_nozzles_take_more_flow_at_the_target_hsi():
    best = optimize(plain_well("bit.nozzles=6x12")).recommended
    assert from_si(best.hsi, "hsi") >= 3
    for size in range(10, 20):
        faster = hydraulics(plain_well(f"bit.nozzles=6x{size}"), best.flow_rate * 1.002)
        slow_jets = from_si(faster.bit.jet_velocity, "jet_velocity") < 230
        assert faster.limits_broken or from_si(faster.bit.hsi, "hsi") < 3 or slow_jets


def test_a_target_hsi_is_met_and_the_default_moves_inside_the_file_s_limits():
    def hsi(*settings, target=None):
        result = optimize(load(SHALE, settings), hsi=target and to_si(target, "hsi"))
        return from_si(result.recommended.hsi, "hsi")

    assert hsi(target=4.5) == pytest.approx(4.5, rel=1e-4)
    assert hsi("limits.max_hsi=2") == pytest.approx(2, rel=1e-4)
    assert 4.5 <= hsi("limits.min_hsi=4.5") <= 6


@pytest.mark.parametrize(
    ("settings", "options", "kind"),
    [
        ([], {}, "roller-cone"),
        ([], {"count": 5}, "pdc"),
        ([], {"count": 4, "blank": True}, "roller-cone"),
        ([], {"hsi": to_si(3.0, "hsi")}, "pdc"),
        (["bit.type=pdc"], {}, "pdc"),
        (["bit.type=roller-cone", "bit.nozzles=4x12"], {}, "roller-cone"),
    ],
)
def test_the_bit_s_type_decides_the_criterion(settings, options, kind):
    result = optimize(plain_well(*settings), **options)
    assert result.aims.bit_type == kind
    assert result.recommended.criterion == {"pdc": "hsi", "roller-cone": "impact-force"}[kind]
    assert said(result.assumptions, "No `bit.type`") == (not settings)


def test_a_highest_hsi_of_zero_leaves_nothing_feasible():
    assert optimize(plain_well("limits.max_hsi=0")).conflicting_limits == ("max-hsi",)


def test_far_more_flow_than_the_file_s_gives_a_warning_unless_the_pumps_have_a_limit():
    assert said(optimize(plain_well("bit.type=pdc")).warnings, "pumps and shakers")
    limited = optimize(plain_well("bit.type=pdc", "pumps.max_flow_rate=2000"))
    assert not said(limited.notes, "pumps and shakers")


def test_a_roller_cone_that_no_default_holds_back_gets_the_textbook_optimum():
    result = optimize(plain_well())
    best, textbook = result.recommended, result.recommendations[0]
    assert (best.nozzles, best.flow_rate) == (textbook.nozzles, textbook.flow_rate)


def test_our_defaults_bind_the_recommendation_and_the_file_s_keys_bind_all():
    def design(*settings):
        return optimize(load(SHALE, ["bit.type=roller-cone", *settings]))

    ours = design()
    assert min(ours.recommended.nozzles) >= 10 > min(ours.recommendations[0].nozzles)
    assert from_si(ours.recommended.bit_loss, "pressure") <= 1500
    own = design("bit.min_nozzle=12", "bit.max_loss=700")
    for each in (own.recommended, *own.recommendations):
        assert min(each.nozzles) >= 12
        assert from_si(each.bit_loss, "pressure") <= 700 + 1e-6
    assert not said(own.assumptions, "Our default: nozzles")
    assert not said(own.assumptions, "below a motor")
    motor, allowed = (optimize(plain_well(MOTOR, *more)) for more in ([], ["bit.max_loss=3000"]))
    assert motor.recommended.limited_by == "max-bit-loss"
    assert from_si(motor.recommended.bit_loss, "pressure") <= 1500 + 1e-6
    assert from_si(allowed.recommended.bit_loss, "pressure") > 2000


def test_good_cleaning_is_kept_where_it_can_be_had():
    thin = ("mud.readings={600: 50, 300: 28, 6: 4, 3: 3}", "drilling.rop=40")
    result = optimize(plain_well(*thin))
    best, textbook = result.recommended, result.recommendations[0]
    assert (result.verdict, best.limited_by) == ("good", "cleaning")
    assert check(plain_well(*thin, *written_back(textbook))).verdict == "marginal"
    capped = optimize(plain_well(*thin, "pumps.max_flow_rate=450"))
    assert capped.verdict == "marginal"
    assert capped.recommended.flow_rate > gpm(0.95 * 450)
    assert said(capped.warnings, "Good hole cleaning needs")


def test_a_default_that_cannot_be_kept_is_missed_by_the_least_and_warned_of():
    small = optimize(plain_well(), inventory=(7, 7, 7, 9, 9, 9))
    assert small.recommended.nozzles == (9, 9, 9)
    assert said(small.warnings, "9/32 in is under our default of 10/32")
    hard = optimize(plain_well(MOTOR, "bit.min_loss=1800"))
    assert 1800 <= from_si(hard.recommended.bit_loss, "pressure") < 1900
    assert said(hard.warnings, "above our default for a bit below a motor")
    with pytest.raises(InputError, match="min_nozzle: leaves 1 of the nozzles"):
        optimize(plain_well("bit.min_nozzle=13"), inventory=(12, 12, 12, 14))


def test_at_a_fixed_flow_a_pdc_bit_gets_the_largest_equal_nozzles_that_reach_the_target():
    best = optimize(load(SHALE), gpm(520)).recommended
    assert (best.flow_rate, best.nozzles) == (gpm(520), (12,) * 6)
    larger = hydraulics(load(SHALE, ["bit.nozzles=6x13"]), gpm(520))
    assert from_si(larger.bit.hsi, "hsi") < 3 < from_si(best.hsi, "hsi")


@pytest.mark.parametrize(
    "settings",
    [
        ("hole.1.id=9.875", "string.0.reamer={size: 9.875, nozzles: 3x8}"),
        ("bit.nozzles=7x11", "bit.pilot_nozzles=3"),
    ],
)
def test_a_reamer_or_a_bicenter_bit_keeps_its_split_and_our_smallest_nozzle(settings):
    best = optimize(plain_well(*settings)).recommended
    assert min(best.nozzles + best.split.reamer_nozzles) >= 10
    assert best.split.pilot_share == pytest.approx(best.split.target_share, abs=0.03)
    assert check(plain_well(*settings, *written_back(best))).status == "pass"


@pytest.mark.parametrize(
    ("path", "settings", "limit"),
    [
        (CASES / "hpht.yaml", [], "pore"),
        (WELLS / "land.yaml", ["trip.speed=900"], "swab-pore"),
    ],
)
def test_a_well_that_no_nozzles_can_save_gets_no_recommendation(run, path, settings, limit):
    options = [f"--set={each}" for each in settings]
    result = run("optimize", path, *options, "--format=json")
    data = result.json
    assert (result.code, data["feasible"]) == (0, True)
    assert (data["recommended"], data["verdict"]) == (None, "broken")
    assert limit in data["limits_broken"]
    assert all(limit in each["limits_broken"] for each in data["recommendations"])
    out = run("optimize", path, *options).out
    assert "Fix first" in "".join(out.splitlines()[:6])
    assert " OK" not in out


def test_a_well_that_fails_only_deeper_gets_no_recommendation_for_that_run():
    well = plain_well(
        "formation=[{tvd: 0, pore: 9, fracture: 16}, {tvd: 14000, pore: 13, fracture: 16}]"
    )
    assert optimize(well).recommended
    assert optimize(well, to_depth=to_si(13_000.0, "depth")).limits_broken == ("pore",)


def test_nozzles_too_small_for_the_trip_are_not_offered():
    def settings(pore):
        return (
            "string.1.float=false",
            "trip.speed=150",
            f"formation=[{{tvd: 0, pore: {pore}, fracture: 16}}]",
        )

    def swab(nozzles):
        failed = check(plain_well(*settings(11.99), f"bit.nozzles={nozzles}")).findings
        return next(from_si(each.value, "density") for each in failed if each.name == "swab-pore")

    between = settings(round(swab("3x18") - 1e-4, 4))
    result = optimize(plain_well(*between))
    assert (result.recommended.nozzles, result.recommended.limited_by) == ((18,) * 3, "swab-pore")
    for each in (result.recommended, *result.recommendations):
        assert check(plain_well(*between, *written_back(each))).status == "pass"


def test_a_pump_test_of_one_reading_gives_a_warning_and_is_not_fitted():
    pumps = "pumps.max_pressure=3500"
    tested = optimize(plain_well(pumps, "pumps.test=[{flow_rate: 300, pressure: 1500}]"))
    assert tested.recommended == optimize(plain_well(pumps)).recommended
    assert any("a fit needs two" in str(each) for each in tested.warnings)
    assert sum("the pump test:" in str(each) for each in tested.notes) == 1


@pytest.mark.parametrize(
    ("name", "most", "rate"),
    [("narrow", 0.2, None), ("land", 0.02, None), ("land", 0.02, 700), ("horizontal", 0.02, None)],
)
def test_a_design_backs_away_from_its_limits_until_it_keeps_the_highest_risk(name, most, rate):
    path, settings = WELLS / f"{name}.yaml", [f"limits.max_risk={most}"]
    design = optimize(load(path, settings), rate and gpm(rate)).recommended
    if load(path).pumps.speed:
        settings.append("pumps.speed=")
    written = load(path, [*settings, *written_back(design)])
    assert "max-risk" in check(written).passed
    # Nor does it give away much more than it must; with a fixed flow, a nozzle size is one step.
    assert max(each.probability for each in risk(written).limits) > (0 if rate else most / 2)


def test_a_flow_rate_that_is_only_uncertain_stays_under_the_pumps_maximum_by_its_spread():
    """P90 is 5% over the rate that is set, so a risk of 10% allows 500 / 1.05 gal/min."""
    spreads = "uncertainty={defaults: off, flow_rate: ±5%}"
    well = plain_well(spreads, "pumps.max_flow_rate=500", "limits.max_risk=10%", "bit.type=pdc")
    assert optimize(well).recommended.flow_rate == pytest.approx(gpm(500 / 1.05), rel=0.005)


def test_a_risk_that_no_design_changes_is_the_only_thing_to_fix(run):
    result = run("optimize", WELLS / "narrow.yaml", "--set", "limits.max_risk=5%")
    assert "No design: the risk stays above your maximum" in result.out
    problems = optimize(load(WELLS / "narrow.yaml", ["limits.max_risk=5%"])).fix_first
    assert len(problems) == 1 and said(problems, "pore pressure on a trip")


@pytest.mark.parametrize(("most", "at_the_limit"), [("70%", True), ("20%", False)])
def test_only_a_design_with_no_margin_says_that_it_runs_at_the_limit(most, at_the_limit):
    result = optimize(load(WELLS / "narrow.yaml", [f"limits.max_risk={most}"]))
    assert said(result.assumptions, "right at the pump limit") == at_the_limit
