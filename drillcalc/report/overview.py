"""The one-file HTML report: the sheet, the contents, the studies, and the inputs."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from drillcalc import __version__
from drillcalc.messages import Message
from drillcalc.report.air import air_document
from drillcalc.report.cleaning import cleaning_document
from drillcalc.report.compare import compare_document
from drillcalc.report.displace import displace_document
from drillcalc.report.document import Block, Document, Fact, Facts, Paragraphs, Status, Words
from drillcalc.report.html import Page, PageSection
from drillcalc.report.hydraulics import hydraulics_document
from drillcalc.report.inputs import input_blocks
from drillcalc.report.mpd import mpd_document
from drillcalc.report.optimize import optimize_document
from drillcalc.report.path import path_charts
from drillcalc.report.rheology import rheology_document
from drillcalc.report.risk import risk_document
from drillcalc.report.schematic import well_drawings
from drillcalc.report.sheet import sheet_sections, sheet_warnings, split_answer, study_verdicts
from drillcalc.report.surge import surge_document
from drillcalc.report.trip_schedule import trip_schedule_document
from drillcalc.report.verdict import STATUSES
from drillcalc.report.window import window_document
from drillcalc.solver.grid import build_grid
from drillcalc.studies.overview import Overview
from drillcalc.units import System


class _Study(NamedTuple):
    """A study's document, and how the titles begin of the blocks and charts to leave out of it.

    Those repeat another part of the report, or are working that the study's own command shows.
    """

    document: Callable[[Any], Document]
    blocks_out: tuple[str, ...] = ()
    charts_out: tuple[str, ...] = ()


_WINDOW = ("Pressure window", "Close-up", "Equivalent density")
_STUDIES = {
    "Hydraulics": _Study(
        hydraulics_document, ("Pressure losses",), ("Well schematic", "String", *_WINDOW)
    ),
    "Managed pressure": _Study(mpd_document, (), ("Standpipe",)),
    "Pumping schedule": _Study(displace_document),
    "Hole cleaning": _Study(cleaning_document, (), ("Cuttings",)),
    "Nozzles and flow rate": _Study(
        optimize_document, ("Ideal", "Parasitic loss"), ("Bit power", "Impact force")
    ),
    "Flow window": _Study(window_document),
    "Surge and swab": _Study(surge_document, (), ("Surge and swab",)),
    "Trip schedule": _Study(trip_schedule_document),
    "Risk": _Study(risk_document, (), ("Standpipe pressure",)),
    "Rheology": _Study(rheology_document, ("Residuals",), ("On logarithmic",)),
    "Methods compared": _Study(
        compare_document,
        ("Laminar annulus", "Almahdawi", "Flow rate at which", "Hedström"),
        ("Standpipe pressure", "ECD"),
    ),
    "Gas drilling": _Study(air_document, (), ("Minimum gas rate", "Annulus")),
}
_MODEL_LIMITS = (
    "Flow is steady: there are no pressure waves, kicks or losses. The pressure that pipe rotation "
    "or a cuttings bed adds is left out unless it is calibrated. This is a planning aid, and does "
    "not replace well-control procedures."
)


def overview_html(result: Overview, system: System, settings: Sequence[str] = ()) -> str:
    """The whole page, in a system's units. `settings` are the changes made to the well file."""
    page, well = Page(result.name, system), result.well
    documents = {title: _STUDIES[title].document(each) for title, each in result.studies.items()}
    changed = f" Changed for this run: {'; '.join(settings)}." * bool(settings)
    origin = f"drillcalc {__version__}, from {next(iter(result.digests))}.{changed}"
    page.sheet(list(sheet_sections(result, documents)), f"{_MODEL_LIMITS} {origin}")
    drawings = [*well_drawings(build_grid(well)), *path_charts(result.course, well)]
    sections = [
        *_study_sections(result, documents),
        PageSection("Warnings", _warnings(result)),
        PageSection("Assumptions", list(_once(_notes(result, "assumptions")))),
        PageSection("The well", [], drawings),
        PageSection("Inputs", list(input_blocks(well))),
    ]
    digests = [Fact(f"SHA-256 of {name}", digest) for name, digest in result.digests.items()]
    source = PageSection("The well file", [Facts("", digests)])
    left_out = [Message("{}: {}.", title, reason) for title, reason in result.left_out.items()]
    page.contents([*sections, source], Paragraphs("Studies left out", left_out))
    for section in sections:
        page.section(section)
    page.section(source, verbatim=well.source.text)
    return page.html()


def _study_sections(result: Overview, documents: Mapping[str, Document]) -> Iterator[PageSection]:
    statuses = {title: STATUSES[verdict] for title, verdict in study_verdicts(result).items()}
    for title, document in documents.items():
        study = _STUDIES[title]
        pinned, rest = split_answer(title, document)
        blocks: list[Block] = [Facts("", [Fact("Answer", "on page one")] * bool(pinned) + rest)]
        blocks += _without(document.blocks[1:], ("Not checked", *study.blocks_out))
        charts = [each for each in document.charts() if not _begins(each.title, study.charts_out)]
        yield PageSection(title, blocks, charts, statuses.get(title))


def _begins(title: Words, starts: tuple[str, ...]) -> bool:
    return str(title).startswith(starts)


def _without(blocks: Sequence[Block], starts: tuple[str, ...]) -> Iterator[Block]:
    """A block without a title goes with the one before it."""
    is_kept = True
    for block in blocks:
        if block.title:
            is_kept = not _begins(block.title, starts)
        if is_kept:
            yield block


def _notes(result: Overview, kind: str) -> dict[str, Sequence[Words]]:
    return {title: getattr(study, kind) for title, study in result.studies.items()}


def _warnings(result: Overview) -> list[Block]:
    """All that the sheet has no room for."""
    checked = {"This plan": [finding.message for finding in result.verdict.findings]}
    notes = {**checked, **_notes(result, "warnings")}
    said = sheet_warnings(result)
    nothing = Paragraphs("", ["Only those on page one." if said else "None."])
    return list(_once(notes, "warning", said=said)) or [nothing]


def _once(
    notes: Mapping[str, Sequence[Words]], status: Status | None = None, said: Iterable[Words] = ()
) -> Iterator[Block]:
    """Each note once, under the first title that has it."""
    seen = set(map(str, said))
    for title, lines in notes.items():
        if new := [line for line in lines if str(line) not in seen]:
            seen.update(map(str, new))
            yield Paragraphs(title, new, status)
