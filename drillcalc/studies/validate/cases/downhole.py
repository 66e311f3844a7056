"""API RP 13D Annexes A and B: the mud's temperature, density and rheology downhole."""

from collections.abc import Iterator

from drillcalc.physics.density import brine_fraction
from drillcalc.solver.cells import build_cells
from drillcalc.solver.circulation import circulate
from drillcalc.solver.makeup import Makeup
from drillcalc.solver.temperatures import temperatures
from drillcalc.studies.rheology import Fit, rheology
from drillcalc.studies.validate.cases.case import Case, CaseSource, cited, derived
from drillcalc.studies.validate.cases.wells import api_well
from drillcalc.units import (
    CENTIPOISE,
    DIAL_DEGREE,
    FOOT,
    GALLON_PER_MINUTE,
    POUND_PER_100_SQUARE_FEET,
    PSI,
    SPECIFIC_GRAVITY,
    from_si,
)

TITLE = "Mud downhole: API RP 13D Annexes A and B"

_ANNEX_A = (
    "mud.composition={base: synthetic, oil: 63%, water: 15%, calcium_chloride: 20%}",
    "mud.composition.weighed_at=65",
    "temperature={surface: 65, gradient: 1.235}",
)
_TABLE_B1 = (
    "temperature.flowline=55",
    "temperature.circulating_mudline=49",
    "temperature.circulating_bottomhole=117.5",
)
# MD (ft): the static and the circulating column's weight (psi).
_TABLE_B2 = {3000: (1959, 1960), 11600: (4945, 4949), 19690: (7586, 7605), 21690: (8237, 8262)}
_SPEEDS = (600.0, 300.0, 200.0, 100.0, 6.0, 3.0)
# Table B.4's readings; Table B.6's n, k and yield stress; Table B.7's PV and YP.
_SAMPLES = {
    "surface": ((63, 38, 28, 18, 8, 7), (0.833, 0.178, 6.4), (25, 13)),
    "test 2": ((102, 63, 47, 30, 10, 9), (0.773, 0.443, 8.5), (39, 24)),
    "test 4": ((117, 70, 51, 33, 12, 11), (0.835, 0.329, 10.7), (47, 23)),
    "test 6": ((124, 79, 60, 39, 14, 13), (0.741, 0.658, 12.8), (45, 34)),
}


def cases() -> Iterator[Case]:
    return cited(CaseSource.API, _composition(), _temperatures(), _pressures(), _rheology())


def _composition() -> Iterator[Case]:
    mud = api_well(*_ANNEX_A).require_mud()
    assert mud.composition
    share, mass = Makeup(mud.composition).solids(mud.density)
    yield derived(
        "Brine fraction",
        "",
        brine_fraction(0.15, 0.2),
        value=0.1595,
        relative=0.001,
        derivation="Eq. 40 gives 1.1754 sg for 20% calcium chloride. Water is 80% of its mass, so "
        "15% water is 0.15 / (1.1754 × 0.80) = 0.1595 brine.",
    )
    yield Case("A.3 corrected solids", "%", 21.1, 100 * share, absolute=0.1)
    yield Case(
        "A.3 solids density",
        "sg",
        published=3.615,
        ours=mass / share / SPECIFIC_GRAVITY,
        relative=0.005,
        recomputed=3.90,
        reason="Eq. 43 with Table 4's base oil does not give the printed density.",
        derivation="Mud less brine and oil, over the solids' share: "
        "(1.4978 − 0.1595 × 1.1754 − 0.63 × 0.7782) / 0.2105 = 3.90 sg.",
    )


def _temperatures() -> Iterator[Case]:
    well = api_well(*_ANNEX_A)
    heat = temperatures(well)
    for name, md, printed in (("the mudline", 3000, 41.0), ("TD", 21690, 159.5)):
        ours = from_si(float(heat.static(md * FOOT)), "temperature")
        yield Case(f"B.1 static temperature at {name}", "°F", printed, ours, absolute=0.5)
    ours = from_si(float(heat.circulating(well.total_depth)), "temperature")
    yield Case(
        "B.1 circulating temperature at TD",
        "°F",
        published=117.5,
        ours=ours,
        absolute=0.5,
        recomputed=109.5,
        reason="Eq. 30 does not give the printed value, and the well is below its range.",
        derivation="3354 × 0.01235 + 159.5 × (1.342 − 22.28 × 0.01235) − 102.1 = 109.5 °F.",
    )


def _pressures() -> Iterator[Case]:
    cells = build_cells(api_well(*_ANNEX_A, *_TABLE_B1))
    points = cells.grid.points([md * FOOT for md in _TABLE_B2])
    static = cells.hydrostatic(points) / PSI
    # The table's dynamic column is the circulating mud's weight: it has no friction in it.
    moving = circulate(cells, 420 * GALLON_PER_MINUTE).cells.column_weight(points) / PSI
    for index, (md, printed) in enumerate(_TABLE_B2.items()):
        yield Case(
            f"B.2 static column at {md} ft", "psi", printed[0], static[index], relative=0.002
        )
        yield Case(
            f"B.2 circulating column at {md} ft", "psi", printed[1], moving[index], relative=0.003
        )


def _parameters(fit: Fit) -> tuple[float, float, float]:
    """n, and k and the yield stress in dial degrees."""
    assert fit.curve
    yield_stress, consistency, flow_index, _ = fit.curve
    return flow_index, consistency / DIAL_DEGREE, yield_stress / DIAL_DEGREE


def _rheology() -> Iterator[Case]:
    for name, (dial, (index, consistency, yield_stress), (pv, yp)) in _SAMPLES.items():
        sample = rheology(readings=dict(zip(_SPEEDS, dial, strict=True))).samples[0]
        ours = _parameters(sample.chosen)
        stress = ours[2] * DIAL_DEGREE / POUND_PER_100_SQUARE_FEET
        yield Case(f"B.6 {name}: n", "", index, ours[0], relative=0.005)
        yield Case(f"B.6 {name}: k", "deg·sⁿ", consistency, ours[1], relative=0.005)
        yield Case(f"B.6 {name}: yield stress", "lbf/100 ft²", yield_stress, stress, absolute=0.05)
        yield Case(f"B.7 {name}: PV", "cP", pv, (sample.pv or 0) / CENTIPOISE, absolute=0.01)
        yield Case(f"B.7 {name}: YP", "lbf/100 ft²", yp, sample.yp or 0, absolute=0.01)
    surface = dict(zip(_SPEEDS, _SAMPLES["surface"][0], strict=True))
    ours = _parameters(rheology(readings=surface, fit="regression").samples[0].chosen)
    rows = (
        ("n", "", 0.845, 0.876),
        ("k", "deg·sⁿ", 0.162, 0.130),
        ("yield stress", "deg", 7, 6.63),
    )
    for value, (name, unit, printed, recomputed) in zip(ours, rows, strict=True):
        yield Case(
            f"B.5 surface: {name}",
            unit,
            published=printed,
            ours=value,
            relative=0.005,
            recomputed=recomputed,
            reason="The table does not state its weights.",
            derivation="Plain least squares through the readings 63, 38, 28, 18, 8 and 7 gives "
            "6.63 + 0.130 γ^0.876 degrees, with γ = 1.703 × r/min.",
        )
