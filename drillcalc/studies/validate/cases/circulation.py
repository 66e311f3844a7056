"""API RP 13D Annex C, and the FORGE rig's own software."""

from collections.abc import Iterator

from drillcalc.studies.hydraulics import hydraulics
from drillcalc.studies.sweep import sweep
from drillcalc.studies.validate.cases.case import Case, CaseSource, cited, derived
from drillcalc.studies.validate.cases.wells import API_DOWNHOLE_MUD, api_well
from drillcalc.units import FOOT, FOOT_PER_MINUTE, GALLON_PER_MINUTE, POUND_PER_GALLON, PSI
from drillcalc.well.load import load_text

TITLE = "Circulating pressures: API RP 13D Annex C, and Utah FORGE 16B(78)-32"

_TABLE_C3 = {
    300: (889, 604),
    350: (1259, 648),
    400: (1592, 692),
    450: (1930, 734),
    500: (2289, 775),
}
_FORGE = """
hole: [{name: Open hole, kind: open, id: 9.5, to: 8085}]
string:
  - {name: Drill pipe, od: 5.5, id: 4.67}
  - {name: Collars, od: 6.813, id: 2.875, length: 278}
bit: {size: 9.5, nozzles: 8x14, discharge_coefficient: 0.95}
mud: {density: 8.4, pv: 1, yp: 0}
pumps: {flow_rate: 600}
"""


def cases() -> Iterator[Case]:
    yield from cited(CaseSource.API, _annex_c(), _surface_mud())
    yield from cited(CaseSource.FORGE, _forge())


def _surface_mud() -> Iterator[Case]:
    losses = hydraulics(api_well()).losses
    derivation = (
        "Section 7 at 420 gal/min, with the surface mud (τ_y 6 degrees, k 0.178, n 0.832) at every "
        "depth. Pipe and collars lose 1434 + 64 = 1498 psi. Riser, casing, open hole and the "
        "collars' annulus lose 7.0 + 341.2 + 37.6 + 17.6 = 403 psi."
    )
    for name, loss, value in (("string", losses.string, 1498), ("annulus", losses.annulus, 403)):
        name = f"Surface mud: {name}"
        yield derived(name, "psi", loss / PSI, value=value, relative=0.005, derivation=derivation)


def _forge() -> Iterator[Case]:
    forge = hydraulics(load_text(_FORGE))
    yield Case("FORGE bit loss", "psi", 193, forge.losses.bit / PSI, relative=0.005)
    for name, row, printed in zip(("pipe", "collars"), forge.annulus, (245.1, 335.5), strict=True):
        yield Case(
            f"FORGE velocity at the {name}",
            "ft/min",
            printed,
            row.velocity / FOOT_PER_MINUTE,
            relative=0.002,
        )


def _annex_c() -> Iterator[Case]:
    well = api_well(API_DOWNHOLE_MUD)
    result = hydraulics(well)
    for table, rows, losses, tolerance in (
        ("C.1 string", result.string, (216, 37, 612, 647, 140, 73), 0.01),
        ("C.2 annulus", result.annulus, (8, 17, 282, 292, 74, 36), 0.02),
    ):
        for row, loss in zip(rows, losses, strict=True):
            yield Case(
                f"{table} to {row.bottom / FOOT:.0f} ft",
                "psi",
                loss,
                row.loss / PSI,
                relative=tolerance,
                absolute=1,
            )
        yield Case(
            f"{table}, total",
            "psi",
            sum(losses),
            sum(row.loss for row in rows) / PSI,
            relative=tolerance,
        )
    ecd = result.bottomhole.ecd / POUND_PER_GALLON
    yield Case("C.2 ECD at the bit", "lbm/gal", 13.70, ecd, absolute=0.03)
    yield Case("C.1 surface loss", "psi", 181, result.losses.surface / PSI, relative=0.01)
    points = sweep(well, [rate * GALLON_PER_MINUTE for rate in _TABLE_C3]).sweep
    for (rate, (string, annulus)), point in zip(_TABLE_C3.items(), points, strict=True):
        yield Case(
            f"C.3 string, {rate} gal/min", "psi", string, point.losses.string / PSI, relative=0.015
        )
        yield Case(
            f"C.3 annulus, {rate} gal/min",
            "psi",
            annulus,
            point.losses.annulus / PSI,
            relative=0.02,
        )
