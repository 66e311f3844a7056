"""What the mud column assumed, and where the mud is outside a correlation's range."""

from collections.abc import Iterator

from drillcalc.studies.results import Assumption, Caution, Note
from drillcalc.studies.solver.cells import Cells
from drillcalc.studies.solver.mud import longest_gel
from drillcalc.well.models.mud import Mud, Sample


def mud_notes(cells: Cells) -> Iterator[Note]:
    """About density and rheology."""
    well, mud = cells.well, cells.well.require_mud()
    if not mud.downhole:
        yield Assumption("The mud keeps its surface density and rheology downhole.")
    elif mud.downhole[-1].to < well.total_depth - 0.5:
        template = "`mud.downhole` ends at {:depth}; its last interval is carried to the bottom."
        yield Caution(template, mud.downhole[-1].to)
    if mud.yp and well.units != "field":
        yield Assumption("YP is {:.4g} lbf/100 ft²; if yours is in Pa, write the unit.", mud.yp)
    for sample in mud.downhole or (mud,):
        yield from _rheology_notes(sample)


def gel_notes(mud: Mud) -> Iterator[Note]:
    """About the gel strength, for studies that break it."""
    if longest_gel(mud.gels) is None:
        stand_in = "the 3 r/min reading" if 3 in mud.dial else "the yield stress"
        yield Assumption("No gels: {} stands in, which understates breaking them.", stand_in)
    elif mud.gels and mud.gels.after_10_minutes is None and mud.gels.after_30_minutes is None:
        yield Caution("Only the 10 s gel is given, which understates breaking the gels.")


def _rheology_notes(sample: Sample) -> Iterator[Note]:
    dial = sample.dial
    yield_point = 2 * dial[300] - dial[600]
    slowest = [dial[speed] for speed in (6, 3) if speed in dial]
    if yield_point < -1e-9:
        yield Caution("R600 is over twice R300, a shear-thickening mud: check the readings.")
    elif not slowest and yield_point > 1e-9:
        yield Caution(
            "Without 6 and 3 r/min readings the yield stress is taken as YP, which overstates "
            "annular loss and ECD."
        )
    elif len(slowest) == 1:
        yield Assumption("With one low-speed reading, that reading is the yield stress.")
    elif slowest and not 0 <= 2 * slowest[1] - slowest[0] <= yield_point:
        yield Caution("The yield stress 2 R3 - R6 is outside 0 to YP, and is held within them.")
