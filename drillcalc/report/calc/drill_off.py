"""The report of `drillcalc calc drill-off`."""

from collections.abc import Iterator

from drillcalc.messages import Message
from drillcalc.report.chart import Axis, Chart, Plot, Series
from drillcalc.report.document import Column, Document, Fact, Facts, Table
from drillcalc.studies.calc.drill_off import DrillOff

_COLUMNS = (
    Column("Speed", "rpm"),
    Column("Weight", "wob"),
    Column("ROP", "rop"),
    Column("Fitted", "fitted"),
    Column("", lambda point: None if point.used else "foundering"),
)


def drill_off_document(result: DrillOff) -> Document:
    title = f"{result.test.capitalize()} test: ROP = K × weight^a × speed^b"
    blocks = (Facts("", list(_answer(result))), Table("Points", result.points, _COLUMNS))
    return Document(title, result, blocks, charts=lambda: _charts(result))


def _answer(result: DrillOff) -> Iterator[Fact]:
    for label, exponent in (
        ("Weight exponent a", result.weight_exponent),
        ("Speed exponent b", result.speed_exponent),
    ):
        if exponent is None:
            yield Fact(label, "not found: the test did not vary it")
        else:
            error = "" if exponent.error is None else Message(" ± {:ratio}", exponent.error)
            yield Fact(label, Message("{:ratio}{}", exponent.value, error))
    template = "{:weight} and {:rotary_speed}, drilling {:rop}"
    for founder in result.founder or ():
        yield Fact("Founder point", Message(template, founder.wob, founder.rpm, founder.rop))
    if result.founder is None:
        yield Fact("Founder point", "not found: too few weights at one speed")
    elif not result.founder:
        heaviest = max(point.wob for point in result.points)
        yield Fact("Founder point", Message("none seen up to {:weight}", heaviest))
    reference = result.reference_wob, result.reference_rpm, result.reference_rop
    yield Fact("Middle of the fit", Message(template, *reference))


def _charts(result: DrillOff) -> list[Chart]:
    series = []
    for group in result.speeds:
        points = sorted(group, key=lambda point: point.wob)
        weights, speed = [point.wob for point in points], Message("{:rotary_speed}", points[0].rpm)
        series.append(Series(speed, weights, [point.rop for point in points], "points"))
        if weights[0] < weights[-1]:
            series.append(Series(Message("Fit, {}", speed), weights, [at.fitted for at in points]))
    if founder := result.founder:
        weights, rates = [at.wob for at in founder], [at.rop for at in founder]
        series.append(Series("Founder point", weights, rates, "marker"))
    return [Plot("", Axis("Weight on bit", "weight"), Axis("Rate of penetration", "rop"), series)]
