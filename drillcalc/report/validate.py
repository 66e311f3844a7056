"""The report of `drillcalc validate`."""

from collections.abc import Iterator

from drillcalc.report.document import Block, Column, Document, Fact, Facts, Paragraphs, Table
from drillcalc.studies.validate import Comparison, Validation


def validation_document(result: Validation) -> Document:
    total = result.passed + result.failed
    verdict = Fact("Cases met", f"{result.passed} of {total}", "broken" if result.failed else "ok")
    blocks: list[Block] = [Facts("", [verdict])]
    for topic, title in result.topics.items():
        blocks += _topic(title, [case for case in result.cases if case.topic == topic])
    return Document("Published cases, rerun", result, blocks, result.cases)


def _topic(title: str, cases: list[Comparison]) -> Iterator[Block]:
    reasons = list(dict.fromkeys(case.reason for case in cases if case.reason))

    def name(case: Comparison) -> str:
        unit = f" ({case.unit})" if case.unit else ""
        return case.name + unit + (f" [{reasons.index(case.reason) + 1}]" if case.reason else "")

    columns = [
        Column("Case", name),
        Column("Published", lambda case: case.published, "figure"),
        Column("Should be", lambda case: case.recomputed, "figure"),
        Column("Ours", "ours", "figure"),
        Column("Off by", "difference", "rough"),
        Column("Tolerance", "tolerance", "rough"),
        Column("Met", lambda case: "yes" if case.passes else "NO"),
    ]
    yield Table(title, cases, columns)
    yield Paragraphs("", [f"[{number}] {reason}" for number, reason in enumerate(reasons, start=1)])
