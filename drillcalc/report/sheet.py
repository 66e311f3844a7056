"""Page one of the report: the sheet that gets pinned up."""

from collections.abc import Iterator, Mapping

from drillcalc.limits.findings import Outcome, Verdict
from drillcalc.limits.limit import limit_phrase
from drillcalc.messages import Message
from drillcalc.report.document import (
    STATUS_WORDS,
    Column,
    Document,
    Fact,
    Facts,
    Paragraphs,
    Table,
    Words,
    nozzle_text,
)
from drillcalc.report.html import STATUS_HEADING, PageSection
from drillcalc.report.pump_speed import speed_text
from drillcalc.report.verdict import STATUSES, phrases, unchecked_lines
from drillcalc.report.window_chart import state_charts
from drillcalc.results import Result
from drillcalc.studies.displace import Displacement
from drillcalc.studies.hydraulics import Hydraulics
from drillcalc.studies.overview import Overview
from drillcalc.studies.trip_schedule import TripSchedule

_WORST_FIRST: tuple[Verdict, ...] = ("broken", "marginal", "unchecked", "good")
_MOST_WARNINGS = 3
_WAYS = {"Running in": "running_in", "Pulling out": "pulling_out"}
# The studies whose answers stand on the sheet: their heading, and the facts that stay behind.
_ANSWERS = {
    "Nozzles and flow rate": ("Recommended nozzles and flow", {"Why", "Fix first", "", "Next"}),
    "Trip schedule": (
        "Trip speeds",
        {"Trip", "Round trip", "Acceleration", "Flow through the valve"},
    ),
    "Gas drilling": ("Gas rate", set()),
}


def sheet_sections(result: Overview, documents: Mapping[str, Document]) -> Iterator[PageSection]:
    """The verdict, each limit, what to run, and the pressure window."""
    yield PageSection("This plan", [Facts("", list(_verdict(result))), _warnings(result)])
    lacking = unchecked_lines(result.verdict.unchecked)
    lines = [f"Not checked: {line.removesuffix(' or --speed')}." for line in lacking]
    yield PageSection("Limits", [_limits(result), Paragraphs("", lines)])
    for title, (heading, _) in _ANSWERS.items():
        if title in documents:
            yield PageSection(heading, [Facts("", split_answer(title, documents[title])[0])])
        elif title in result.left_out:
            yield PageSection(
                heading, [Paragraphs("", [Message("None: {}.", result.left_out[title])])]
            )
    if result.states:
        title = "Pressure window" if result.states.hole else "Downhole pressure"
        yield PageSection(title, [], state_charts(result.states, result.well))
    elif gas := documents.get("Gas drilling"):
        yield PageSection("Down the hole", [], gas.charts())


def split_answer(title: str, document: Document) -> tuple[list[Fact], list[Fact]]:
    """The facts of a study's answer that stand on the sheet, and those left for its section."""
    answer = document.blocks[0]
    assert isinstance(answer, Facts)
    if title not in _ANSWERS:
        return [], list(answer.facts)
    behind = _ANSWERS[title][1]
    result = document.result
    pinned = [_pinned(fact, result) for fact in answer.facts if fact.label not in behind]
    if isinstance(result, TripSchedule) and result.well.limits.max_risk is not None:
        pinned.append(Fact("Risk", "top speeds ignore your maximum", "warning"))
    return pinned, [fact for fact in answer.facts if fact.label in behind]


def _pinned(fact: Fact, result: Result) -> Fact:
    """A trip's facts must do without its tables, and without the options of `surge`."""
    if isinstance(result, TripSchedule) and fact.label in _WAYS:
        return fact._replace(text=_pace(result, _WAYS[str(fact.label)]))
    if fact.label == "Safety margin" and fact.status == "warning":
        return fact._replace(text="none is set")
    return fact


def _pace(result: TripSchedule, way: str) -> Words:
    """Where the pipe cannot simply be moved, and the one speed that is safe everywhere else."""
    paces = [(getattr(row, way), row) for row in result.schedule]
    good = [pace for pace, _ in paces if pace.verdict == "good"]
    speed: Words = ""
    if slowest := min(good, key=lambda pace: pace.speed, default=None):
        speed = Message(
            "up to {:velocity} ({:seconds} a stand)", slowest.speed, slowest.seconds_per_stand
        )
    if not (rows := [row for pace, row in paces if pace.verdict != "good"]):
        return speed
    trouble = "no safe speed" if result.verdicts[way] == "broken" else "no practical speed"
    if way == "pulling_out" and result.pump_out:
        trouble = "pump out"
    text = Message("{} between {:depth bare} and {:depth}", trouble, rows[0].top, rows[-1].bottom)
    return Message("{}; elsewhere {}", text, speed) if speed else text


def study_verdicts(result: Overview) -> dict[str, Verdict]:
    """By title, for the studies that judge."""
    found = {title: getattr(study, "verdict", None) for title, study in result.studies.items()}
    return {title: verdict for title, verdict in found.items() if verdict}


def sheet_warnings(result: Overview) -> list[Words]:
    """The first of the warnings of `check`, which begin with the limits that are crossed."""
    return [finding.message for finding in result.verdict.findings[:_MOST_WARNINGS]]


def _warnings(result: Overview) -> Paragraphs:
    lines = sheet_warnings(result)
    if more := len(result.verdict.findings) - len(lines):
        lines.append(f"And {more} more: see Warnings.")
    return Paragraphs("", lines, "broken" if result.verdict.verdict == "broken" else "warning")


def _verdict(result: Overview) -> Iterator[Fact]:
    verdict = result.verdict.verdict
    deciding = [each.name for each in result.limits if each.verdict == verdict]
    text = phrases(deciding)
    if verdict == "good":
        text = f"{len(deciding)} limit{'s' * (len(deciding) != 1)} passed"
    elif verdict == "unchecked":
        text = "no limit has the data that it needs"
    if count := len(result.verdict.unchecked):
        text += f"; {count} not checked"
    yield Fact("Verdict", text, STATUSES[verdict])
    # A study may look at more than the plan: other depths, a trip, or the spread of the inputs.
    for worse in _WORST_FIRST[: min(_WORST_FIRST.index(verdict), 2)]:
        if titles := [title for title, each in study_verdicts(result).items() if each == worse]:
            yield Fact("Also see", ", ".join(titles), STATUSES[worse])
    yield from _plan(result)


def _plan(result: Overview) -> Iterator[Fact]:
    well, flow = result.well, result.studies.get("Hydraulics")
    parts = [Message("{} at {:depth} MD", "bit" if well.bit else "string end", well.bit_depth)]
    if well.bit and well.bit.nozzles:
        parts.append(Message("nozzles {}", nozzle_text(well.bit.nozzles)))
    if well.mud:
        parts.append(Message("{:density} mud", well.mud.density))
    if well.pumps.output and not well.gas:
        speed = well.pumps.speed_for(well.pumps.output)
        each = Message(" ({})", speed_text(speed, well.pumps.count)) if speed else ""
        parts.append(Message("{:flow_rate}{}", well.pumps.output, each))
    if well.drilling.rop:
        parts.append(Message("ROP {:rop}", well.drilling.rop))
    if any(held := (well.returns.back_pressure, well.returns.static_back_pressure)):
        stopped = Message(" ({:pressure bare} stopped)", held[1]) if len(set(held)) > 1 else ""
        parts.append(Message("back pressure {:pressure}{}", held[0], stopped))
    yield Fact("Planned", Message(", ".join(["{}"] * len(parts)), *parts))
    if isinstance(flow, Hydraulics):
        template = "{:pressure} at the standpipe and ECD {:density} at {:depth} MD{}"
        values = flow.standpipe_pressure, flow.bottomhole.ecd, flow.bottomhole.md
        clean = ", without cuttings" * bool(well.drilling.rop)
        yield Fact("Expect", Message(template, *values, clean))
    if isinstance(job := result.studies.get("Pumping schedule"), Displacement):
        template = "the standpipe peaks at {:pressure}, and ECD at the string's end at {:density}"
        yield Fact("Schedule", Message(template, job.peak.standpipe_pressure, job.peak.bit_ecd))


def _limits(result: Overview) -> Table:
    """Worst first. The limit and the margin count the user's own safety margin."""

    def amount(row: Outcome, value: float, form: str = " bare") -> Message:
        return Message(f"{{:{row.quantity}{form}}}", value)

    columns = [
        Column(STATUS_HEADING, lambda row: STATUS_WORDS[STATUSES[row.verdict]]),
        Column("Checked against", _phrase),
        Column("Value", lambda row: amount(row, row.value, "")),
        Column("Limit", lambda row: amount(row, row.limit)),
        Column("Margin", lambda row: amount(row, row.margin)),
        Column("The value is", _subject),
    ]
    rows = sorted(result.limits, key=lambda row: _WORST_FIRST.index(row.verdict))
    return Table("", rows, columns)


def _phrase(row: Outcome) -> str:
    phrase = limit_phrase(row.name)
    return phrase[0].upper() + phrase[1:]


def _subject(row: Outcome) -> Words:
    return (
        row.subject if row.depth is None else Message("{} at {:depth} MD", row.subject, row.depth)
    )
