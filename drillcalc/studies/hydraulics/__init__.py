"""The circulating system at one flow rate."""

from collections.abc import Iterator
from dataclasses import field
from typing import Annotated

from drillcalc.limits.circulation import judge_circulation
from drillcalc.limits.cleaning_notes import cleaning_notes
from drillcalc.limits.findings import Judged, Margins
from drillcalc.limits.findings import Margin as Margin
from drillcalc.limits.unsampled import unsampled
from drillcalc.messages import Assumption, Note
from drillcalc.numerics.arrays import Array
from drillcalc.physics import bit as jets
from drillcalc.results import (
    INTERNAL,
    Area,
    Density,
    Depth,
    FlowRate,
    Force,
    Hsi,
    JetVelocity,
    Power,
    Pressure,
    StrokeRate,
    record,
)
from drillcalc.solver.cells import build_cells
from drillcalc.solver.circulation import Circulation, circulate
from drillcalc.solver.losses import Losses, loss_parts
from drillcalc.solver.mud_notes import gel_notes
from drillcalc.solver.notes import formation_notes, state_notes
from drillcalc.solver.offshore import (
    Riserless,
    RiserMargin,
    offshore_notes,
    riser_margin,
    riserless,
)
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.solver.pumps_off import GelBreak, stopped_pressure
from drillcalc.solver.sections import AnnulusSection, Section, annulus_sections, string_sections
from drillcalc.solver.volumes import Volumes, volumes
from drillcalc.studies.hydraulics.profile import (
    CirculatingTemperature,
    FlowBack,
    ProfileRow,
    circulating_temperature,
    flow_back,
    profile,
)
from drillcalc.well.arguments import flow_rate_of
from drillcalc.well.models.bit import Bit, Jets
from drillcalc.well.models.well import Well


@record
class Downhole:
    """The annulus at one depth, without cuttings but for `ecd_with_cuttings`.

    `esd` is the mud alone, and `static_emw` adds the back pressure with the pumps off.
    `stopped_emw` is that just after they stop, and `ecd_sliding` is with the pipe not turning;
    each is None where the state makes no difference.
    """

    md: Depth
    tvd: Depth
    pressure: Pressure
    esd: Density
    ecd: Density
    ecd_with_cuttings: Density | None
    static_emw: Density
    stopped_emw: Density | None
    ecd_sliding: Density | None


@record
class Jetting:
    """Flow through the nozzles of a bit or a reamer."""

    nozzles: tuple[float, ...]
    tfa: Area
    flow_rate: FlowRate
    loss: Pressure
    jet_velocity: JetVelocity
    impact_force: Force
    hydraulic_power: Power
    hsi: Hsi
    pump_off_force: Force | None


@record
class ToolLoss:
    """The loss through one tool or motor."""

    name: str
    flow_rate: FlowRate
    loss: Pressure


@record
class Pumping:
    """What the pumps deliver. `stroke_rate` is that of all pumps together."""

    max_pressure: Pressure | None
    hydraulic_power: Power
    max_power: Power | None
    input_power: Power
    stroke_volume: Annotated[float, "stroke_volume"] | None
    stroke_rate: StrokeRate | None
    count: int
    stroke_rate_each: StrokeRate | None


@record
class GelBreaking:
    """Pressure to break circulation: at the standpipe, its annular part, and the EMW at the bit."""

    standpipe_pressure: Pressure
    annulus: Pressure
    emw: Density
    margin: Margin | None  # the least to fracture in the open hole


@record(kw_only=True)
class Hydraulics(Judged):
    """The result of `hydraulics`."""

    method: str
    flow_rate: FlowRate
    return_rate: FlowRate
    standpipe_pressure: Pressure
    standpipe_pressure_with_cuttings: Pressure | None
    losses: Losses
    bottomhole: Downhole
    shoe: Downhole | None
    margins: Margins
    bit: Jetting | None
    reamer: Jetting | None
    pumps: Pumping
    string: tuple[Section, ...]
    tools: tuple[ToolLoss, ...]
    annulus: tuple[AnnulusSection, ...]
    break_circulation: GelBreaking
    volumes: Volumes
    profile: tuple[ProfileRow, ...]
    flow_back: FlowBack | None
    temperature: CirculatingTemperature | None
    riserless: Riserless | None
    riser_margin: RiserMargin | None
    circulation: Annotated[Circulation, INTERNAL] = field(repr=False, compare=False)
    hole: Annotated[OpenHole | None, INTERNAL] = field(repr=False, compare=False)


def hydraulics(well: Well, flow_rate: float | None = None) -> Hydraulics:
    """Pressures, ECD and bit hydraulics at a `flow_rate` (m³/s), by default the file's.

    Returns the losses section by section, the margins, and the verdict on drilling at that rate
    and on the connections between. Trips are left to `surge` and `check`.
    """
    cells = build_cells(well)
    flow = circulate(cells, flow_rate_of(well, flow_rate))
    hole = open_hole(cells.grid)
    found = judge_circulation(flow, hole) + unsampled(well)
    laden = float(flow.standpipe_pressure_with_cuttings) if well.drilling.rop else None
    bottomhole = _downhole(flow, well.bit_depth)
    return Hydraulics(
        **found.fields(),
        name=well.name,
        method=well.method,
        flow_rate=float(flow.flow_rate),
        return_rate=float(flow.return_rate),
        standpipe_pressure=float(flow.standpipe_pressure),
        standpipe_pressure_with_cuttings=laden,
        losses=Losses(*map(float, loss_parts(flow))),
        bottomhole=bottomhole,
        shoe=_downhole(flow, well.shoe_depth) if 0 < well.shoe_depth < well.total_depth else None,
        margins=found.margins(),
        bit=bit_jetting(flow),
        reamer=reamer_jetting(flow),
        pumps=_pumping(flow),
        string=string_sections(flow),
        tools=tuple(_tool_losses(flow)),
        annulus=annulus_sections(flow),
        break_circulation=_gel_breaking(flow, found.margin("break-circulation")),
        volumes=volumes(flow),
        profile=profile(flow),
        flow_back=flow_back(flow),
        temperature=circulating_temperature(flow),
        riserless=riserless(flow),
        riser_margin=riser_margin(cells),
        circulation=flow,
        hole=hole,
        notes=(
            *found.warnings(),
            *found.notes,
            *state_notes(flow),
            *cleaning_notes(flow),
            *formation_notes(well, hole),
            *gel_notes(well.require_mud()),
            *offshore_notes(cells),
            *_notes(flow),
        ),
    )


def is_lifted(bit: Bit) -> bool:
    """Whether pump-off may concern a bit: a diamond or impregnated one has no nozzles to list."""
    return not bit.nozzles and bit.type != "roller-cone"


def bit_jetting(flow: Circulation) -> Jetting | None:
    """At one flow rate; None where the string ends in a shoe."""
    bit = flow.cells.well.bit
    if bit is None:
        return None
    lift = float(jets.pump_off_force(flow.bit_loss, bit.size))
    return _jetting(
        flow=flow, head=bit, rate=flow.bit_flow_rate, loss=flow.bit_loss, size=bit.size, lift=lift
    )


def reamer_jetting(flow: Circulation) -> Jetting | None:
    """At one flow rate, with HSI over the ring that the reamer cuts; None without nozzles."""
    bit, reamer = flow.cells.well.bit, flow.cells.well.reamer
    if reamer is None or not reamer.area:
        return None
    pilot = bit.size if bit and bit.size < reamer.size else 0.0
    ring = (reamer.size**2 - pilot**2) ** 0.5
    return _jetting(
        flow=flow,
        head=reamer,
        rate=flow.reamer_flow_rate,
        loss=flow.reamer_loss,
        size=ring,
        lift=None,
    )


def _jetting(
    flow: Circulation, head: Jets, rate: Array, loss: Array, size: float, lift: float | None
) -> Jetting:
    return Jetting(
        nozzles=head.nozzles,
        tfa=head.area,
        flow_rate=float(rate),
        loss=float(loss),
        jet_velocity=float(rate / head.area),
        impact_force=float(jets.impact_force(flow.cells.bit_density, rate, head.area)),
        hydraulic_power=float(loss * rate),
        hsi=float(jets.power_per_area(loss * rate, size)),
        pump_off_force=lift,
    )


def _downhole(flow: Circulation, md: float) -> Downhole:
    cells, point = flow.cells, flow.cells.grid.points([md])

    def density(pressure: Array) -> float:
        return float(cells.equivalent_density(pressure, point).item())

    return Downhole(
        md=md,
        tvd=point.tvd.item(),
        pressure=(pressure := flow.pressure(point)).item(),
        esd=density(cells.hydrostatic(point)),
        ecd=density(pressure),
        ecd_with_cuttings=flow.transport.ecd(point).item() if cells.well.drilling.rop else None,
        static_emw=density(cells.static_pressure(point)),
        stopped_emw=density(stopped_pressure(flow, point)) if cells.downhole else None,
        ecd_sliding=None if flow.sliding is flow else density(flow.sliding.pressure(point)),
    )


def _pumping(flow: Circulation) -> Pumping:
    pumps, power = flow.cells.well.pumps, float(flow.hydraulic_power)
    strokes = float(flow.flow_rate) / pumps.stroke_volume if pumps.stroke_volume else None
    return Pumping(
        max_pressure=pumps.max_pressure,
        hydraulic_power=power,
        max_power=pumps.max_power,
        input_power=power / pumps.mechanical_efficiency,
        stroke_volume=pumps.stroke_volume,
        stroke_rate=strokes,
        count=pumps.count,
        stroke_rate_each=pumps.speed_for(float(flow.flow_rate)),
    )


def _tool_losses(flow: Circulation) -> Iterator[ToolLoss]:
    rates, losses = flow.component_flow_rate.tolist(), flow.tool_losses.tolist()
    for part, rate, loss in zip(flow.cells.well.string, rates, losses, strict=True):
        if loss:
            yield ToolLoss(part.name, rate, loss)
    if flow.calibrated_tool_loss:
        yield ToolLoss("From calibration", float(flow.flow_rate), float(flow.calibrated_tool_loss))


def _gel_breaking(flow: Circulation, margin: Margin | None) -> GelBreaking:
    gel, bit = GelBreak(flow.cells), flow.cells.grid.points([flow.cells.well.bit_depth])
    return GelBreaking(
        standpipe_pressure=float(gel.standpipe_pressure),
        annulus=float(gel.annulus_loss.sum()),
        emw=gel.emw(bit).item(),
        margin=margin,
    )


def _notes(flow: Circulation) -> Iterator[Note]:
    well = flow.cells.well
    if well.pumps.stroke_volume and not well.pumps.given("kind"):
        yield Assumption("The pumps are triplex.")
    if not well.pumps.given("mechanical_efficiency"):
        template = "Input power takes the pumps as {:.0%} efficient mechanically."
        yield Assumption(template, well.pumps.mechanical_efficiency)
    if any(part.motor for part in well.string) and not flow.on_bottom:
        yield Assumption("The bit is off bottom, so the motor has no operating loss.")
    if well.bit and is_lifted(well.bit):
        yield Assumption("Pump-off force is for a bit with shallow waterways; others lift less.")
