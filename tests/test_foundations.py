"""Units against pint, the root finder against scipy, and the well path against closed forms."""

import numpy as np
import pint
import pytest
from pytest import approx
from scipy.optimize import brentq

from drillcalc.physics.roots import find_root
from drillcalc.units import QUANTITIES, SYSTEMS, find_unit, from_si, to_si
from drillcalc.well.models.survey import well_path
from tests.wells import plain_well

REGISTRY = pint.UnitRegistry()


@pytest.mark.parametrize(
    ("quantity", "spelling", "oracle"),
    [
        ("depth", "feet", "foot"),
        ("depth", "ftUS", "survey_foot"),
        ("diameter", '"', "inch"),
        ("area", "sq in", "inch**2"),
        ("volume", "bbl", "oil_barrel"),
        ("density", "PPG", "pound/gallon"),
        ("density", "lb/ft3", "pound/foot**3"),
        ("density", "g/cm³", "gram/cm**3"),
        ("density", "psi/ft", "psi/foot/standard_gravity"),
        ("density", "kPa/m", "kPa/m/standard_gravity"),
        ("pressure_gradient", "sg", "kg/liter*standard_gravity"),
        ("flow_rate", "gpm", "gallon/minute"),
        ("flow_rate", "bbl per minute", "oil_barrel/minute"),
        ("flow_rate", "m3/hr", "m**3/hour"),
        ("flow_rate", "l/sec", "liter/second"),
        ("gas_rate", "MMscfd", "1e6*foot**3/day"),
        ("pressure", "psi", "psi"),
        ("pressure", "kg/cm2", "kilogram_force/cm**2"),
        ("stress", "lb/100 sq ft", "force_pound/(100*foot**2)"),
        ("viscosity", "cP", "centipoise"),
        ("rop", "ft/hr", "foot/hour"),
        ("weight", "klbf", "kip"),
        ("weight", "tonne", "force_metric_ton"),
        ("linear_mass", "lb/ft", "pound/foot"),
        ("power", "hp", "horsepower"),
        ("hsi", "hp/in2", "horsepower/inch**2"),
        ("angle", "°", "degree"),
        ("temperature_gradient", "degF/100ft", "rankine/(100*foot)"),
    ],
)
def test_conversion_factors(quantity, spelling, oracle):
    expected = (1.0 * REGISTRY(oracle)).to_base_units().magnitude
    assert find_unit(spelling, quantity).to_si(1.0) == approx(expected, rel=1e-12)


def test_temperatures_keep_their_offsets():
    assert from_si(to_si(212.0, "temperature", "field"), "temperature", "si") == approx(100)
    assert to_si(0.0, "temperature", "metric") == 273.15


def test_every_quantity_has_a_unit_in_every_system():
    for quantity in QUANTITIES:
        for system in SYSTEMS:
            assert from_si(to_si(3.0, quantity, system), quantity, system) == approx(3)


def test_roots_agree_with_scipy_and_lie_on_the_safe_side():
    power, level = np.random.default_rng(1).uniform([0.2, 0.1], [5, 1.5], (200, 2)).T
    roots = find_root(lambda x: x**power + np.tanh(x) - level, 0.0, 10.0)
    expected = [
        brentq(lambda x, p, c: x**p + np.tanh(x) - c, 0, 10, (p, c))
        for p, c in zip(power, level, strict=True)
    ]
    assert roots == approx(expected, abs=2e-9)
    assert (roots**power + np.tanh(roots) <= level).all()


def test_a_root_at_a_jump_and_brackets_without_one():
    roots = find_root(lambda x: np.where(x > np.array([0.3, -1, 2]), 1.0, -1.0), 0.0, 1.0)
    assert roots == approx([0.3, 0, 1], abs=1e-9)
    assert roots[0] <= 0.3


def path_of(*stations):
    rows = ", ".join(f"{{md: {md} m, inc: {inc}, azi: {azi}}}" for md, inc, azi in stations)
    return well_path(plain_well(f"survey=[{rows}]").survey)


def test_a_steady_build_through_horizontal_is_a_circle():
    path, radius = path_of((0, 0, 0), (1000, 0, 40), (1000, 0, 40), (2100, 110, 40)), 1800 / np.pi
    along = np.linspace(0, 1100, 23)
    assert path.tvd(1000 + along) == approx(1000 + radius * np.sin(along / radius))
    assert path.inclination(1000 + along) == approx(along / radius, abs=1e-7)
    assert path.tvd(2200) == approx(path.tvd(2100) + 100 * np.cos(np.radians(110)))


def test_a_turn_equals_the_integral_of_its_tangent():
    def direction(inclination, azimuth):
        inclination, azimuth = np.radians([inclination, azimuth])
        level = np.sin(inclination)
        return np.array([level * np.cos(azimuth), level * np.sin(azimuth), np.cos(inclination)])

    start, end = direction(30, 350), direction(70, 60)
    angle, share = np.arccos(start @ end), np.linspace(0, 1, 20001)
    down = (np.sin((1 - share) * angle) * start[2] + np.sin(share * angle) * end[2]) / np.sin(angle)
    path = path_of((0, 0, 0), (500, 30, 350), (900, 70, 60))
    assert path.tvd(900) - path.tvd(500) == approx(400 * np.trapezoid(down, share), rel=1e-8)
