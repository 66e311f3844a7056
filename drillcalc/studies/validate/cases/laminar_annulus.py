"""The exact laminar solution against closed forms, and Almahdawi's approximations."""

from collections.abc import Iterator
from math import log

import numpy as np

from drillcalc.numerics.arrays import array, flow_area
from drillcalc.physics import bingham_annulus as bingham
from drillcalc.physics.exact import laminar_wall_stress
from drillcalc.physics.fluid import Fluid
from drillcalc.physics.friction import Duct
from drillcalc.studies.hydraulics import hydraulics
from drillcalc.studies.validate.cases.case import Case, CaseSource, cited, derived
from drillcalc.studies.validate.cases.wells import api_well
from drillcalc.units import FOOT, PSI

TITLE = "Laminar flow: Lamb, Buckingham and Reiner, and Almahdawi"

# Almahdawi's example, in SI.
_POINT, _VISCOSITY, _HOLE, _PIPE, _LENGTH, _FLOW = 7.18, 0.03, 0.444, 0.168, 1000.0, 0.0167
_GAP, _VELOCITY = _HOLE - _PIPE, _FLOW / float(flow_area(_HOLE, _PIPE))
_PRINTED_VELOCITY = 0.287  # from dividing the flow by the square of the gap
# Se, then β by eq. 15, by eqs. 22 and 23, and by eq. 21.
_TABLE_1 = (
    (0.061, 0.01, 0.0093, 0.01),
    (0.3238, 0.05, 0.047, 0.0499),
    (0.7017, 0.1, 0.0956, 0.0995),
    (1.1447, 0.15, 0.1454, 0.1483),
    (1.6667, 0.2, 0.1961, 0.1961),
    (2.2857, 0.25, 0.2473, 0.2424),
    (3.025, 0.3, 0.2986, 0.2871),
    (3.9161, 0.35, 0.3497, 0.3298),
    (5.0, 0.4, 0.4, 0.3704),
    (6.3343, 0.45, 0.4492, 0.4086),
    (8.0, 0.5, 0.4969, 0.4444),
    (10.1149, 0.55, 0.5427, 0.4777),
    (12.857, 0.6, 0.5863, 0.5085),
    (16.508, 0.65, 0.6668, 0.5366),
    (21.538, 0.7, 0.7085, 0.5622),
    (28.8, 0.75, 0.7497, 0.5854),
    (40.0, 0.8, 0.7909, 0.6061),
    (59.13, 0.85, 0.8327, 0.6244),
    (98.182, 0.9, 0.8764, 0.6406),
    (217.14, 0.95, 0.9248, 0.6546),
    (11976.0, 0.999, 0.9952, 0.6664),
    (119967.0, 0.9999, 0.9991, 0.6666),
)


def cases() -> Iterator[Case]:
    yield from cited(CaseSource.CLOSED_FORM, _closed_forms())
    yield from cited(CaseSource.ALMAHDAWI, _table_1(), _example())
    yield from cited(CaseSource.API, _api_example())


def _api_example() -> Iterator[Case]:
    annulus = hydraulics(api_well("method=exact")).annulus
    for name, row, expected in (("riser", annulus[0], 1.99), ("open hole", annulus[2], 20.81)):
        yield Case(
            f"API example's {name}",
            "psi/1000 ft",
            published=None,
            ours=row.loss / PSI / ((row.bottom - row.top) / (1000 * FOOT)),
            relative=0.001,
            absolute=0.005,
            recomputed=expected,
            derivation="The integrals of Almahdawi's exact case, for the surface mud "
            "(τ_y 6 degrees, k 0.178, n 0.832) at 420 gal/min, in 19 × 5 in and in 8.5 × 5 in.",
        )


def _exact_loss(point: float, pipe: float, velocity: float) -> float:
    """Only the Herschel-Bulkley law enters laminar flow."""
    fluid = Fluid(*array([0.0, point, _VISCOSITY, 1.0, 0.0, 0.0, 0.0]))
    stress = laminar_wall_stress(fluid, Duct(*array([_HOLE, pipe, 0.0])), array(velocity))
    return float(4 * stress * _LENGTH / (_HOLE - pipe))


def _closed_forms() -> Iterator[Case]:
    shape = _HOLE**2 + _PIPE**2 - (_HOLE**2 - _PIPE**2) / log(_HOLE / _PIPE)
    lamb = 32 * _VISCOSITY * _VELOCITY * _LENGTH / shape
    ours = _exact_loss(0.0, _PIPE, _VELOCITY)
    yield derived(
        "Lamb's Newtonian annulus",
        "Pa",
        ours,
        value=lamb,
        relative=1e-6,
        derivation="32 μ V L / (D² + d² − (D² − d²) / ln(D/d)), for 0.03 Pa·s at 0.1259 m/s in "
        "1000 m of 0.444 × 0.168 m.",
    )
    plug = 0.6
    velocity = _POINT / plug * _HOLE / (8 * _VISCOSITY) * (1 - 4 / 3 * plug + plug**4 / 3)
    expected, ours = 4 * _POINT / plug * _LENGTH / _HOLE, _exact_loss(_POINT, 0.0, velocity)
    yield derived(
        "Buckingham and Reiner's pipe",
        "Pa",
        ours,
        value=expected,
        relative=1e-6,
        derivation="4 τ_0 L / (β D) at the velocity τ_0 D (1 − 4β/3 + β⁴/3) / (8 β η), for "
        "β = 0.6, 7.18 Pa and 0.03 Pa·s in 1000 m of 0.444 m.",
    )


def _table_1() -> Iterator[Case]:
    numbers, *columns = array(_TABLE_1).T
    for name, printed in zip(("buckingham", "almahdawi", "api-eq-21"), columns, strict=True):
        ours = bingham.APPROXIMATIONS[name](numbers)
        worst = np.argmax(np.abs(ours - printed))
        label = f"Table 1, β by {name}: worst of {numbers.size} rows"
        yield Case(label, "", float(printed[worst]), float(ours[worst]), absolute=2e-4)


def _approximate_loss(name: str, velocity: float) -> float:
    formula = bingham.APPROXIMATIONS[name]
    stress = bingham.approximate_wall_stress(formula, _POINT, _VISCOSITY, _GAP, velocity)
    return float(4 * stress * _LENGTH / _GAP)


def _example() -> Iterator[Case]:
    yield Case(
        "Example: exact",
        "Pa",
        109_080,
        _exact_loss(_POINT, _PIPE, _VELOCITY),
        relative=0.0005,
        recomputed=117_666,
        reason="The paper's baseline misquotes the slot solution, and uses the wrong flow area.",
        derivation="At a gradient G the stress is τ = (G/2)(r − λ²/r), and the shear rate follows "
        "from the mud's law. λ makes its integral over the gap zero, and "
        "Q = π ∫ r² × shear rate dr. Q is 0.0167 m³/s at G = 117.666 Pa/m.",
    )
    for name, expected, formula in (
        ("slot", 118_019, "Se = 12 β / (1 − 1.5 β + 0.5 β³) gives β = 0.8817"),
        ("almahdawi", 108_636, "Eq. 22, β = 1 − 7.3 ((1.2 + 0.5 Se)^¼ − 1) / Se, gives 0.9579"),
    ):
        yield derived(
            f"Example: {name}",
            "Pa",
            _approximate_loss(name, _VELOCITY),
            value=expected,
            relative=0.0005,
            derivation=f"The right flow area makes Se 524.7. {formula}, and the loss is "
            "4 × 7.18 × 1000 / (0.276 β).",
        )
    # Grodde's β was read to two digits, and that of eq. 22 rounded to three.
    for name, printed, tolerance in (
        ("api-eq-20", 144_060, 0.0005),
        ("grodde", 110_691, 0.01),
        ("almahdawi", 112_252, 0.001),
    ):
        ours = _approximate_loss(name, _PRINTED_VELOCITY)
        yield Case(
            f"Example at its printed velocity: {name}", "Pa", printed, ours, relative=tolerance
        )
    hedstrom = bingham.hedstrom_number(1200.0, _POINT, _VISCOSITY, _GAP)
    yield Case("Example: Hedström number", "", 7.3e5, float(hedstrom), relative=0.005)
    critical = float(bingham.hedstrom_critical_reynolds(hedstrom))
    yield Case("Example: critical Reynolds number", "", 20_456.7, critical, relative=0.001)
