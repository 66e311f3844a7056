"""What a bit does with given nozzles at a flow rate."""

from typing import Annotated

from drillcalc.limits.circulation import resting_limits
from drillcalc.physics import bit as jets
from drillcalc.physics.nozzle_sets import Nozzles, pilot_share
from drillcalc.results import (
    Area,
    Density,
    FlowRate,
    Force,
    Hsi,
    JetVelocity,
    Percent,
    Power,
    Pressure,
    StrokeRate,
    record,
)
from drillcalc.solver.circulation import Circulation
from drillcalc.studies.optimize.ideal import Ideal
from drillcalc.studies.optimize.parasitic import Circuit
from drillcalc.well.models.bit import Bit, Jets
from drillcalc.well.models.well import Well

CRITERIA = {
    "impact-force": "impact force",
    "hydraulic-power": "hydraulic power",
    "jet-velocity": "jet velocity",
    "hsi": "target HSI",
}
ShearRate = Annotated[float, "shear_rate"]
_FIT_ROUNDING = 5e-4  # a test reading at the pump limit is not over it for a fit's last digit


@record
class FlowSplit:
    """How a `bicenter` bit or an `underreamer` shares the flow with the pilot."""

    kind: str
    pilot_nozzles: Nozzles
    reamer_nozzles: Nozzles
    pilot_share: Percent
    target_share: Percent
    reamer_jet_velocity: JetVelocity


@record(kw_only=True)
class Design:
    """`ecd` is at the bit, with any cuttings. `solver_pressure` is the standpipe pressure that
    `hydraulics` computes, which differs only where a pump test is used."""

    flow_rate: FlowRate
    nozzles: Nozzles
    tfa: Area
    standpipe_pressure: Pressure
    solver_pressure: Pressure
    pump_power: Power
    stroke_rate: StrokeRate | None  # of all pumps together
    bit_loss: Pressure
    jet_velocity: JetVelocity
    impact_force: Force
    hydraulic_power: Power
    hsi: Hsi
    shear_rate: ShearRate | None
    ecd: Density
    split: FlowSplit | None
    limits_broken: tuple[str, ...]
    standpipe_pressure_with_cuttings: Pressure | None
    stroke_rate_each: StrokeRate | None


@record(kw_only=True)
class Recommendation(Design):
    """`limited_by` is what holds the criterion back. With these nozzles every limit holds from
    `min_flow_rate` to `max_flow_rate`, and `max_flow_limited_by` is broken first above that."""

    criterion: str
    limited_by: str
    min_flow_rate: FlowRate
    max_flow_rate: FlowRate
    max_flow_limited_by: str | None
    ideal: Ideal


def with_nozzles(well: Well, nozzles: Nozzles, reamer_nozzles: Nozzles = ()) -> Well:
    """The well with these nozzles in its bit, and if any are given, in its reamer."""
    bit = well.bit and well.bit.model_copy(update={"nozzles": nozzles, "tfa": None})
    reamer = well.reamer and well.reamer.model_copy(update={"nozzles": reamer_nozzles, "tfa": None})
    string = tuple(
        part.model_copy(update={"reamer": reamer}) if part.reamer and reamer_nozzles else part
        for part in well.string
    )
    pumps = well.pumps.model_copy(update={"test": ()})  # it was run with other nozzles
    return well.model_copy(update={"bit": bit, "string": string, "pumps": pumps})


def describe(circuit: Circuit, well: Well, flow_rate: float, on_a_trip: tuple[str, ...]) -> Design:
    """The nozzles of `well` in the circuit. `on_a_trip` names the limits that a trip breaks."""
    cells, bit, reamer = circuit.cells, well.bit, well.reamer
    assert bit is not None
    flow = circuit.through(flow_rate, bit.area, reamer.area if reamer else 0.0)
    velocity = float(flow.bit_flow_rate / bit.area)
    power = float(flow.bit_loss * flow.bit_flow_rate)
    pressure, stroke = float(circuit.standpipe_pressure(flow)), well.pumps.stroke_volume
    loaded = float(circuit.standpipe_pressure(flow, cuttings=True))
    limits = (*circuit.limits(flow, _FIT_ROUNDING), *resting_limits(cells, circuit.hole, flow))
    broken = [limit.name for limit in limits if limit.broken]
    return Design(
        flow_rate=flow_rate,
        nozzles=bit.nozzles,
        tfa=bit.area,
        standpipe_pressure=pressure,
        solver_pressure=float(flow.standpipe_pressure),
        pump_power=max(pressure, 0.0) * flow_rate,
        stroke_rate=flow_rate / stroke if stroke else None,
        bit_loss=float(flow.bit_loss),
        jet_velocity=velocity,
        impact_force=float(jets.impact_force(flow.cells.bit_density, flow.bit_flow_rate, bit.area)),
        hydraulic_power=power,
        hsi=float(jets.power_per_area(power, bit.size)),
        shear_rate=jets.nozzle_shear_rate(velocity, min(bit.nozzles)) if bit.nozzles else None,
        ecd=flow.transport.ecd(cells.grid.points([well.bit_depth])).item(),
        split=_split(circuit, flow, bit, reamer),
        limits_broken=tuple(dict.fromkeys([*broken, *on_a_trip])),
        standpipe_pressure_with_cuttings=loaded if well.drilling.rop else None,
        stroke_rate_each=well.pumps.speed_for(flow_rate),
    )


def _split(circuit: Circuit, flow: Circulation, bit: Bit, reamer: Jets | None) -> FlowSplit | None:
    if reamer and circuit.reamer_share:
        return FlowSplit(
            kind="underreamer",
            pilot_nozzles=bit.nozzles,
            reamer_nozzles=reamer.nozzles,
            pilot_share=1 - float(flow.reamer_share),
            target_share=1 - circuit.reamer_share,
            reamer_jet_velocity=float(flow.reamer_flow_rate / reamer.area),
        )
    if (pilot := bit.pilot_nozzles) and bit.nozzles:
        return FlowSplit(
            kind="bicenter",
            pilot_nozzles=bit.nozzles[:pilot],
            reamer_nozzles=bit.nozzles[pilot:],
            pilot_share=pilot_share(bit.nozzles, pilot),
            target_share=jets.BICENTER_PILOT_SHARE,
            reamer_jet_velocity=float(flow.bit_flow_rate / bit.area),
        )
    return None
