"""A document with the working of `--explain` added."""

from collections.abc import Iterator
from dataclasses import replace

from drillcalc.report.document import Document, Fact, Facts
from drillcalc.studies.results import Step, Working
from drillcalc.units import Message, System, unit_of


class _Value(Message):
    """A step's value, to the digits that the next step uses."""

    def __init__(self, step: Step) -> None:
        super().__init__("")
        self.step = step

    def text(self, system: System) -> str:
        unit = unit_of(self.step.quantity, system)
        return f"{unit.from_si(self.step.value):z.5g} {unit.name}".strip()


def with_working(document: Document, workings: tuple[Working, ...]) -> Document:
    blocks = [Facts(working.title, list(_lines(working))) for working in workings]
    result = replace(document.result, explanation=workings)
    return replace(document, result=result, blocks=[*document.blocks, *blocks], rows=None)


def _lines(working: Working) -> Iterator[Fact]:
    for step in working.steps:
        about = step.meaning + (f" ({step.source})" if step.source else "")
        if step.equation is None:
            yield Fact(step.symbol, Message("= {}: {}", _Value(step), about))
        else:
            yield Fact(step.symbol, about)
            yield Fact("", Message("= {}", step.equation))
            yield Fact("", Message("= {} = {}", step.numbers, _Value(step)))
