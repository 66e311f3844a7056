"""Moore's examples and equations for air and gas drilling."""

from collections.abc import Iterator
from dataclasses import replace

from drillcalc.numerics.arrays import array
from drillcalc.numerics.roots import find_root
from drillcalc.physics import gas
from drillcalc.physics.friction import Duct
from drillcalc.physics.gas_lift import accumulation_length, moore_loading
from drillcalc.studies.air import air
from drillcalc.studies.validate.cases.case import Case, CaseSource, cited, derived
from drillcalc.units import CUBIC_FOOT_PER_MINUTE, FOOT, GRAVITY, INCH, POUND, PSI, RANKINE
from drillcalc.well.load import load_text

TITLE = "Air and gas drilling: Moore, Theory of Transporting Solids in Air and Gas Drilling"

# 5.145 ft/h makes the solids a tenth of the gas's mass at 592 SCFM, by eq. 53.
_WELL = """
units: field
hole: [{name: Open hole, kind: open, id: 7 7/8, to: 9000}]
string: [{name: Drill pipe, od: 4 1/2, id: 3.826}]
bit: {size: 7 7/8}
gas: {temperature: 560 R}
cuttings: {diameter: 0.1, density: 156 lbm/ft3, drag_coefficient: 0.805}
drilling: {rop: 5.145}
"""
_SAND_RATES = (0, 14, 35)  # lbm/s through each ft²
# Air velocity in ft/s -> psi/ft at each sand rate.
_TABLE_D1 = {
    30: (0.003259, 0.019459, 0.043259),
    60: (0.011413, 0.019513, 0.031413),
    80: (0.019869, 0.025944, 0.034869),
    100: (0.030741, 0.035601, 0.042741),
}


def cases() -> Iterator[Case]:
    return cited(CaseSource.MOORE, _example_b1(), _table_d1(), _minimum_rates(), _appendix_c())


def _example_b1() -> Iterator[Case]:
    zone = float(accumulation_length(41.5 * FOOT, 25 * FOOT)) / FOOT
    yield Case("Example B-1, accumulation zone", "ft", 17.1, zone, absolute=0.1)


def _minimum_rates() -> Iterator[Case]:
    result = air(load_text(_WELL), depths=[0.1], rops=[0.0])
    yield derived(
        "Eq. 61 at surface",
        "SCFM",
        (result.required_rates[0].moore or 0.0) / CUBIC_FOOT_PER_MINUTE,
        value=396,
        relative=0.005,
        derivation="A 0.1 in cutting of 156 lbm/ft³ with C_D 0.805 slips at "
        "√(4 g d ρ_p / (3 C_D ρ)) = 31.27 ft/s in air of 0.0708 lbm/ft³ (560 °R). In "
        "7 7/8 × 4 1/2 in that takes 31.27 × 0.2278 ft² × 60 × 0.0708 / 0.0764 = 396 SCFM.",
    )
    derivation = (
        "Eq. 52, dp/dh = 1.5 ρ g + f ρ v² / 2d with f = 0.0214 and a solids ratio of 0.1, is "
        "integrated down the same hole, and the rate is changed until the air at 9000 ft rises as "
        "fast as the cutting slips: 20.9 ft/s at 592 SCFM and 32.9 psia."
    )
    for name, unit, ours, value in (
        ("rate", "SCFM", result.minimum_rate.moore / CUBIC_FOOT_PER_MINUTE, 592),
        ("pressure", "psia", result.hardest_point.moore.pressure / PSI, 32.9),
    ):
        name = f"Eq. 62 at 9000 ft, {name}"
        yield derived(name, unit, ours, value=value, relative=0.005, derivation=derivation)


def _pipe(diameter: float) -> Duct:
    return Duct(array(diameter), array(0.0), array(0.0))


def _table_d1() -> Iterator[Case]:
    """The gradient in a 1.05 in tube of air at 15.5 psia and 0.078 lbm/ft³."""
    tube, pressure, density, step = _pipe(1.05 * INCH), 15.5 * PSI, 0.078 * POUND / FOOT**3, 1e-3
    for velocity, printed in _TABLE_D1.items():
        flux = density * velocity * FOOT
        for sand, gradient in zip(_SAND_RATES, printed, strict=True):
            heavier = moore_loading(array(sand * POUND / FOOT**2 / flux))[0]
            weight = 2 * GRAVITY * heavier * density / pressure
            friction = (flux * tube.area) ** 2 * gas.resistance(tube) * pressure / density
            below = gas.march(pressure, array([weight * step]), array([friction * step]))[-1]
            ours = float(below - pressure) / step / (PSI / FOOT)
            name = f"Table D-1, {velocity} ft/s, sand {sand} lbm/ft²·s"
            case = Case(name, "psi/ft", gradient, ours, relative=0.01)
            if (velocity, sand) == (30, 35):
                case = replace(
                    case,
                    recomputed=0.04376,
                    reason="Eq. D-2 rounds its sand term from 1.215/v to 1.2/v.",
                    derivation="0.003259 for the air alone + 1.215 / 30 = 0.04376 psi/ft.",
                )
            yield case


def _appendix_c() -> Iterator[Case]:
    """The pressure 100 ft below 170 psia, with 1189 SCFM going down a 2.764 in bore."""
    bore, length = _pipe(2.764 * INCH), 100 * FOOT
    per_pressure = gas.density_per_pressure(1.0, 518 * RANKINE)
    mass_rate = 1189 * CUBIC_FOOT_PER_MINUTE * gas.STANDARD_AIR_DENSITY
    weight = array([-2 * GRAVITY * per_pressure * length])
    friction = array([mass_rate**2 * gas.resistance(bore) * length / per_pressure])
    top = 170 * PSI
    below = find_root(lambda low: gas.march(low, weight, friction)[..., -1] - top, 0.0, top)
    yield Case(
        "Appendix C, 100 ft down the pipe",
        "psia",
        published=168.6,
        ours=float(below) / PSI,
        absolute=0.05,
        recomputed=169.0,
        reason="The printed d(P²)/dh of -4.74 psia²/ft does not follow from its own equation.",
        derivation="Weight adds 2.1 psia²/ft and friction takes 5.4, so "
        "P = √(170² − 3.3 × 100) = 169.0 psia.",
    )
