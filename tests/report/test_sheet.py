"""Page one of the report: what it holds, in what order, and that it agrees with `check`."""

import re
from html import unescape

import numpy as np
import pytest

from drillcalc import check, load, optimize
from drillcalc.limits.limit import PHRASES
from drillcalc.messages import format_value
from drillcalc.report.document import nozzle_text
from drillcalc.report.html import Page
from drillcalc.report.overview import overview_html
from drillcalc.studies.overview import overview
from drillcalc.units import FOOT, GRAVITY, PSI, to_si
from tests.wells import WELLS

PPG = to_si(1, "density", "field")


@pytest.fixture(autouse=True)
def without_drawing(monkeypatch):
    """Each figure is its title and labels, which is much faster."""

    def figure(page, chart):
        labels = [str(each.label) for each in getattr(chart, "series", ())]
        return f"<figure>{chart.title}: {'; '.join(labels)}</figure>"

    monkeypatch.setattr(Page, "_figure", figure)


def report(name, *settings):
    result = overview(load(WELLS / f"{name}.yaml", settings))
    sheet, rest = overview_html(result, "field", settings).split("<nav")
    return result, sheet[sheet.index("<body>") :], rest


def rows(html):
    """Each table row as the texts of its cells."""
    return [
        [unescape(re.sub("<.*?>", "", cell)) for cell in re.findall("<t[dh].*?>(.*?)</t[dh]>", row)]
        for row in re.findall("<tr>(.*?)</tr>", html, flags=re.DOTALL)
    ]


def headings(html):
    return re.findall("<h2>(.*?)</h2>", html)


def test_the_sheet_has_its_parts_in_order_and_the_inputs_come_last():
    result, sheet, rest = report("land", "trip.speed=60", "limits.fracture_margin=0.5")
    assert headings(sheet) == [
        "This plan",
        "Limits",
        "Recommended nozzles and flow",
        "Trip speeds",
        "Pressure window",
    ]
    assert headings(rest)[:2] == ["Contents", "Hydraulics"]
    assert headings(rest)[-2:] == ["Inputs", "The well file"]
    assert not {"Managed pressure", "Pumping schedule"} & set(headings(rest))
    assert "Risk" in headings(rest)
    table, design = rows(sheet), optimize(result.well).recommended
    assert table[0] == ["Verdict", "9 limits passed; 2 not checked", "OK"]
    # The file's 10.4 lbm/gal mud against 9.68 at the bottom, and 12.2 less the margin at the shoe.
    assert ["OK", "Pore pressure", "10.40 lbm/gal", "9.68", "0.72"] in [row[:5] for row in table]
    assert next(row for row in table if row[1] == "Fracture pressure")[3] == "11.70"
    assert ["Nozzles", nozzle_text(design.nozzles), ""] in table
    assert ["Flow rate", format_value(design.flow_rate, "flow_rate", "field"), ""] in table
    assert {"Running in", "Pulling out", "Planned speed"} <= {row[0] for row in table}
    assert "Not checked: collapse pressure" in sheet
    assert "Not checked" not in rest
    lines = "Static; ECD; ECD with cuttings; Breaking the gel; Surge at 60 ft/min; Swab at 60"
    assert lines in sheet
    assert "Window with your margins" in sheet


@pytest.mark.parametrize(
    ("name", "settings", "word"),
    [
        ("land", ["mud.density=12.5", "trip.speed=90"], "BROKEN"),
        ("land", ["pumps=", "formation="], "UNCHECKED"),
        ("deepwater", [], "MARGINAL"),
        ("cement", ["schedule.1.volume=600"], "BROKEN"),
        ("riserless", [], "OK"),
        ("air", ["gas.max_pressure=100"], "BROKEN"),
    ],
)
def test_the_verdict_and_the_limits_are_those_of_check(name, settings, word):
    result, sheet, _ = report(name, *settings)
    checked, table = check(result.well), rows(sheet)
    assert table[0][2] == word == checked.verdict.upper().replace("GOOD", "OK")
    failed = {PHRASES[each.name].lower() for each in checked.findings if each.severity == "fail"}
    limits = [row for row in table if len(row) == 6][1:]
    assert {row[1].lower() for row in limits[: len(failed)] if row[0] == "BROKEN"} == failed
    assert all(row[0] != "BROKEN" for row in limits[len(failed) :])
    text = re.sub("<.*?>", "", sheet)
    assert not [key for key in PHRASES if "-" in key and key in text]
    assert "--" not in text


def test_a_study_that_is_worse_than_the_plan_is_named_with_where_to_pump_out():
    result, sheet, rest = report("mpd")
    table = {row[0]: row[1:] for row in reversed(rows(sheet))}
    assert table["Verdict"][1] == "OK"
    assert table["Also see"] == ["Trip schedule", "BROKEN"]
    assert re.match(r"pump out between \d+ and 14500 ft; elsewhere up to", table["Pulling out"][0])
    assert table["Safety margin"] == ["none is set", "WARNING"]
    assert "The mud alone is underbalanced" in sheet
    assert "Managed pressure" in headings(rest)
    static = result.states.lines[0]
    assert static.label == "Static with back pressure"
    assert static.density[-1] == pytest.approx(13.4 * PPG + 600 * PSI / (GRAVITY * 14500 * FOOT))


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("horizontal", ["trip.speed=20"]),
        ("casing-run", ["trip.direction=in"]),
        ("deepwater", ["trip.speed=60"]),
        ("mpd", ["trip.speed=20"]),
        ("cement", []),
    ],
)
def test_each_value_in_the_table_lies_on_a_line_of_the_plot(name, settings):
    result = overview(load(WELLS / f"{name}.yaml", settings))
    densities = [each for each in result.limits if each.quantity == "density"]
    assert len(densities) >= 3
    for limit in densities:
        drawn = [np.interp(limit.depth, line.md, line.density) for line in result.states.lines]
        assert np.abs(np.array(drawn) - limit.value).min() < 0.002 * PPG, limit.name


def test_warnings_that_the_sheet_has_no_room_for_are_further_on():
    result, sheet, rest = report(
        "land", "mud.density=13", "trip.speed=90", "pumps.max_pressure=900"
    )
    findings = [str(each.message) for each in result.verdict.findings]
    assert f"And {len(findings) - 3} more" in sheet
    assert all(each in unescape(sheet + rest) for each in findings)


def test_a_study_is_left_out_in_plain_words():
    result, sheet, _ = report("casing-run", "trip.speed=", "formation=", "returns.back_pressure=50")
    assert "None: the string has no bit." in sheet
    assert {"Managed pressure", "Surge and swab", "Trip schedule"} < set(result.left_out)
    assert not [each for each in result.left_out.values() if re.search("[`_.-]", str(each))]


def test_top_trip_speeds_say_that_they_do_not_keep_the_highest_risk():
    warning = ["Risk", "top speeds ignore your maximum", "WARNING"]
    assert warning in rows(report("narrow")[1])
    assert warning not in rows(report("land")[1])


def test_a_well_without_collapse_pressure_has_no_margin_to_it():
    sheet = report("cement")[1]
    assert ["Safety margin", "0.20 lbm/gal", ""] in rows(sheet)
    assert "Margin to collapse" not in sheet
