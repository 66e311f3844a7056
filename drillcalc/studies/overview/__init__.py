"""Every study that a well has the data for, with the verdict of `check`."""

from collections.abc import Callable
from dataclasses import field
from hashlib import sha256
from pathlib import Path
from typing import Annotated

from drillcalc.limits.audit import audit
from drillcalc.limits.findings import Outcome
from drillcalc.limits.state_lines import StateLines, well_lines
from drillcalc.messages import Message, Note
from drillcalc.results import INTERNAL, Result, record
from drillcalc.studies.air import air
from drillcalc.studies.check import WellCheck, as_checked
from drillcalc.studies.cleaning import cleaning
from drillcalc.studies.compare import compare
from drillcalc.studies.displace import displace
from drillcalc.studies.hydraulics import Hydraulics, hydraulics
from drillcalc.studies.mpd import mpd
from drillcalc.studies.optimize import optimize
from drillcalc.studies.overview.path import Course, course
from drillcalc.studies.rheology import rheology
from drillcalc.studies.risk import risk
from drillcalc.studies.surge import surge
from drillcalc.studies.trip_schedule import trip_schedule
from drillcalc.studies.window import window
from drillcalc.well.errors import InputError, Problem
from drillcalc.well.models.well import Well

_MANY_SECTIONS = 200
_LACKING = {
    "--flow": "no flow rate is given",
    "--target": "no pore and fracture pressures are given for the open hole",
    "bit": "the string has no bit",
    "bit.nozzles": "the bit's nozzles are not given",
    "formation": "no pore and fracture pressures are given",
    "pumps": "no flow rate is given",
    "pumps.flow_rate": "no flow rate is given",
    "pumps.max_pressure": "the pumps' pressure limit is not given",
    "trip.speed": "no trip speed is set",
}


@record(kw_only=True)
class Overview(Result):
    """Results by title, and for each study that was left out, why. The notes are all of theirs.

    `limits` are those behind the `verdict`, each where it is tightest. A gas well has no `states`,
    and a vertical well no `course`.
    """

    well: Well
    verdict: WellCheck
    studies: dict[str, Result]
    left_out: dict[str, Message]
    digests: dict[str, str]  # SHA-256 of the well file and of each table that it names
    limits: tuple[Outcome, ...] = ()
    states: Annotated[StateLines | None, INTERNAL] = field(default=None, repr=False, compare=False)
    course: Annotated[Course | None, INTERNAL] = field(default=None, repr=False, compare=False)


def overview(well: Well) -> Overview:
    """Run every study that applies to a well, with the file's own values.

    Returns their results, the verdict of `check` with each limit, and what the report draws.
    """
    studies: dict[str, Result] = {}
    left_out: dict[str, Message] = {}
    for title, study in _wanted(well).items():
        if _is_too_slow(study, well):
            template = "it is slow on over {} hole sections, so run `{}` by itself"
            left_out[title] = Message(template, _MANY_SECTIONS, study.__name__)
            continue
        try:
            studies[title] = study(well)
        except InputError as error:
            left_out[title] = _reason(error.problems[0])
    notes: list[Note] = [note for result in studies.values() for note in result.notes]
    digests = {Path(well.source.name).name: sha256(well.source.content).hexdigest()}
    digests |= {path.name: sha256(path.read_bytes()).hexdigest() for path in well.source.tables}
    found, circulated = audit(well), studies.get("Hydraulics")
    limits = tuple(found.outcomes())
    flow = circulated.circulation if isinstance(circulated, Hydraulics) else None
    tightest = [each.depth for each in limits if each.quantity == "density" and each.depth]
    return Overview(
        name=well.name,
        well=well,
        verdict=as_checked(well, found),
        studies=studies,
        left_out=left_out,
        digests=digests,
        limits=limits,
        states=None if well.gas else well_lines(well, flow, through=tightest),
        course=course(well),
        notes=tuple(notes),
    )


def _wanted(well: Well) -> dict[str, Callable[[Well], Result]]:
    """The studies in the report's order, without those that are for another kind of job."""
    if well.gas:
        return {"Gas drilling": air}
    returns = well.returns
    is_managed = returns.back_pressure or returns.static_back_pressure or returns.max_back_pressure
    studies: dict[str, Callable[[Well], Result] | None] = {
        "Hydraulics": hydraulics,
        "Managed pressure": mpd if is_managed else None,
        "Pumping schedule": displace if well.schedule else None,
        "Hole cleaning": cleaning,
        "Nozzles and flow rate": optimize,
        "Flow window": window,
        "Surge and swab": surge,
        "Trip schedule": trip_schedule,
        "Risk": risk,
        "Rheology": rheology,
        "Methods compared": compare,
    }
    return {title: study for title, study in studies.items() if study}


def _is_too_slow(study: Callable[[Well], Result], well: Well) -> bool:
    """These judge a whole trip, or thousands of samples, again and again."""
    repeats = study is risk or (study is window and bool(well.trip.speed))
    return repeats and len(well.hole) > _MANY_SECTIONS


def _reason(problem: Problem) -> Message:
    """Why a study refused the well, without the key that an error points at."""
    key, cause = problem.place.key, problem.cause
    if key in _LACKING and "missing" in str(cause):
        return Message(_LACKING[key])
    if str(cause).split()[0] in ("is", "are", "has", "must", "needs", "gives"):
        subject = key.strip("-").replace(".", " ").replace("_", " ")
        return Message("the {} {}", subject, cause)
    return Message("{}", cause)
