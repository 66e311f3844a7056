"""A sweep, a spotted pill, a change of mud or a cement job, from the first stroke to the last."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from drillcalc.limits.findings import Judged, Margins
from drillcalc.limits.formation import SIDES
from drillcalc.limits.schedule import JobLimits
from drillcalc.limits.unsampled import unsampled
from drillcalc.messages import Assumption, Caution, Note
from drillcalc.results import INTERNAL, Density, Pressure, Volume, record
from drillcalc.solver.displacement.job import pump
from drillcalc.solver.displacement.notes import job_notes
from drillcalc.solver.displacement.train import build_train
from drillcalc.solver.notes import formation_notes
from drillcalc.solver.open_hole import open_hole
from drillcalc.solver.pump_test import misfit_notes
from drillcalc.studies.displace import course
from drillcalc.studies.displace.course import AtRest, FreeFall, PumpedStage, PumpingStep
from drillcalc.studies.displace.pill import (
    Pill,
    PillJob,
    has_ceiling,
    pill_fluid,
    spotting,
    sweep_density,
    sweep_volume,
)
from drillcalc.units import PSI
from drillcalc.well.arguments import possible
from drillcalc.well.errors import option_error
from drillcalc.well.models.schedule import Stage
from drillcalc.well.models.values import (
    BOTTOM,
    DIAL,
    MUD_DENSITY,
    PUMPED_VOLUME,
    RUNNING_FLOW_RATE,
    VISCOSITY,
)
from drillcalc.well.models.well import Well

NOTICEABLE_PRESSURE = 10 * PSI  # ours: what a gauge on the rig can show


@record
class Peak:
    """The highest values of any step."""

    standpipe_pressure: Pressure
    shoe_ecd: Density | None
    bit_ecd: Density


@record(kw_only=True)
class Displacement(Judged):
    """`when` has the volume pumped at each of `peak` and `margins`; None is after the job."""

    peak: Peak
    margins: Margins
    when: dict[str, Volume | None]
    pill: Pill | None = None
    stages: tuple[PumpedStage, ...]
    free_fall: FreeFall | None
    at_rest: AtRest
    steps: tuple[PumpingStep, ...]
    well: Annotated[Well, INTERNAL]


def displace(
    well: Well,
    *,
    pill: float | None = None,
    density: float | None = None,
    pv: float | None = None,
    yp: float | None = None,
    fluid: str | None = None,
    spot: float | None = None,
    new_mud: float | None = None,
    flow_rate: float | None = None,
) -> Displacement:
    """Pump the well's `schedule`; or, without one or with any argument on a fluid, a pill.

    Args:
        well: The well, full of its mud.
        pill: The pill's volume (m³). By default, that of a sweep by API RP 13D 9.2.4.
        density: The pill's density (kg/m³). If nothing describes the pill, it is a weighted
            sweep, and the result says how heavy that can be.
        pv: The pill's plastic viscosity (Pa·s), with `yp`. By default the mud's.
        yp: Its yield point in dial degrees, which is about lbf/100 ft².
        fluid: The name in `fluids` of the pill's fluid, in place of the mud as its base.
        spot: Put the end of the string at this measured depth (m), and balance the pill there.
            By default mud chases the pill until it is out.
        new_mud: In place of a pill, change the whole well to this density (kg/m³).
        flow_rate: In place of the pumps' rate (m³/s), for stages that give none.

    Returns:
        The verdict, the peaks and margins, when each fluid arrives, and every step.
    """
    for name, value, measure in (
        ("pill", pill, PUMPED_VOLUME),
        ("density", density, MUD_DENSITY),
        ("pv", pv, VISCOSITY),
        ("yp", yp, DIAL),
        ("spot", spot, BOTTOM),
        ("new_mud", new_mud, MUD_DENSITY),
        ("flow_rate", flow_rate, RUNNING_FLOW_RATE),
    ):
        if value is not None:
            possible(name, value, measure)
    label, base = pill_fluid(well, fluid, density or new_mud, pv, yp)
    is_described = bool(density or pv or fluid)
    if new_mud:
        if pill or density or spot:
            fix = "leave out --pill, --density and --spot, or write a `schedule`"
            raise option_error("--new-mud", "fills the whole well, and is not a pill", fix)
        label = label if fluid else "new mud"
        stage = Stage.model_construct(fluid=label, until="surface", flow_rate=flow_rate)
        return _result(JobLimits(pump(build_train(well, {label: base}, [stage]))), [])
    if well.schedule and not (pill or spot or is_described):
        return _result(
            JobLimits(pump(build_train(well, well.fluids, _stages(well, flow_rate)))), []
        )
    if spot and not is_described:
        raise option_error("--spot", "needs a pill", "give its --density, or its --fluid")
    notes: list[Note] = []
    if well.schedule:
        notes.append(Assumption("The pill is pumped in place of the file's `schedule`."))
    if spot:
        notes.extend(misfit_notes(well))
        well = spotting(well, spot)
    plan = PillJob(
        well=well,
        name=label,
        fluid=base,
        volume=pill or sweep_volume(well, notes),
        until="balanced" if spot else "surface",
        flow_rate=flow_rate,
    )
    return _pill_result(plan, is_described, notes)


def _stages(well: Well, flow_rate: float | None) -> list[Stage]:
    if flow_rate and all(stage.flow_rate for stage in well.schedule):
        fix = "change one with --set, such as --set schedule.0.flow_rate=200"
        raise option_error("--flow", "has no effect: every stage has its own `flow_rate`", fix)
    return [
        each.model_copy(update={"flow_rate": each.flow_rate or flow_rate}) for each in well.schedule
    ]


def _pill_result(plan: PillJob, is_described: bool, notes: list[Note]) -> Displacement:
    density, most = plan.fluid.density, None
    if not is_described:
        most = plan.heaviest()
        density = sweep_density(plan.well, most[0] if most else None, notes)
        if most is None:
            notes.append(Caution("The heaviest pill is not known: {}.", _why_unknown(plan.well)))
    limits = JobLimits(pump(plan.train(density)))
    if is_described and any(each.limit.is_ceiling and each.limit.broken for each in limits.moments):
        most = plan.heaviest(density)
    heaviest, limited_by = most or (None, "")
    pill = Pill(plan.volume, density, heaviest, limited_by or None)
    return replace(_result(limits, notes), pill=pill)


def _why_unknown(well: Well) -> str:
    if has_ceiling(well):
        return "the mud's own weight breaks a limit at this flow rate"
    return "that needs open hole with `formation`, or `limits.max_ecd`"


def _result(limits: JobLimits, notes: list[Note]) -> Displacement:
    job, findings = limits.job, limits.findings()
    grid = job.train.circuit.cells.grid
    steps = tuple(course.pumping_steps(limits))
    highest = {
        name: max(steps, key=lambda step: round(getattr(step, name) or 0.0, 6))
        for name in Peak.__annotations__
    }
    when: dict[str, float | None] = {name: step.volume for name, step in highest.items()}
    when |= {side: moment.pumped for side in SIDES if (moment := limits.tightest(side))}
    free_fall, at_rest = course.free_fall(job), course.at_rest(job)
    return Displacement(
        name=grid.well.name,
        **(findings + unsampled(grid.well)).fields(),
        peak=Peak(**{name: getattr(step, name) for name, step in highest.items()}),
        margins=findings.margins(),
        when=when,
        stages=tuple(course.pumped_stages(job)),
        free_fall=free_fall,
        at_rest=at_rest,
        steps=steps,
        well=grid.well,
        notes=(
            *findings.warnings(),
            *_u_tube_notes(grid.well, free_fall, at_rest),
            *notes,
            *job_notes(job),
            *(formation_notes(grid.well, open_hole(grid)) if grid.well.formation else ()),
        ),
    )


def _u_tube_notes(well: Well, free_fall: FreeFall | None, at_rest: AtRest) -> Iterator[Note]:
    if free_fall:
        yield Caution(
            "While the string free-falls, the standpipe reads only the surface lines. Returns are "
            "first above the pump rate (it looks like a kick), then below it (like losses)."
        )
    has_float = any(part.has_float for part in (*well.string, well.shoe) if part)
    if at_rest.held_pressure > NOTICEABLE_PRESSURE and not has_float:
        yield Caution(
            "The string has no float. Keep {:pressure} on the standpipe after the job, or the "
            "annulus flows back up the string. That flow is not judged.",
            at_rest.held_pressure,
        )
