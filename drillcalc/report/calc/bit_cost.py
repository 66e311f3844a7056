"""The report of `drillcalc calc bit-cost`."""

from collections.abc import Iterator

from drillcalc.messages import Message
from drillcalc.report.chart import Axis, Bars, Chart, Plot, Series
from drillcalc.report.document import Block, Column, Document, Fact, Facts, Table
from drillcalc.studies.calc.bit_cost import BitCost, Pull

_DRILLING = (Column("Time", "time"), Column("Drilled", "footage"), Column("ROP", "rop"))
_RUNS = (
    Column("", "rank"),
    Column("Bit", "name"),
    Column("Price", "bit_cost"),
    Column("Trip", "trip_time"),
    *_DRILLING,
    Column("Fixed", "fixed"),
    Column("Variable", "variable"),
    Column("Cost", "cost"),
)
_COST = Axis("Cost", "cost_per_depth")


def bit_cost_document(result: BitCost) -> Document:
    even, pull = result.break_even, result.pull
    blocks: list[Block] = [
        Facts("", list(_answer(result))),
        Table("Runs, cheapest first", result.runs, _RUNS),
    ]
    if even:
        title = Message("A bit at {:cost} breaks even with any of", even.bit_cost)
        blocks.append(Table(title, even.targets, [Column("Holding", "basis"), *_DRILLING]))
    if pull:
        blocks.append(Table("Running bit", pull.progress, [*_DRILLING, Column("Cost", "cost")]))
    # One table of rows can hold only one of the answers.
    rows = None if even or (pull and result.runs) else pull.progress if pull else result.runs
    return Document("Cost of bit runs", result, blocks, rows, lambda: list(_charts(result)))


def _answer(result: BitCost) -> Iterator[Fact]:
    for best in result.runs[:1]:
        yield Fact("Cheapest run", Message("{}, at {:cost_per_depth}", best.name, best.cost))
    if even := result.break_even:
        first = even.targets[0]
        template = "{:rop} for {:hours}, for a bit at {:cost}"
        yield Fact("Break-even rate", Message(template, first.rop, first.time, even.bit_cost))
    if result.pull:
        yield from _pull(result.pull)


def _pull(pull: Pull) -> Iterator[Fact]:
    template = "{:hours} and {:length}, at {:cost_per_depth}"
    now, best, ahead = pull.progress[-1], pull.forecast or pull.cheapest, pull.forecast
    if pull.passed:
        yield Fact("Running bit", "past its cheapest: pull it", "warning")
    elif ahead and ahead.time == now.time:
        yield Fact("Running bit", "at its cheapest: pull it now", "warning")
    else:
        yield Fact("Running bit", "its cost is still falling: keep drilling", "ok")
    if pull.passed or ahead:
        text = Message(
            "{}" + template, "about " if ahead else "", best.time, best.footage, best.cost
        )
        yield Fact("Cheapest to pull", text)
    else:
        yield Fact("Cheapest to pull", "too far ahead to forecast from these readings")
    yield Fact("So far", Message(template, now.time, now.footage, now.cost))


def _charts(result: BitCost) -> Iterator[Chart]:
    if result.runs:
        yield Bars("Runs", _COST, [(run.name, run.cost) for run in result.runs])
    if pull := result.pull:
        # The first readings cost many times the least, and would flatten the part that matters.
        shown = [each for each in pull.progress if each.cost < 3 * pull.cheapest.cost]
        series = [Series("So far", [each.time for each in shown], [each.cost for each in shown])]
        if best := pull.cheapest if pull.passed else pull.forecast:
            label = "Cheapest" if pull.passed else "Cheapest, forecast"
            series.append(Series(label, [best.time], [best.cost], "marker"))
        yield Plot("Running bit", Axis("Rotating time", "hours"), _COST, series)
