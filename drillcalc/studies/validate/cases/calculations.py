"""Worked examples of the pressure-window and bit-run calculations.

They were worked with 0.052 psi/ft per lbm/gal, where exact gravity gives 0.05195: 0.1% less.
"""

from collections.abc import Iterator

from drillcalc.physics.bit_run import ToothWear
from drillcalc.studies.calc.bit_cost import BitRun, bit_cost
from drillcalc.studies.calc.bit_life import DullBit, bit_life
from drillcalc.studies.calc.buoyancy import buoyancy
from drillcalc.studies.calc.column import Fluid, column
from drillcalc.studies.calc.drill_off import Pipe, Timing, drill_off
from drillcalc.studies.calc.fracture import Rock, fracture
from drillcalc.studies.calc.leak_off import Reading, leak_off
from drillcalc.studies.validate.cases.case import Case, CaseSource, cited, derived
from drillcalc.units import (
    BARREL,
    FOOT,
    FOOT_PER_HOUR,
    HOUR,
    INCH,
    MINUTE,
    POUND,
    POUND_FORCE,
    POUND_PER_GALLON,
    PSI,
)

TITLE = "Fluid columns, fracture pressure, buoyancy and bit runs: worked course examples"

_ROUNDED_GRAVITY = 0.0015


def cases() -> Iterator[Case]:
    groups = (
        _column_and_leak_off(),
        _fracture(),
        _collars_and_costs(),
        _drill_off(),
        _tooth_wear(),
    )
    return cited(CaseSource.COURSE, *groups)


def _collars_and_costs() -> Iterator[Case]:
    for mud, printed in ((9.5, 55_400), (16.0, 49_000)):
        collars = buoyancy(
            mud_density=mud * POUND_PER_GALLON, linear_mass=144 * POUND / FOOT, length=450 * FOOT
        )
        weight = (collars.available_wob or 0.0) / POUND_FORCE
        yield Case(f"Collars in {mud} lbm/gal", "lbf", printed, weight, absolute=50)
    for price, hours, feet, cost in ((1200, 12.5, 240, 25.42), (4500, 24.4, 504, 23.37)):
        runs = [BitRun(price, hours * HOUR, feet * FOOT)]
        ours = bit_cost(runs, rig_rate=200 / HOUR, trip_time=12 * HOUR).runs[0].cost * FOOT
        yield Case(f"Cost of a {feet} ft run", "per ft", cost, ours, absolute=0.005)


def _column_and_leak_off() -> Iterator[Case]:
    layers = ((11.4, 7000), (15.4, 2000), (16.6, 3000))
    bottom = column([Fluid(mud * POUND_PER_GALLON, feet * FOOT) for mud, feet in layers]).bottom
    yield Case(
        "Mud and cement column", "psi", 8340, bottom.pressure / PSI, relative=_ROUNDED_GRAVITY
    )
    yield Case("Its EMW", "lbm/gal", 13.37, bottom.emw / POUND_PER_GALLON, absolute=0.005)
    pressures = (*range(100, 821, 90), 850, 880)
    readings = [Reading((1.5 + step / 2) * BARREL, psi * PSI) for step, psi in enumerate(pressures)]
    test = leak_off(
        [Reading(0, 0), *readings], tvd=6750 * FOOT, mud_density=12.5 * POUND_PER_GALLON
    )
    yield Case("Leak-off point", "psi", 820, test.surface_pressure / PSI, absolute=0.5)
    pressure, gradient = test.fracture_pressure / PSI, test.fracture_gradient / PSI * FOOT
    yield Case("Leak-off fracture pressure", "psi", 5208, pressure, relative=_ROUNDED_GRAVITY)
    # The printed third decimal is rounded up as well.
    yield Case("Leak-off gradient", "psi/ft", 0.772, gradient, relative=0.002)


def _fracture() -> Iterator[Case]:
    rock = [Rock(6650 * FOOT, pore_pressure=3300 * PSI)]
    row = fracture(rock, ki=0.63).depths[0]
    depth = row.matthews_kelly.equivalent_depth if row.matthews_kelly else 0.0
    yield Case("Matthews-Kelly D_i", "ft", 6262, depth / FOOT, absolute=0.5)
    gradient = row.fracture_gradient / PSI * FOOT
    yield Case("Matthews-Kelly gradient", "psi/ft", 0.814, gradient, absolute=0.0005)
    gradient = fracture(rock, poisson=0.4).depths[0].fracture_gradient / PSI * FOOT
    yield derived(
        "Eaton gradient, Poisson 0.4",
        "psi/ft",
        gradient,
        value=(3300 + 0.4 / 0.6 * 3350) / 6650,
        relative=1e-6,
        derivation="(pore + ν / (1 − ν) × (overburden − pore)) / depth = "
        "(3300 + 0.4 / 0.6 × 3350) / 6650 = 0.832 psi/ft.",
    )


def _drill_off() -> Iterator[Case]:
    steps = ((0, 70_000), (32, 66_000), (64, 62_000), (98, 58_000))
    timings = [Timing(seconds, pounds * POUND_FORCE, 130 / MINUTE) for seconds, pounds in steps]
    test = drill_off(timings, Pipe(9300 * FOOT, 5 * INCH, 4.276 * INCH))
    area = (test.pipe_area or 0.0) / INCH**2
    yield Case("Drill-off pipe area", "in²", 5.275, area, absolute=0.001)
    for seconds, printed, point in zip((32, 34), (25.1, 23.6), test.points[1:], strict=True):
        rate = point.rop / FOOT_PER_HOUR
        yield Case(f"Drill-off rate, 4000 lbf in {seconds} s", "ft/h", printed, rate, absolute=0.05)


def _tooth_wear() -> Iterator[Case]:
    # P, Q, D1 and D2 are Young's for a 9 7/8 in bit. C1 and the run are made up for the check.
    teeth = ToothWear(p=1.5, q=0.653e-4, c1=5, d1=0.065, d2=6.44)
    rates = (24 * FOOT_PER_HOUR, 13 * FOOT_PER_HOUR)
    result = bit_life(DullBit(40_000 * POUND_FORCE, 90 / MINUTE, 8 * HOUR, 7, *rates), teeth)
    yield Case("Tooth wear exponent", "", 0.70, result.wear_exponent or 0.0, absolute=0.005)
    yield derived(
        "Young's abrasiveness",
        "",
        result.abrasiveness,
        value=7.331,
        relative=0.001,
        derivation="A made-up run: 8 h at 40,000 lbf and 90 r/min wears the teeth to H = 7/8, with "
        "C1 = 5. A_f = 1000 (D2 − D1 W)(H + C1 H²/2) / ((P N + Q N³) t) = "
        "1000 × 3.84 × 2.789 / (182.6 × 8) = 7.331.",
    )
    yield derived(
        "Young's tooth life",
        "h",
        result.same.life / HOUR,
        value=10.04,
        relative=0.001,
        derivation="Time grows as H + C1 H²/2, so H = 1 takes 8 h × 3.5 / 2.789 = 10.04 h.",
    )
