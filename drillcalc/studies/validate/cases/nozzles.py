"""API RP 13D Annex F, and Rabia's examples 5.3 and 7.2."""

from collections.abc import Iterator

from drillcalc.physics import bit as jets
from drillcalc.physics.nozzle_sets import even_sets, nearest_set
from drillcalc.studies.optimize import optimize
from drillcalc.studies.validate.cases.case import Case, CaseSource, cited
from drillcalc.studies.validate.cases.wells import api_well, rabia_well
from drillcalc.units import (
    FOOT,
    GALLON_PER_MINUTE,
    HORSEPOWER,
    INCH,
    POUND_FORCE,
    POUND_PER_GALLON,
    PSI,
)

TITLE = "Nozzles and flow rate: API RP 13D Annex F, and Rabia's examples 5.3 and 7.2"

_TABLE_F1 = {450: 5000, 422: 4465, 388: 3852, 342: 3086, 300: 2451, 287: 2268}
_TABLE_7_6 = {300: 500, 400: 850, 500: 1200, 600: 1700, 650: 1900}


def _test(readings: dict[int, int]) -> str:
    rows = (f"{{flow_rate: {rate}, pressure: {pressure}}}" for rate, pressure in readings.items())
    return f"pumps.test=[{', '.join(rows)}]"


def cases() -> Iterator[Case]:
    yield from cited(CaseSource.API, _annex_f())
    yield from cited(CaseSource.RABIA, _rabia_5_3(), _rabia_7_2())


def _annex_f() -> Iterator[Case]:
    well = api_well("pumps.flow_rate=450", "pumps.max_power=2066", _test(_TABLE_F1))
    result = optimize(well, count=3, blank=True)
    fit, present = result.parasitic, result.present
    yield Case(
        "F.2 bit loss at 450 gal/min", "psi", 1121, fit.test[0].bit_loss / PSI, relative=0.002
    )
    yield Case("F.2 exponent u", "", 1.6923, fit.exponent, relative=0.002)
    yield Case("F.2 coefficient K", "", 0.1255, fit.coefficient.in_system("field"), relative=0.002)
    corner = (result.corner_flow_rate or 0.0) / GALLON_PER_MINUTE
    yield Case("F.2 flow where the limits meet", "gal/min", 706, corner, relative=0.005)
    for name, best, (loss, rate, area) in (
        ("F.3.1 impact force", result.recommendations[0], (2292, 364, 0.2499)),
        ("F.3.2 hydraulic power", result.recommendations[1], (3143, 291, 0.1707)),
    ):
        ideal = best.ideal
        yield Case(f"{name}: bit loss", "psi", loss, ideal.bit_loss / PSI, relative=0.005)
        yield Case(
            f"{name}: flow", "gal/min", rate, ideal.flow_rate / GALLON_PER_MINUTE, relative=0.005
        )
        yield Case(f"{name}: TFA", "in²", area, ideal.tfa / INCH**2, relative=0.005)
    if present:
        for name, unit, printed, ours in (
            ("jet velocity", "ft/s", 327, present.jet_velocity / FOOT),
            ("impact force", "lbf", 950, present.impact_force / POUND_FORCE),
            ("bit power", "hp", 294, present.hydraulic_power / HORSEPOWER),
            ("nozzle shear rate", "1/s", 84_000, present.shear_rate or 0.0),
        ):
            yield Case(f"F.4 present bit: {name}", unit, printed, ours, relative=0.005)
    force = optimize(well, count=2, inventory=(12, 13)).recommendations[0].impact_force
    yield Case(
        "F.4 impact force with 12 + 13",
        "lbf",
        published=1144,
        ours=force / POUND_FORCE,
        relative=0.005,
        recomputed=1100,
        reason="The table keeps the ideal flow through smaller nozzles, which exceeds 5000 psi.",
        derivation="0.1255 Q^1.6923 plus the loss in 0.2401 in² (eq. 100) is 5000 psi at "
        "356.6 gal/min. The jets then reach 476.5 ft/s, and ρ Q V = 1100 lbf.",
    )


def _rabia_5_3() -> Iterator[Case]:
    area = jets.area_for_loss(10 * POUND_PER_GALLON, 500 * GALLON_PER_MINUTE, 1000 * PSI, 0.95)
    yield Case("Rabia 5.3: flow area", "in²", 0.4796, float(area) / INCH**2, relative=0.005)
    sets = even_sets(3)
    stock = jets.nozzle_area(sets[int(nearest_set(sets, area))])
    yield Case("Rabia 5.3: area of 14, 14, 15", "in²", 0.4733, stock / INCH**2, relative=0.001)


def _rabia_7_2() -> Iterator[Case]:
    changes = ("bit.nozzles=3x16", "mud.density=8.7", "pumps.max_pressure=2500")
    result = optimize(rabia_well(*changes, _test(_TABLE_7_6)))
    force, power = (each.ideal for each in result.recommendations[:2])
    for name, unit, printed, ours, recomputed in (
        ("exponent", "", 1.47, result.parasitic.exponent, 1.495),
        ("flow for hydraulic power", "gal/min", 660, power.flow_rate / GALLON_PER_MINUTE, 674),
        ("flow for impact force", "gal/min", 840, force.flow_rate / GALLON_PER_MINUTE, 855),
    ):
        yield Case(
            f"Rabia 7.2: {name}",
            unit,
            published=printed,
            ours=ours,
            relative=0.005,
            recomputed=recomputed,
            reason="The book reads its graph with a ruler.",
            derivation="Without the bit, the test loses 292, 481, 623, 869 and 925 psi. Least "
            "squares on the logarithms gives 0.0591 Q^u with u = 1.495. That is 2500 / (u + 1) psi "
            "at 674 gal/min, and 2 × 2500 / (u + 2) at 855.",
        )
    yield Case(
        "Rabia 7.2: bit loss for hydraulic power", "psi", 1488, power.bit_loss / PSI, relative=0.015
    )
    yield Case(
        "Rabia 7.2: bit loss for impact force", "psi", 1059, force.bit_loss / PSI, relative=0.015
    )
