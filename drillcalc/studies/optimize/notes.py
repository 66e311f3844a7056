"""The warnings and assumptions of `optimize`."""

from collections.abc import Iterator, Mapping, Sequence

from drillcalc.limits.nozzles import large_enough, may_erode, may_plug
from drillcalc.messages import Assumption, Caution, Message, Note
from drillcalc.physics import bit as jets
from drillcalc.physics.nozzle_sets import SPLIT_TOLERANCE, STOCK_SIZES, Nozzles
from drillcalc.solver.pump_test import misfit_notes
from drillcalc.studies.optimize.design import Design, Recommendation
from drillcalc.studies.optimize.parasitic import Parasitic, pump_test_notes
from drillcalc.studies.optimize.request import USUAL_PORTS, Aims
from drillcalc.studies.optimize.search import HSI_TOLERANCE, Search
from drillcalc.well.models.bit import Bit
from drillcalc.well.models.well import Well

_AGREEMENT = 0.1  # between a pump test and the solver
_FAR_MORE = 1.5  # times the flow rate in the file
_BIT_NAMES = {"pdc": "a PDC bit", "roller-cone": "a roller cone"}


def aim_notes(aims: Aims, bit: Bit, *, own_target: bool) -> Iterator[Note]:
    """What was inferred, and each of our defaults with the way to change it."""
    if aims.inferred_from:
        template = "No `bit.type`: taken as {}, because {}."
        yield Assumption(template, _BIT_NAMES[aims.bit_type], aims.inferred_from)
    if aims.min_hsi and not own_target:
        band = Message("{:hsi bare} to ", aims.min_hsi) if aims.min_hsi != aims.max_hsi else ""
        yield Assumption(
            "Our default: an HSI of {}{:hsi}, with equal nozzles and jets of {:jet_velocity} where "
            "that costs little flow. "
            "--hsi changes it.",
            *(band, aims.max_hsi, jets.LEAST_JET_VELOCITY),
        )
    yield Assumption("Our default: good hole cleaning where it can be had. --flow sets the flow.")
    if not bit.min_nozzle:
        template = "Our default: nozzles of at least {:g}/32 in. `bit.min_nozzle` changes it."
        yield Assumption(template, aims.min_nozzle)
    if aims.max_bit_loss and not bit.max_loss:
        yield Assumption(
            "Our default: at most {:pressure} across a bit below a motor. `bit.min_loss` and "
            "`bit.max_loss` set the range.",
            aims.max_bit_loss,
        )


def recommended_notes(
    well: Well, aims: Aims, design: Recommendation, reserved: Sequence[str]
) -> Iterator[Note]:
    """Where the design has small nozzles, an unbounded flow, or no margin on a limit."""
    nozzles = design.nozzles + (design.split.reamer_nozzles if design.split else ())
    if len(large_enough(nozzles, aims.min_nozzle)) < len(nozzles):
        yield Caution(
            "A nozzle of {:g}/32 in is under our default of {:g}/32 in, and may plug. No larger "
            "ones in stock keep your limits.",
            *(min(nozzles), aims.min_nozzle),
        )
    if not well.pumps.max_flow_rate and design.flow_rate > (present := well.pumps.output or 0.0):
        yield (Caution if present and design.flow_rate > _FAR_MORE * present else Assumption)(
            "No `pumps.max_flow_rate`: check that the pumps and shakers can take {:flow_rate}.",
            design.flow_rate,
        )
    has_room = design.max_flow_rate > design.flow_rate * (1 + 1e-6)
    if has_room or design.max_flow_limited_by in reserved:
        return
    if design.max_flow_limited_by == "fracture" and not well.limits.fracture_margin:
        yield Caution("The ECD is right at fracture pressure. Set `limits.fracture_margin`.")
    if design.max_flow_limited_by == "pump-pressure" and not well.limits.pressure_margin:
        yield Assumption("No `limits.pressure_margin`: the design runs right at the pump limit.")


def missed_target(target: float | None, design: Design) -> Caution:
    return Caution(
        "The target of {:hsi} is out of reach: the closest is {:hsi}.", target, design.hsi
    )


def target_notes(optima: Sequence[Recommendation], target: float | None) -> Iterator[Note]:
    """Whether the last of the textbook optima misses its `target` HSI (W/m²)."""
    if optima and target and abs(optima[-1].hsi / target - 1) > HSI_TOLERANCE:
        yield missed_target(target, optima[-1])


def jet_notes(design: Design) -> Iterator[Note]:
    """About jets that may plug or erode, and a split that misses its aim."""
    heads = [("", design.jet_velocity, design.nozzles)]
    if split := design.split:
        if split.kind == "underreamer":
            heads.append((" in the reamer", split.reamer_jet_velocity, split.reamer_nozzles))
        if abs(split.pilot_share - split.target_share) > SPLIT_TOLERANCE:
            template = "The pilot gets {:.0%} of the flow, and the aim is {:.0%}."
            yield Caution(template, split.pilot_share, split.target_share)
    for where, velocity, sizes in heads:
        if may_plug(velocity):
            template = (
                "Jet velocity under {:jet_velocity} may plug nozzles: it is {:jet_velocity}{}."
            )
            yield Caution(template, jets.LEAST_JET_VELOCITY, velocity, where)
        if may_erode(velocity, sizes):
            shear = round(jets.nozzle_shear_rate(velocity, min(sizes)), -3)
            template = "Nozzle shear rate over {:,.0f} 1/s may erode the hole: it is {:,.0f}{}."
            yield Caution(template, jets.MOST_SHEAR_RATE, shear, where)


def fit_notes(
    well: Well, fit: Parasitic | None, designs: Mapping[str, Recommendation]
) -> Iterator[Note]:
    """About a pump test, and how far the solver is from it; the keys name the designs."""
    if fit is None:
        if well.pumps.test:
            yield Caution("`pumps.test` has one flow rate, and a fit needs two: it is not fitted.")
            yield from misfit_notes(well)
        return
    rates = {name: (each.flow_rate, each.ideal.flow_rate) for name, each in designs.items()}
    yield from pump_test_notes(well, fit, rates)
    yield from misfit_notes(well)
    if not designs:
        return
    name, first = next(iter(designs.items()))
    gap = first.solver_pressure / first.standpipe_pressure - 1
    yield (Caution if abs(gap) > _AGREEMENT else Assumption)(
        "The pressures shown come from the pump test. `hydraulics` and `check` do not use it, and "
        "give {:pressure} for the {} design's {:pressure} ({:+.0%}). Both keep the pump limits.",
        *(first.solver_pressure, name, first.standpipe_pressure, gap),
    )


def stock_notes(search: Search, *, count: int | None, ports: int, stock: Nozzles) -> Iterator[Note]:
    """What was assumed of the nozzles on the rig, and of the string."""
    cells = search.circuit.cells
    sizes, reamer = (STOCK_SIZES[0], STOCK_SIZES[-1]), cells.well.reamer
    if any(part.motor for part in cells.well.string) and not cells.grid.on_bottom:
        yield Caution("The bit is off bottom, so the motor's operating loss is left out.")
    if not stock:
        yield Assumption("No inventory: every nozzle size from {} to {} is in stock.", *sizes)
    elif search.reamer_sets:
        yield Assumption("The reamer's nozzles are not from the inventory, but {} to {}.", *sizes)
    if count is None and not search.envelope.bit.nozzles:
        yield Assumption("The bit has {} nozzle ports. --count changes it.", ports)
    if reamer and search.reamer_sets and not reamer.nozzles:
        yield Assumption("The reamer has {} nozzles.", USUAL_PORTS)
