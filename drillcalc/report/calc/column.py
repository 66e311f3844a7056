"""The report of `drillcalc calc column`."""

from collections.abc import Iterator

from drillcalc.physics.pressure_window import hydrostatic_pressure
from drillcalc.report.chart import Axis, Chart, Plot, Rule, Series
from drillcalc.report.document import Column, Document, Fact, Facts, Table
from drillcalc.studies.calc.column import FluidColumn
from drillcalc.units import Message

_COLUMNS = (
    Column("Fluid", "name"),
    Column("Density", "density"),
    Column("Top", "top"),
    Column("Bottom", "bottom"),
    Column("Adds", "hydrostatic"),
    Column("Pressure", "pressure"),
    Column("EMW", "emw"),
)


def column_document(result: FluidColumn) -> Document:
    blocks = (Facts("", list(_answer(result))), Table("Fluids", result.fluids, _COLUMNS))
    return Document("Column of fluids", result, blocks, charts=lambda: _charts(result))


def _answer(result: FluidColumn) -> Iterator[Fact]:
    bottom, pore, fracture = result.bottom, result.pore, result.fracture
    template = "{:pressure} at {:depth} TVD"
    yield Fact("Hydrostatic pressure", Message(template, result.hydrostatic, bottom.tvd))
    if result.surface_pressure:
        template = "{:pressure}, with {:pressure} at surface"
        yield Fact("Bottom pressure", Message(template, bottom.pressure, result.surface_pressure))
    yield Fact(
        "EMW at the bottom",
        Message("{:density} ({:pressure_gradient})", bottom.emw, bottom.gradient),
    )
    if shoe := result.shoe:
        template = "{:density} ({:pressure} at {:depth} TVD)"
        yield Fact("EMW at the shoe", Message(template, shoe.emw, shoe.pressure, shoe.tvd))
    if pore:
        yield Fact("Pore pressure", Message("{:pressure} ({:density})", pore.pressure, pore.emw))
        text = Message("{:pressure}", pore.shut_in_pressure)
        if pore.shut_in_pressure:
            yield Fact("Shut-in casing pressure", text, "warning")
        else:
            text = Message("{}: overbalanced by {:pressure}", text, pore.overbalance)
            yield Fact("Shut-in casing pressure", text, "ok")
    if fracture:
        template = "{:density} {} {:density} at {:depth}"
        side = "above" if fracture.exceeded else "below"
        text = Message(template, abs(fracture.margin), side, fracture.limit, fracture.tvd)
        yield Fact("EMW to fracture", text, "broken" if fracture.exceeded else "ok")
        yield Fact("Most surface pressure", Message("{:pressure}", fracture.max_surface_pressure))


def _charts(result: FluidColumn) -> list[Chart]:
    depths = [0.0, *(layer.bottom for layer in result.fluids)]
    pressures = [result.surface_pressure, *(layer.pressure for layer in result.fluids)]
    series, bottom = [Series("In the well", pressures, depths)], result.bottom.tvd
    if result.fracture:
        span = [result.shoe.tvd, bottom] if result.shoe else [bottom]
        limits = [float(hydrostatic_pressure(result.fracture.limit, tvd)) for tvd in span]
        series.append(Series("Fracture", limits, span, "limit" if result.shoe else "marker"))
    if result.pore:
        series.append(Series("Pore", [result.pore.pressure], [bottom], "marker"))
    rules = [Rule(layer.name, "y", layer.bottom) for layer in result.fluids]
    if result.shoe:
        series.append(Series("Shoe", [result.shoe.pressure], [result.shoe.tvd], "marker"))
    return [Plot("", Axis("Pressure", "pressure"), Axis("TVD", "depth"), series, rules)]
