"""A well as its file plans it, in every state that it passes through."""

from drillcalc.limits.circulation import judge_circulation, judge_rest
from drillcalc.limits.findings import Findings
from drillcalc.limits.formation import formation_lacks
from drillcalc.limits.trips.audit import judge_trip
from drillcalc.solver.cells import Cells, build_cells
from drillcalc.solver.circulation import circulate
from drillcalc.solver.notes import formation_notes, friction_notes, state_notes
from drillcalc.solver.open_hole import OpenHole, open_hole
from drillcalc.well.models.well import Well


def judge_plan(well: Well) -> Findings:
    """Judge a well at its own flow rate, bit depth and trip speed, and through its `schedule`."""
    if well.gas:
        from drillcalc.limits.gas import judge_gas

        return judge_gas(well)
    cells = build_cells(well)
    hole = open_hole(cells.grid)
    found = _coverage(well, hole) + _drilling(cells, hole) + judge_trip(well, hole)
    if well.schedule:
        from drillcalc.limits.schedule import judge_schedule

        found += judge_schedule(well)
    return found


def _coverage(well: Well, hole: OpenHole | None) -> Findings:
    reason = hole and formation_lacks(well, hole).get("fracture")
    lacking = {"uncovered-hole": reason} if reason else {}
    return Findings(lacking=lacking, notes=tuple(formation_notes(well, hole)))


def _drilling(cells: Cells, hole: OpenHole | None) -> Findings:
    well, rate = cells.well, cells.well.pumps.output
    if not rate or not well.can_circulate:
        reason = "no `bit.nozzles`" if rate else "no flow rate in `pumps`"
        return judge_rest(cells, hole, reason) + Findings(notes=tuple(friction_notes(cells)))
    flow = circulate(cells, rate)
    return judge_circulation(flow, hole) + Findings(notes=tuple(state_notes(flow)))
