"""The report of `drillcalc calc fracture`. Its CSV is a table for a well file's `formation`."""

from collections.abc import Iterator

from drillcalc.messages import Message
from drillcalc.report.chart import Axis, Chart, Plot, Series
from drillcalc.report.document import Block, Column, Document, Fact, Facts, Table
from drillcalc.studies.calc.fracture import Estimate, Fracture

_METHODS = {"matthews_kelly": "Matthews-Kelly", "eaton": "Eaton"}
_WINDOW = (
    Column("TVD", "tvd"),
    Column("Pore", "pore"),
    Column("Fracture", "fracture"),
    Column("Gradient", "fracture_gradient"),
    Column("Pressure", "fracture_pressure"),
)
_WORKING = (
    Column("TVD", "tvd"),
    Column("Overburden", "overburden"),
    Column("D_i", "matthews_kelly.equivalent_depth"),
    Column("K_i", "matthews_kelly.ki"),
    Column("Matthews-Kelly", "matthews_kelly.fracture"),
    Column("Poisson", "eaton.poisson"),
    Column("Eaton", "eaton.fracture"),
)


def fracture_document(result: Fracture) -> Document:
    rows = result.depths
    used = [key for key in _METHODS if any(getattr(row, key) for row in rows)]
    title = f"Fracture gradient by {' and '.join(_METHODS[key] for key in used)}"
    answer: Block = Table("", rows, _WINDOW) if rows[1:] else Facts("", list(_answer(rows[0])))
    blocks = (answer, Table("Working", rows, _WORKING))
    return Document(title, result, blocks, result.formation, lambda: _charts(result, used))


def _answer(row: Estimate) -> Iterator[Fact]:
    template = "{:pressure_gradient} ({:density})"
    yield Fact("Fracture gradient", Message(template, row.fracture_gradient, row.fracture))
    template = "{:pressure} at {:depth} TVD"
    yield Fact("Fracture pressure", Message(template, row.fracture_pressure, row.tvd))
    yield Fact("Pore pressure", Message("{:pressure} ({:density})", row.pore_pressure, row.pore))


def _charts(result: Fracture, methods: list[str]) -> list[Chart]:
    rows = result.depths
    if len(rows) < 2:
        return []
    tvd, pore = [row.tvd for row in rows], [row.pore for row in rows]
    series = [
        Series("Window", pore, tvd, "band", [row.fracture for row in rows]),
        Series("Pore", pore, tvd, "limit"),
    ]
    for key in methods:
        known = [row for row in rows if getattr(row, key)]
        densities = [getattr(row, key).fracture for row in known]
        series.append(Series(_METHODS[key], densities, [row.tvd for row in known]))
    series.append(Series("Overburden", [row.overburden for row in rows], tvd))
    return [Plot("", Axis("Equivalent density", "density"), Axis("TVD", "depth"), series)]
