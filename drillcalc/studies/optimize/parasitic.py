"""Parasitic loss, which is all but the bit's: from the solver, or fitted to a pump test."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field

import numpy as np

from drillcalc.limits.circulation import planning_limits
from drillcalc.limits.limit import Limit
from drillcalc.limits.rig import pressure_limits
from drillcalc.messages import Assumption, Caution, LossCoefficient, Message, Note
from drillcalc.numerics.arrays import Array, Values, array
from drillcalc.results import FlowRate, Pressure, Ratio, record
from drillcalc.solver.cells import Cells, build_cells
from drillcalc.solver.circulation import Circulation, circulate
from drillcalc.solver.open_hole import OpenHole
from drillcalc.well.models.well import Well

_USUAL_EXPONENTS = (1.4, 1.9)  # API RP 13D 10.2.2
_POSSIBLE_EXPONENTS = (0.1, 5.0)
_POOR_FIT = 0.05


@record
class PumpTestPoint:
    """One reading. `parasitic_loss` is what is left without the bit and any back pressure."""

    flow_rate: FlowRate
    pressure: Pressure
    bit_loss: Pressure
    parasitic_loss: Pressure
    fitted_loss: Pressure


@record
class Parasitic:
    """Parasitic loss as `coefficient` × Q^`exponent` + `fixed_loss`, for the run being designed.

    From a `pump-test` it is the fit times `scale`. From the `solver` it only describes the curve:
    it is the tangent at one flow rate, and nothing is computed from it.
    """

    source: str
    exponent: float
    coefficient: LossCoefficient
    fixed_loss: Pressure = 0.0
    scale: Ratio = 1.0
    test: tuple[PumpTestPoint, ...] = ()


@record
class Circuit:
    """The system that nozzles are chosen for. `reamer_share` is the split being aimed at.

    `reserves` holds, by a limit's name, the share of its bound that a design keeps as a margin.
    """

    cells: Cells
    hole: OpenHole | None
    fit: Parasitic | None
    reamer_share: float
    reserves: Mapping[str, float] = field(default_factory=dict)

    def through(self, flow_rate: Values, bit_area: Values, reamer_area: Values) -> Circulation:
        """With these nozzles, and the split that they really give."""
        solved = reamer_area if self.reamer_share else None
        return circulate(self.cells, flow_rate, bit_area=bit_area, reamer_area=solved)

    def balanced(self, flow_rate: Values, bit_area: Values = 1.0) -> Circulation:
        """With the split held at its aim, whatever the reamer's nozzles."""
        return circulate(self.cells, flow_rate, bit_area=bit_area, reamer_share=self.reamer_share)

    def parasitic_loss(self, flow: Circulation) -> Array:
        """By the pump test, or without one, by the solver."""
        if (fit := self.fit) is None:
            return flow.parasitic_loss
        return array(fit.coefficient * flow.flow_rate**fit.exponent + fit.fixed_loss)

    def standpipe_pressure(self, flow: Circulation, *, cuttings: bool = False) -> Array:
        """By the pump test, or without one, by the solver. A test has no cuttings in it."""
        solved = flow.highest_standpipe_pressure if cuttings else flow.standpipe_pressure
        if self.fit is None:
            return solved
        return array(self.parasitic_loss(flow) + flow.bit_loss + solved - flow.standpipe_pressure)

    def limits(self, flow: Circulation, leeway: float = 0.0) -> Iterator[Limit]:
        """Every limit on a design. The pumps' hold by the solver, and by any pump test as well.

        `leeway` is a share of the tested pressure that is not counted.
        """
        limits = list(planning_limits(flow, self.hole))
        if self.fit:
            pressure = self.standpipe_pressure(flow, cuttings=True) / (1 + leeway)
            subject = "By the pump test, standpipe pressure"
            limits += pressure_limits(self.cells.well, pressure, flow.flow_rate, subject)
        for limit in limits:
            share = self.reserves.get(limit.name)
            yield limit.with_reserve(share) if share else limit


def tangent(circuit: Circuit, flow_rate: float) -> Parasitic:
    """The power law that touches the solver's curve at a flow rate."""
    rates = flow_rate * array([0.999, 1.0, 1.001])
    flow = circuit.balanced(rates)
    # A heavier mud in the string can make the total negative, which no power law follows.
    fixed = 0.0 if flow.parasitic_loss.min() > 0 else float(np.min(flow.u_tube))
    low, loss, high = (flow.parasitic_loss - fixed).tolist()
    exponent = float(np.log(high / low) / np.log(rates[2] / rates[0]))
    coefficient = LossCoefficient(loss / flow_rate**exponent, exponent)
    return Parasitic("solver", exponent, coefficient, fixed)


def fit_pump_test(well: Well, design: Cells) -> Parasitic:
    """Least squares on logarithms (API RP 13D 10.2.2), scaled by the solver to the design."""
    rates, pressures = array([(each.flow_rate, each.pressure) for each in well.pumps.test]).T
    tested = circulate(build_cells(well), rates, on_bottom=False)
    back_pressure = well.returns.back_pressure
    losses = pressures - tested.bit_loss - back_pressure
    if losses.min() <= 0:
        index = int(np.argmax(losses <= 0))
        cause = Message(
            "{:pressure} is not above the bit's own loss{} of {:pressure} at {:flow_rate}",
            *(pressures[index], " and back pressure" if back_pressure else ""),
            *(tested.bit_loss[index] + back_pressure, rates[index]),
        )
        fix = "check the reading, and that the nozzles and mud weight are those of the test"
        raise well.refusal(("pumps", "test", index, "pressure"), cause, fix)
    across, up = np.log(rates) - np.log(rates).mean(), np.log(losses)
    exponent = float(across @ up / (across @ across))
    if not _POSSIBLE_EXPONENTS[0] < exponent < _POSSIBLE_EXPONENTS[1]:
        cause = Message("gives a parasitic loss that goes as flow to the power {:.3g}", exponent)
        fix = "check the readings and the nozzles; the power is usually from 1.4 to 1.9"
        raise well.refusal(("pumps", "test"), cause, fix)
    fitted = np.exp(up.mean() + exponent * across)

    later = circulate(design, rates, on_bottom=False)
    friction = [flow.parasitic_loss - flow.u_tube - back_pressure for flow in (later, tested)]
    scale = float(np.exp(np.log(friction[0] / friction[1]).mean()))
    motor = float((circulate(design, rates).tool_loss - later.tool_loss)[0])
    coefficient = LossCoefficient(float(scale * fitted[0] / rates[0] ** exponent), exponent)
    readings = np.stack([rates, pressures, tested.bit_loss, losses, fitted], axis=-1).tolist()
    points = tuple(PumpTestPoint(*reading) for reading in readings)
    return Parasitic(
        source="pump-test",
        exponent=exponent,
        coefficient=coefficient,
        fixed_loss=back_pressure + motor,
        scale=scale,
        test=points,
    )


def pump_test_notes(
    well: Well, fit: Parasitic, optima: Mapping[str, Sequence[float]]
) -> Iterator[Note]:
    """About the fit, and about using it at each named criterion's flow rates."""
    yield Assumption(
        "The pump test was run with the file's nozzles and {:density} mud, at {:depth}.",
        *(well.require_mud().density, well.bit_depth),
    )
    if motor := fit.fixed_loss - well.returns.back_pressure:
        yield Assumption("The test was off bottom, so the motor's {:pressure} is added.", motor)
    if not _USUAL_EXPONENTS[0] <= fit.exponent <= _USUAL_EXPONENTS[1]:
        yield Caution(
            "The pump test's exponent of {:.2f} is outside {} to {}: check the gauge, the pumps' "
            "efficiency and the nozzles.",
            *(fit.exponent, *_USUAL_EXPONENTS),
        )
    worst = max(fit.test, key=lambda point: abs(point.parasitic_loss / point.fitted_loss - 1))
    if (miss := abs(worst.parasitic_loss / worst.fitted_loss - 1)) > _POOR_FIT:
        yield Caution(
            "The test reading at {:flow_rate} is {:.0%} off the fit.", worst.flow_rate, miss
        )
    tested = [point.flow_rate for point in fit.test]
    low, high = min(tested), max(tested)
    outside = [
        name for name, at in optima.items() if min(at) < low * 0.999 or max(at) > high * 1.001
    ]
    if outside:
        yield Caution(
            "The flow is outside the tested range of {:flow_rate} to {:flow_rate}, so the fit is "
            "extrapolated, for: {}.",
            *(low, high, ", ".join(outside)),
        )
