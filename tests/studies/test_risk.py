"""`risk` against closed forms, and against `hydraulics` and `check` one sample at a time."""

import json
import re
from statistics import NormalDist

import numpy as np
import pytest

import drillcalc
from drillcalc import InputError, check, hydraulics, risk
from drillcalc.limits.audit import audit
from drillcalc.limits.risk import judge_risk
from drillcalc.report.risk import risk_document
from drillcalc.solver.cells import build_cells
from drillcalc.solver.sampling.cases import sampled_cells
from drillcalc.units import GALLON_PER_MINUTE, PSI
from drillcalc.units import POUND_PER_GALLON as PPG
from tests.wells import WELLS, as_well, plain_well, random_description, random_well

P90 = NormalDist().inv_cdf(0.9)
WINDOW = "formation=[{tvd: 6000, pore: 11, fracture: 15}, {tvd: 10000, pore: 11.9, fracture: 16}]"
MUD_WELLS = sorted(path.name for path in WELLS.glob("*.yaml") if "\ngas:" not in path.read_text())
FITTED = (
    "calibration={string_friction: 1.1, unlisted_tools: {loss: 300, flow_rate: 400, density: 12}}"
)


def only(spreads, *settings):
    return plain_well(WINDOW, f"uncertainty={{defaults: off, {spreads}}}", *settings)


def ends(band):
    return [band.p10, band.p50, band.p90]


def chances(result):
    return {each.name: each.probability for each in result.limits}


def shares(result, output):
    return {each.input: each.share for each in result.drivers if each.output == output}


@pytest.mark.parametrize("name", MUD_WELLS)
def test_zero_spread_gives_hydraulics_exactly(name):
    well = drillcalc.load(WELLS / name, ["uncertainty=off"])
    result, plain = risk(well), hydraulics(well)
    assert ends(result.standpipe_pressure) == [plain.standpipe_pressure] * 3
    assert ends(result.bit_ecd) == [plain.bottomhole.ecd] * 3
    if plain.shoe:
        assert ends(result.shoe_ecd) == [plain.shoe.ecd] * 3
    if plain.bottomhole.ecd_with_cuttings:
        assert ends(result.bit_ecd_with_cuttings) == [plain.bottomhole.ecd_with_cuttings] * 3
    assert result.verdict == check(well).verdict
    assert not result.drivers


@pytest.mark.parametrize("name", MUD_WELLS)
def test_the_defaults_work_on_every_example(name):
    well = drillcalc.load(WELLS / name)
    result, plain = risk(well, samples=400), hydraulics(well)
    assert result.standpipe_pressure.p10 < plain.standpipe_pressure < result.standpipe_pressure.p90
    assert result.bit_ecd.p10 < plain.bottomhole.ecd < result.bit_ecd.p90
    for output in {each.output for each in result.drivers}:
        assert sum(shares(result, output).values()) == pytest.approx(1)
    assert all(each.source for each in result.inputs)
    order = ["broken", "marginal", "unchecked", "good"]
    assert order.index(result.verdict) <= order.index(check(well).verdict)


@pytest.mark.parametrize("margin", [0.0, 0.05, 0.2])
def test_mud_weight_alone_gives_the_closed_form_for_the_static_well(margin):
    result = risk(only("mud_weight: ±0.1", f"limits.pore_margin={margin} ppg"), flow_rate=0)
    assert np.array(ends(result.bit_ecd)) / PPG == pytest.approx([11.9, 12, 12.1], abs=3e-4)
    expected = NormalDist(12, 0.1 / P90).cdf(11.9 + margin)
    assert chances(result)["pore"] == pytest.approx(expected, abs=1 / 2000)
    assert shares(result, "bit_ecd") == {"mud_weight": 1}


def test_a_spread_of_pore_pressure_adds_in_quadrature():
    result = risk(only("mud_weight: ±0.1, pore: ±0.2"), samples=20_000)
    expected = NormalDist(0.1, np.hypot(0.1, 0.2) / P90).cdf(0)
    assert chances(result)["pore"] == pytest.approx(expected, abs=0.008)
    first = result.measure_first
    assert (first.input, first.output, first.share) == (
        "pore",
        "pore",
        pytest.approx(0.8, abs=0.01),
    )


def test_a_low_and_a_high_are_p10_and_p90_around_the_files_value():
    result = risk(only("mud_weight: [11.9, 12.3]"), flow_rate=0)
    assert np.array(ends(result.bit_ecd)) / PPG == pytest.approx([11.9, 12, 12.3], abs=1e-3)


def test_shares_are_those_of_the_variance():
    """Standpipe pressure is linear in both friction factors."""
    well = only("string_friction: ±10%, annulus_friction: ±30%")
    losses = hydraulics(well).losses
    string, annulus = (0.1 * losses.string) ** 2, (0.3 * losses.annulus) ** 2
    found = shares(risk(well), "standpipe_pressure")
    assert found["string_friction"] == pytest.approx(string / (string + annulus), abs=1e-6)


def retyped(description, samples, case):
    """The well file that one sample stands for, made without the code that samples."""
    well = json.loads(json.dumps(description))
    drawn = {
        (each.input, each.position): float(values[case])
        for each, values in zip(samples.variables, samples.values, strict=True)
    }
    mud, own = well["mud"], description["mud"]["readings"]
    scale = drawn.pop(("readings", None)) / own[300]
    slow = drawn.pop(("yield_stress", None)) - (2 * own[3] - own[6])
    mud["readings"] = {rpm: (dial + slow * (rpm < 10)) * scale for rpm, dial in own.items()}
    mud["gels"] = {"10min": drawn.pop(("gels", None)) * scale}
    well["cuttings"], well["calibration"] = {}, {}
    for (name, _), value in drawn.items():
        if name in ("pore", "fracture"):
            shift = float(samples.offset(name)[case]) / PPG
            well["formation"] = [row | {name: row[name] + shift} for row in well["formation"]]
            continue
        block, key, unit = {
            "mud_weight": (mud, "density", "kg/m3"),
            "washout": (well["hole"][-1], "washout", ""),
            "rop": (well["drilling"], "rop", "m/s"),
            "cutting_size": (well["cuttings"], "diameter", "m"),
            "cutting_density": (well["cuttings"], "density", "kg/m3"),
            "flow_rate": (well["pumps"], "flow_rate", "m3/s"),
            "discharge_coefficient": (well["bit"], name, ""),
            "tool_joints": (well["string"][0].get("tool_joints"), "id", "m"),
            "tool_losses": (well["string"][-1].get("tool"), "loss", "Pa"),
            "string_friction": (well["calibration"], name, ""),
            "annulus_friction": (well["calibration"], name, ""),
            "trip_speed": (well["trip"], "speed", "m/s"),
        }[name]
        block[key] = f"{value!r} {unit}"
    return as_well(well)


@pytest.mark.parametrize("seed", range(10))
def test_samples_replayed_one_by_one_agree(seed):
    description = random_description(seed) | {"drilling": {"rop": 60}, "trip": {"speed": 70}}
    description["string"][1]["float"] = bool(seed % 2)
    description["uncertainty"] = {"pore": "±0.5", "fracture": "±5%"}
    trials = risk(as_well(description), samples=200, seed=seed).trials
    for case in range(0, 200, 20):
        well = retyped(description, trials.samples, case)
        plain, moved = hydraulics(well), drillcalc.surge(well, well.trip.speed)
        for name, value in {
            "standpipe_pressure": plain.standpipe_pressure,
            "bit_ecd": plain.bottomhole.ecd,
            "shoe_ecd_with_cuttings": plain.shoe.ecd_with_cuttings,
            "surge": moved.surge.emw,
        }.items():
            assert trials.observed[name][case] == pytest.approx(value, rel=1e-9)
        broken = {name for name, each in trials.broken.items() if each[case]}
        assert broken == set(audit(well).named("broken"))


def test_samples_of_the_downhole_model_replay_too():
    path = WELLS / "deepwater.yaml"
    spreads = "uncertainty={defaults: off, mud_weight: ±0.3, flow_rate: ±10%, washout: [0, 30%]}"
    trials = risk(drillcalc.load(path, [spreads]), samples=200).trials
    for case in (0, 99, 199):
        density, washout, rate = (float(each[case]) for each in trials.samples.values)
        settings = [f"mud.density={density} kg/m3", f"hole.2.washout={washout}"]
        plain = hydraulics(drillcalc.load(path, settings), rate)
        assert trials.observed["bit_ecd"][case] == pytest.approx(plain.bottomhole.ecd, rel=1e-9)


def test_samples_of_pv_and_yp_replay_with_an_estimated_yield_stress():
    mud = "mud={{density: 12, type: oil, pv: {}, yp: {}}}"
    trials = risk(only("mud.pv: ±4, mud.yp: ±3", mud.format(25, 15)), samples=200).trials
    for case in (0, 99, 199):
        plastic, point = (float(each[case]) for each in trials.samples.values)
        plain = hydraulics(plain_well(mud.format(1000 * plastic, point)))
        assert trials.observed["bit_ecd"][case] == pytest.approx(plain.bottomhole.ecd, rel=1e-9)


@pytest.mark.parametrize("readings", ["±90%", "±25"])
@pytest.mark.parametrize("mud", ["pv: 25, yp: 15", "pv: 1, yp: 0", "readings: 63/38/28/18/8/7"])
def test_wild_spreads_give_physical_samples(mud, readings):
    wild = f"readings: {readings}, pv: ±30, yp: ±30, yield_stress: ±20, hole_size: ±3, washout: ±1"
    well = only(f"{wild}, flow_rate: ±90%, mud_weight: ±3", f"mud={{density: 12, {mud}}}")
    trials = risk(well, speed=0.5).trials
    cells = sampled_cells(build_cells(well), trials.samples)
    fluid, annulus = cells.annulus_fluid, cells.grid.annulus
    assert np.all((fluid.stress_600 > fluid.stress_300) & (fluid.stress_300 > fluid.yield_stress))
    assert np.all((fluid.yield_stress >= 0) & (fluid.gel >= 0) & (fluid.flow_index > 0.099))
    assert np.all(annulus.outer > annulus.inner)
    assert all(np.isfinite(each).all() for each in trials.observed.values())


def test_a_run_repeats_and_another_seed_differs_a_little():
    well = random_well(3)
    first, again, other = (risk(well, seed=seed) for seed in (0, 0, 1))
    assert drillcalc.as_dict(first) == drillcalc.as_dict(again)
    assert first.standpipe_pressure != other.standpipe_pressure
    assert ends(first.standpipe_pressure) == pytest.approx(ends(other.standpipe_pressure), rel=0.02)


def test_estimates_have_wider_spreads_than_measurements():
    def width(name, *settings):
        found = next(each for each in risk(plain_well(*settings)).inputs if each.input == name)
        return found.p90 - found.p10

    estimated = width("yield_stress", "mud={density: 12, type: oil, pv: 25, yp: 13}")
    assert estimated == pytest.approx((0.5 - 0.15) * 13)
    assert estimated > width("yield_stress")
    vendors = "string.1.tool={loss: 188, flow_rate: 600, density: 8.34}"
    assert width("tool_losses", "string.1.typical=mwd") > 3 * width("tool_losses", vendors)


@pytest.mark.parametrize("correlation", [0.0, -0.9])
def test_a_calibrations_uncertainties_are_followed(correlation):
    fit = f"string_friction: 0.1, unlisted_tools: 80, correlation: {correlation}, pressure: 0.01"
    certain = "uncertainty={mud_weight: 0, readings: 0, yield_stress: 0, washout: 0}"
    settings = (
        FITTED,
        f"calibration.uncertainty={{{fit}}}",
        certain,
        "uncertainty.annulus_friction=0",
    )
    well = plain_well(*settings)
    plain, result = hydraulics(well), risk(well, samples=20_000)
    pipe, tools = 0.1 * plain.losses.string / 1.1, 80 * PSI
    variance = pipe**2 + tools**2 + 2 * correlation * pipe * tools
    deviation = np.sqrt(variance + (0.01 * plain.standpipe_pressure) ** 2)
    band = result.standpipe_pressure
    assert band.p90 - band.p10 == pytest.approx(2 * P90 * deviation, rel=0.02)
    assert shares(result, "standpipe_pressure")["calibration"] == pytest.approx(1)


def test_typical_losses_are_sampled_around_those_of_hydraulics_when_calibrated():
    well = only("tool_losses: ±50%", "string.1.typical=motor", "calibration.typical_tools=0.3")
    plain = hydraulics(well)
    expected = plain.standpipe_pressure + plain.tools[0].loss * np.array([-0.5, 0, 0.5])
    assert ends(risk(well).standpipe_pressure) == pytest.approx(expected, rel=1e-3)


def test_a_limit_without_its_data_is_not_checked_and_has_no_chance():
    partly = "formation=[{tvd: 7000, pore: 9, fracture: 16}, {tvd: 8000, pore: 9, fracture: 16}]"
    for settings in ((), (partly,)):
        result = risk(plain_well(*settings))
        assert set(chances(result)) == {"pump-pressure"}
        assert {"fracture", "pore", "cleaning"} <= {each.name for each in result.unchecked}


def test_a_likely_break_is_marginal_and_over_max_risk_it_is_broken():
    """The chance is 26%, and the file's own values pass."""
    spread = "mud_weight: ±0.2"
    assert (check(only(spread)).verdict, risk(only(spread)).verdict) == ("good", "marginal")
    for most, verdict in (("20%", "broken"), ("30%", "good"), ("0", "broken")):
        well = only(spread, f"limits.max_risk={most}")
        assert risk(well).verdict == judge_risk(well).verdict == check(well).verdict == verdict
        assert risk(well).limits_broken == ("max-risk",) * (verdict == "broken")


def test_max_risk_is_judged_at_rest_and_never_on_too_few_samples():
    resting = only("mud_weight: ±0.2", "limits.max_risk=5%", "bit={size: 8.5}")
    assert judge_risk(resting).verdict == "broken"
    small = only("mud_weight: ±0.01", "limits.max_risk=0.1%")
    assert risk(small).samples == 20_000
    assert "max-risk" in {each.name for each in risk(small, samples=200).unchecked}


def test_a_schedule_is_not_sampled_so_max_risk_cannot_pass():
    well = only("mud_weight: ±0.01", "limits.max_risk=5%", "schedule=[{fluid: mud, volume: 50}]")
    assert "max-risk" not in check(well).passed
    assert any("leave out the `schedule`" in str(each) for each in risk(well).warnings)


def test_the_report_claims_no_certainty_and_says_what_is_certain():
    result = risk(only("mud_weight: ±0.01", "pumps.max_pressure=1000"))
    answer = " ".join(str(fact.text) for fact in risk_document(result).blocks[0].facts)
    assert "under 1 in 2,000" in answer
    assert "over 1,999 in 2,000" in answer
    assert not re.search(r"\b(0|100)(\.0)?%", answer)
    assert any("fracture pressure are taken as certain" in str(each) for each in result.assumptions)


@pytest.mark.parametrize(
    ("spread", "warning"),
    [("rop: ±10%", "has no effect"), ("mud_weight: [12.5, 13]", "leaves out the file's own")],
)
def test_a_spread_that_does_not_act_as_written_gives_a_warning(spread, warning):
    assert any(warning in str(each) for each in risk(only(spread)).warnings)


def test_options_replace_the_files_values():
    result = risk(plain_well("uncertainty=off"), flow_rate=300 * GALLON_PER_MINUTE, speed=0.3)
    well = plain_well("pumps.flow_rate=300")
    assert result.standpipe_pressure.p50 == pytest.approx(hydraulics(well).standpipe_pressure)
    assert result.swab.p50 == pytest.approx(drillcalc.surge(well, 0.3).swab.emw)


@pytest.mark.parametrize("options", [{"samples": 199}, {"samples": 50_001}, {"seed": -1}])
def test_options_out_of_range_are_refused(options):
    with pytest.raises(InputError, match=f"--{next(iter(options))}"):
        risk(plain_well(), **options)


@pytest.mark.parametrize("command", ["hydraulics", "surge --speed 60", "mpd", "displace"])
def test_a_study_that_takes_no_samples_lists_max_risk_as_not_checked(run, command):
    def unchecked(name):
        result = run(*command.split(), WELLS / name, "--format=json").json
        return {each["name"] for each in result["unchecked"]}

    assert "max-risk" in unchecked("narrow.yaml") - unchecked("land.yaml")


@pytest.mark.parametrize("command", ["window", "surge"])
def test_a_search_for_the_edge_of_a_limit_warns_that_it_does_not_keep_max_risk(run, command):
    assert "do not keep `limits.max_risk`" in run(command, WELLS / "narrow.yaml", "--brief").out
    assert "max_risk" not in run(command, WELLS / "land.yaml").out
