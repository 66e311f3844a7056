"""The textbook friction methods against their sources' worked examples."""

from collections.abc import Iterator

from drillcalc.solver.sections import Section
from drillcalc.studies.hydraulics import Hydraulics, hydraulics
from drillcalc.studies.validate.cases.case import Case, CaseSource, cited
from drillcalc.studies.validate.cases.wells import rabia_well
from drillcalc.units import FOOT, FOOT_PER_MINUTE, HORSEPOWER, PSI
from drillcalc.well.load import load_text

TITLE = "Textbook friction: Rabia, and the Bingham method of Beck, Nuss and Dunn"

_ONE_PIPE = """
method: {method}
hole: [{{name: Hole, kind: open, id: 8.5, to: {length}}}]
string: [{{name: Pipe, od: 5, id: {bore}}}]
bit: {{size: 8.5, nozzles: 3x12, discharge_coefficient: 0.95}}
mud: {{density: {density}, pv: {pv}, yp: {yp}}}
pumps: {{flow_rate: {flow}}}
"""
# The example divides by a volumetric efficiency of 0.9 as well as a mechanical one of 0.85.
_EXAMPLE_3_3 = """
method: beck-nuss-dunn
hole: [{name: Open hole, kind: open, id: 7 7/8, to: 6000}]
string:
  - {name: Drill pipe, od: 4.5, id: 3.826}
  - {name: Collars, od: 6.75, id: 2.813, length: 500}
bit: {size: 7 7/8, nozzles: 3x13, discharge_coefficient: 0.95}
mud: {density: 10, pv: 30, yp: 10}
surface: {case: 2}
pumps: {flow_rate: 307, mechanical_efficiency: 0.765}
"""
_RABIA_SECTIONS = ("pipe", "collars", "cased annulus", "open annulus", "collar annulus")
# Losses in psi and critical velocities in ft/min.
_RABIA_7_1 = {
    "bingham": ((669.9, 430.9, 21.4, 34.6, 10.1), (356, 373, 299.6, 300.4, 314)),
    "power-law": ((669.9, 430.9, 6.98, 11.9, 5.46), (256.7, 301, 193, 196, 231)),
}
_RABIA_SLIPS = {193: 183.0, 196: 186.2}
_EQUATION_5_45 = (
    "V = (38,780 K / ρ)^(1/(2 − n)) × (2.4 (2n + 1) / (3n d))^(n/(2 − n)), with n 0.5846, K 0.6263 "
    "and 8.824 lbm/gal, is 183.0 ft/min for d = 7.565 in and 186.2 for 7.25 in."
)
_CHART = 0.04  # how closely Colebrook's equation follows the friction factors read from a chart


def cases() -> Iterator[Case]:
    yield from cited(CaseSource.RABIA, _rabia_chapter_5(), _rabia_7_1())
    yield from cited(CaseSource.BECK_NUSS_DUNN, _beck_nuss_dunn())


def _one_pipe(method: str, **values: float) -> Hydraulics:
    return hydraulics(load_text(_ONE_PIPE.format(method=method, **values)))


def _critical_velocity(result: Hydraulics, row: Section) -> float:
    return row.velocity * row.critical_flow_rate / result.flow_rate


def _rabia_chapter_5() -> Iterator[Case]:
    pipe = _one_pipe("bingham", length=400, bore=4.5, density=9, pv=15, yp=10, flow=200)
    annulus = _one_pipe("bingham", length=9000, bore=4.276, density=10, pv=20, yp=20, flow=300)
    for name, result, row, loss, critical in (
        ("Rabia 5.1, pipe", pipe, pipe.string[0], 4.75, 330.9),  # 0.80 + 3.95, rounded to 4.8
        ("Rabia 5.2, annulus", annulus, annulus.annulus[0], 295.2, 402),
    ):
        yield Case(f"{name}: loss", "psi", loss, row.loss / PSI, relative=0.002)
        ours = _critical_velocity(result, row) / FOOT_PER_MINUTE
        yield Case(f"{name}: critical velocity", "ft/min", critical, ours, relative=0.005)


def _rabia_7_1() -> Iterator[Case]:
    for method, (losses, velocities) in _RABIA_7_1.items():
        result, name = hydraulics(rabia_well(f"method={method}")), f"Rabia 7.1, {method}"
        yield Case(f"{name}: surface", "psi", 52.1, result.losses.surface / PSI, relative=0.002)
        rows = (*result.string, *result.annulus)
        for part, row, loss, critical in zip(
            _RABIA_SECTIONS, rows, losses, velocities, strict=True
        ):
            yield Case(
                f"{name}: {part}", "psi", loss, row.loss / PSI, relative=0.002, absolute=0.05
            )
            recomputed = _RABIA_SLIPS.get(int(critical))
            yield Case(
                f"{name}: {part}, critical velocity",
                "ft/min",
                critical,
                _critical_velocity(result, row) / FOOT_PER_MINUTE,
                relative=0.007,
                recomputed=recomputed,
                reason="The printed value does not follow from eq. 5.45." if recomputed else "",
                derivation=_EQUATION_5_45 if recomputed else "",
            )


def _beck_nuss_dunn() -> Iterator[Case]:
    data = {"length": 1000, "bore": 3.64, "density": 10, "pv": 30, "yp": 10}
    first, second = (_one_pipe("beck-nuss-dunn", flow=flow, **data) for flow in (400, 500))
    critical = _critical_velocity(first, first.string[0]) / FOOT
    yield Case("Example 3.1: critical velocity", "ft/s", 4.3, critical, absolute=0.05)
    yield Case("Example 3.1: pipe", "psi", 100, first.losses.string / PSI, relative=_CHART)
    yield Case("Example 3.2: bit", "psi", 2100, second.losses.bit / PSI, relative=0.005)
    result = hydraulics(load_text(_EXAMPLE_3_3))
    yield Case("Example 3.3: surface", "psi", 36, result.losses.surface / PSI, absolute=0.5)
    yield Case("Example 3.3: bit", "psi", 573, result.losses.bit / PSI, relative=0.005)
    for part, row, loss, tolerance, velocity in (
        ("pipe", result.string[0], 269, _CHART, 4.25),
        ("collars", result.string[1], 107, _CHART, 4.64),
        ("collar annulus", result.annulus[1], 98, _CHART, 7.26),
        ("pipe annulus", result.annulus[0], 83, 0.01, 4.39),
    ):
        yield Case(f"Example 3.3: {part}", "psi", loss, row.loss / PSI, relative=tolerance)
        critical = _critical_velocity(result, row) / FOOT
        yield Case(
            f"Example 3.3: {part}, critical velocity", "ft/s", velocity, critical, relative=0.005
        )
    yield Case(
        "Example 3.3: standpipe", "psi", 1166, result.standpipe_pressure / PSI, relative=0.01
    )
    yield Case(
        "Example 3.3: input power", "hp", 273, result.pumps.input_power / HORSEPOWER, relative=0.01
    )
