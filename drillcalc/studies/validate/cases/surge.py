"""API RP 13D Annex D, a worked example of Burkhardt's method, and an exact solution."""

from collections.abc import Iterator
from math import log

from drillcalc.numerics.arrays import array, flow_area
from drillcalc.physics.surge import effective_velocity, laminar_clinging
from drillcalc.studies.surge import surge
from drillcalc.studies.validate.cases.case import Case, CaseSource, cited, derived
from drillcalc.studies.validate.cases.wells import api_well
from drillcalc.units import CENTIPOISE, FOOT, FOOT_PER_MINUTE, INCH, PSI
from drillcalc.well.load import load_text

TITLE = "Surge and swab: API RP 13D Annex D, Burkhardt's method, and an exact solution"

_CASING_RUN = """
units: field
method: bingham
hole: [{name: Open hole, kind: open, id: 14.75, to: 6400}]
string: [{name: Casing, od: 10.75, id: 9.95}]
shoe: {float: true}
mud: {density: 15, pv: 37, yp: 6}
"""
_NEWTONIAN_RUN = """
units: field
method: {method}
hole: [{{name: Hole, kind: open, id: 10, to: 1000}}]
string: [{{name: Pipe, od: {pipe}, id: 2}}]
shoe: {{float: true}}
mud: {{density: 10, pv: 100, yp: 0}}
"""
# The pipe's diameter over the hole's, and the clinging factor that the slot method takes there.
_SLOT_CLINGING = {0.3: 0.3164, 0.5: 0.45, 0.66: 0.45, 0.8: 0.45}


def cases() -> Iterator[Case]:
    yield from cited(CaseSource.API, _table_d1(), _half_split())
    yield from cited(CaseSource.COURSE, _burkhardt())
    yield from cited(CaseSource.CLOSED_FORM, _clinging(), _exact_surge())


def _table_d1() -> Iterator[Case]:
    result = surge(api_well(), 60 * FOOT_PER_MINUTE, clinging=0.45, acceleration=4.5 * FOOT)
    for row, printed in zip(result.annulus, (31.5, 58.4, 58.7, 129.4), strict=True):
        name = f"D.1 effective velocity to {row.bottom / FOOT:.0f} ft"
        yield Case(name, "ft/min", printed, row.surge.velocity / FOOT_PER_MINUTE, relative=0.002)
    yield Case(
        "D.1 closed-pipe friction",
        "psi",
        published=218,
        ours=result.surge.friction / PSI,
        relative=0.01,
        recomputed=248,
        reason="The printed loss is 12% below what the standard's own section 7 gives.",
        derivation="At the four velocities above, the surface mud loses "
        "7.0 + 208.7 + 22.8 + 9.1 = 248 psi.",
    )
    yield Case(
        "D.1 inertia",
        "psi",
        published=191,
        ours=result.surge.inertia / PSI,
        relative=0.005,
        recomputed=930,
        reason="The table implies an unstated 0.92 ft/s², where the text suggests 4.5.",
        derivation="Eq. 112, ρ a Σ L A_p / A_a = 93.5 lbm/ft³ × 4.5 × 10,238 ft / (32.17 × 144) "
        "= 930 psi.",
    )


def _burkhardt() -> Iterator[Case]:
    casing = surge(load_text(_CASING_RUN), 1.83 * FOOT, clinging=0.44)
    yield Case(
        "Burkhardt: closed 10 3/4 in casing",
        "psi",
        published=67,
        ours=casing.surge.friction / PSI,
        relative=0.01,
        recomputed=91,
        reason="The example subtracts the clinging term, which understates surge; it adds.",
        derivation="V = 1.83 × (1.133 + 0.44) = 2.88 ft/s, and "
        "37 × 6400 V / (1000 × 4²) + 6 × 6400 / (200 × 4) = 91 psi.",
    )


def _clinging() -> Iterator[Case]:
    yield derived(
        "Laminar clinging factor, ratio 0.5",
        "",
        float(laminar_clinging(array(0.5))),
        value=0.388,
        relative=0.002,
        derivation="With a the pipe's diameter over the hole's, the mean of Couette flow is "
        "C = (a² − 2 a² ln a − 1) / (2 (1 − a²) ln a) of the pipe's speed.",
    )


def _surge_number(ratio: float, method: str, clinging: float | None = None) -> float:
    """(dp/dL) R² / (μ V) for closed pipe in a Newtonian fluid, slowly enough to be laminar."""
    speed, radius, viscosity, length = 0.05, 5 * INCH, 100 * CENTIPOISE, 1000 * FOOT
    well = load_text(_NEWTONIAN_RUN.format(method=method, pipe=10 * ratio))
    gradient = surge(well, speed, clinging=clinging).surge.friction / length
    return gradient * radius**2 / (viscosity * speed)


def _exact_surge() -> Iterator[Case]:
    """The closed form, which `exact` must meet; then the default method, and how far off it is."""
    exact = {a: 4 / ((1 + a**2) * log(1 / a) - (1 - a**2)) for a in _SLOT_CLINGING}
    for ratio, value in exact.items():
        yield derived(
            f"Exact surge, ratio {ratio}",
            "",
            _surge_number(ratio, "exact", float(laminar_clinging(array(ratio)))),
            value=value,
            relative=0.001,
            derivation="Closed pipe at speed V in a laminar Newtonian fluid, in a hole of radius "
            "R. Couette flow plus Lamb's annular flow must carry what the pipe displaces, so "
            "(dp/dL) R² / (μ V) = 4 / ((1 + a²) ln(1/a) − (1 − a²)). "
            "drillcalc is run with `--method exact` and the laminar clinging factor.",
        )
    slot = {ratio: _surge_number(ratio, "api") for ratio in exact}
    errors = ", ".join(f"{slot[ratio] / exact[ratio] - 1:+.1%} at {ratio}" for ratio in exact)
    for ratio, clinging in _SLOT_CLINGING.items():
        yield derived(
            f"Slot surge, ratio {ratio}",
            "",
            slot[ratio],
            value=12 * (ratio**2 / (1 - ratio**2) + clinging) / (1 - ratio) ** 2,
            relative=0.001,
            derivation="The default method takes the annulus as a slot, so that number is "
            "12 (a² / (1 − a²) + C) / (1 − a)², with C 0.3164 at a = 0.3 and 0.45 at the others. "
            f"It differs from the exact surge by {errors}.",
        )


def _half_split() -> Iterator[Case]:
    """Table D.3's first guess, which was run at 100 ft/min though the annex says 60."""
    grid = surge(api_well(), 0.0).running_in.cells.grid
    speed, bore = 100 * FOOT_PER_MINUTE, grid.bore.area
    inflow = speed * (bore + (flow_area(grid.annulus.inner) - bore) / 2)
    outside = effective_velocity(grid.annulus, speed, 0.45, inflow)
    for side, rows, velocity, printed in (
        ("annulus", grid.rows(), outside, (46.0, 52.0, 52.1, 113.5)),
        ("string", grid.rows(bore=True), inflow / bore, (118.4, 303.1)),
    ):
        for row, value in zip(rows, printed, strict=True):
            name = f"D.3 {side} to {grid.edges[row.stop] / FOOT:.0f} ft, half split at 100 ft/min"
            yield Case(name, "ft/min", value, velocity[row.start] / FOOT_PER_MINUTE, relative=0.002)
