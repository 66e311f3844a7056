"""The report of `drillcalc rheology`."""

from collections.abc import Iterator
from functools import partial
from typing import Annotated

import numpy as np

from drillcalc.messages import Message
from drillcalc.report.chart import Axis, Chart, Plot, Series
from drillcalc.report.document import Block, Column, Document, Fact, Facts, Paragraphs, Table
from drillcalc.results import Percent, record
from drillcalc.studies.rheology import Fit, FittedSample, Rheology, Stress
from drillcalc.units import MINUTE

_SHORT_NAMES = {
    "newtonian": "Newt.",
    "bingham": "Bing.",
    "power-law-high": "PL high",
    "power-law-low": "PL low",
    "low-shear-yield": "LSY",
    "third-point": "Third",
    "regression": "Regr.",
    "weighted-regression": "W. regr.",
}
# Herschel-Bulkley's fits lie on top of each other, so the plot has only two of them.
_PLOTTED = ("newtonian", "bingham", "power-law-high", "power-law-low", "regression")


@record
class _FitRow:
    """One line of the CSV."""

    sample: str
    fit: str
    chosen: bool
    yield_stress: Stress | None
    consistency: Annotated[float, "consistency"] | None
    flow_index: float | None
    rms_error: Stress | None
    mean_error: Percent | None
    refusal: str | None


def rheology_document(result: Rheology) -> Document:
    first, blocks = result.samples[0], list[Block]()
    title = Message("{}: rheology", result.name)
    if len(result.samples) == 1 and first.name not in (result.name, "Surface", "Sample"):
        title = Message("{} of {}", title, first.name)
    if not result.is_batch:
        blocks += _details(first)
    if len(result.samples) > 1:
        blocks += _summary(result)
    rows = [_row(sample, fit) for sample in result.samples for fit in sample.fits]
    charts = tuple if result.is_batch else partial(_charts, first)
    return Document(title, result, blocks, rows, charts)


def _row(sample: FittedSample, fit: Fit) -> _FitRow:
    values = (fit.yield_stress, fit.consistency, fit.flow_index, fit.rms_error, fit.mean_error)
    return _FitRow(sample.name, fit.name, fit.name == sample.fit, *values, fit.refusal)


def _parameters(prefix: str = "") -> list[Column]:
    return [
        Column("Yield stress", f"{prefix}yield_stress"),
        Column("k", f"{prefix}consistency"),
        Column("n", f"{prefix}flow_index"),
    ]


def _details(sample: FittedSample) -> list[Block]:
    found = [fit for fit in sample.fits if not fit.refusal]
    errors = [Column("RMS error", "rms_error"), Column("Mean", "mean_error")]
    refusals = [Message("{}: {}.", fit.name, fit.refusal) for fit in sample.fits if fit.refusal]
    return [
        Facts("", list(_answer(sample))),
        Table("Fits", found, [Column("Fit", "name"), *_parameters(), *errors]),
        Paragraphs("Refused", refusals),
        _residuals(sample, found),
    ]


def _answer(sample: FittedSample) -> Iterator[Fact]:
    fit = sample.chosen
    if fit.refusal:
        yield Fact("Fit in use", Message("{} is refused", fit.name), "broken")
    else:
        yield Fact("Fit in use", Message("{}, mean error {:percent}", fit.name, fit.mean_error))
        yield Fact("Yield stress", Message("{:stress}", fit.yield_stress))
        yield Fact("Consistency k", Message("{:consistency}", fit.consistency))
        yield Fact("Flow index n", Message("{:number}", fit.flow_index))
        yield Fact("PV and YP", Message("{:viscosity}, {:.1f} lbf/100 ft²", sample.pv, sample.yp))
    if sample.estimates:
        readings = (point.reading for point in sample.estimates)
        yield Fact(
            "R6 and R3", Message("{:.1f} and {:.1f}, estimated from the mud type", *readings)
        )
    if (closest := sample.closest) and closest.mean_error != fit.mean_error:
        text = Message("{}, mean error {:percent}", closest.name, closest.mean_error)
        yield Fact("Closest fit", text)


def _residuals(sample: FittedSample, found: list[Fit]) -> Table:
    """Rows are positions among the points."""

    def point(name: str, index: int) -> object:
        return getattr(sample.points[index], name)

    def residual(fit: Fit, index: int) -> object:
        return fit.residuals[index].reading if sample.is_dial else fit.residuals[index].relative

    columns = [
        Column("Rate 1/s", partial(point, "shear_rate"), "number"),
        Column("Stress", partial(point, "stress"), "stress"),
    ]
    if sample.is_dial:
        columns[1] = Column("Reading", partial(point, "reading"), "dial")
        # Speeds print in whole r/min, which would hide a digital viscometer's slowest.
        if all(round(each.speed * MINUTE, 3).is_integer() for each in sample.points):
            columns[0] = Column("Speed", partial(point, "speed"), "rotary_speed")
    quantity = "dial" if sample.is_dial else "percent"
    columns += [Column(_SHORT_NAMES[fit.name], partial(residual, fit), quantity) for fit in found]
    return Table("Residuals: each fit minus the reading", range(len(sample.points)), columns)


def _summary(result: Rheology) -> list[Block]:
    samples = result.samples
    columns = [
        Column("Sample", "name"),
        *_parameters("chosen."),
        Column("Mean error", "chosen.mean_error"),
    ]
    used = " or ".join(dict.fromkeys(sample.fit for sample in samples))
    table = Table(f"Samples, by the {used} fit; --sample shows one in full", samples, columns)
    if not result.is_batch:
        return [table]
    refused = sum(bool(sample.chosen.refusal) for sample in samples)
    suspect = sum(bool(sample.suspect) for sample in samples)
    facts = [
        Fact("Samples", f"{len(samples)}: {len(samples) - refused} fitted, {refused} refused"),
        Fact("With a suspect reading", str(suspect)),
    ]
    return [Facts("", facts), table]


def _charts(sample: FittedSample) -> list[Chart]:
    if not (points := sample.points):
        return []
    rates = np.geomspace((sample.estimates or points)[-1].shear_rate, points[0].shear_rate, 120)
    shown = [fit for fit in sample.fits if fit.name in _PLOTTED and fit is not sample.chosen]
    series = [
        Series(fit.name, rates, fit.curve.stress(rates), "line") for fit in shown if fit.curve
    ]
    if curve := sample.chosen.curve:
        series.insert(0, Series(f"{sample.fit} (in use)", rates, curve.stress(rates), "limit"))
    measured = ([point.shear_rate for point in points], [point.stress for point in points])
    series.append(Series("Measured", *measured, "points"))
    if added := sample.estimates:
        estimated = ([point.shear_rate for point in added], [point.stress for point in added])
        series.append(Series("Estimated", *estimated, "marker"))
    if sample.suspect:
        odd = sample.suspect.point
        series.append(Series("Looks wrong", [odd.shear_rate], [odd.stress], "marker"))
    scales = {"Rheogram": False, "On logarithmic axes": True}
    return [
        Plot(title, Axis("Shear rate", "shear_rate", log), Axis("Stress", "stress", log), series)
        for title, log in scales.items()
        if not log or any(point.stress for point in points)
    ]
