"""API RP 13D Annex E, and a worked example of Moore's slip velocity."""

from collections.abc import Iterator

from drillcalc.numerics.arrays import array
from drillcalc.physics import cuttings
from drillcalc.physics.fluid import Fluid
from drillcalc.physics.rheology import SHEAR_RATE_300
from drillcalc.studies.cleaning import cleaning
from drillcalc.studies.validate.cases.case import Case, CaseSource, cited
from drillcalc.studies.validate.cases.wells import api_well
from drillcalc.units import CENTIPOISE, FOOT, FOOT_PER_MINUTE, INCH, POUND_PER_GALLON

TITLE = "Hole cleaning: API RP 13D Annex E, and Moore's slip velocity"


def cases() -> Iterator[Case]:
    yield from cited(CaseSource.API, _annex_e())
    yield from cited(CaseSource.COURSE, _moore())


def _annex_e() -> Iterator[Case]:
    result = cleaning(api_well("drilling={rop: 60, rheology_factor: 1.0}"))
    riser, casing = result.sections[:2]
    yield Case("E.3 k_1", "cP", 206, (riser.k1 or 0.0) / CENTIPOISE, relative=0.02)
    for name, row, velocity, index in (("riser", riser, 30.6, 0.20), ("casing", casing, 215, 1.38)):
        ours = row.velocity / FOOT_PER_MINUTE
        yield Case(f"E velocity in the {name}", "ft/min", velocity, ours, relative=0.005)
        yield Case(f"E CCI in the {name}", "", index, row.cci or 0.0, relative=0.02)
    found = result.extended_reach.transport_index if result.extended_reach else None
    yield Case("E.5 transport index", "", 6.3, found or 0.0, relative=0.02)


def _moore() -> Iterator[Case]:
    """A 0.25 in cutting in a power-law mud (n 0.8, K 150 eq. cP), at 1 ft/s in 12¼ by 5 in."""
    stress = 150 * CENTIPOISE * SHEAR_RATE_300**0.8
    values = (10.2 * POUND_PER_GALLON, 0, 150 * CENTIPOISE, 0.8, stress * 2**0.8, stress, 0)
    fluid = Fluid(*map(array, values))
    stream = cuttings.Stream(*map(array, (FOOT, 7.25 * INCH, 0)))
    cutting = cuttings.Cutting(0.25 * INCH, 0.25 * INCH, 22.1 * POUND_PER_GALLON)
    viscosity = float(cuttings.moore_viscosity(fluid, stream))
    yield Case("Moore: apparent viscosity", "cP", 88, viscosity / CENTIPOISE, relative=0.01)
    slip = float(cuttings.moore(cutting, fluid, stream))
    yield Case("Moore: slip velocity", "ft/s", 0.39, slip / FOOT, absolute=0.005)
