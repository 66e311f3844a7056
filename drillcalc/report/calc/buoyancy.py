"""The report of `drillcalc calc buoyancy`."""

from collections.abc import Iterator

from drillcalc.messages import Message
from drillcalc.report.document import Document, Fact, Facts, Status
from drillcalc.studies.calc.buoyancy import Buoyancy


def buoyancy_document(result: Buoyancy) -> Document:
    title = Message("Collars in {:density} mud", result.mud_density)
    blocks = (Facts("", list(_answer(result))), Facts("Weight", list(_weights(result))))
    return Document(title, result, blocks)


def _answer(result: Buoyancy) -> Iterator[Fact]:
    safety = result.safety_factor
    margin = Message(", with a safety factor of {:ratio}", safety) if safety > 1 else ""
    if result.length:
        yield Fact("Available weight on bit", Message("{:weight}{}", result.available_wob, margin))
    if result.wob:
        status: Status | None = (
            None if result.enough is None else "ok" if result.enough else "broken"
        )
        text = Message("{:length} for {:weight}{}", result.length_needed, result.wob, margin)
        yield Fact("Collars needed", text, status)
        height = result.neutral_point
        where = Message("{:length} above the bit", height) if height else "above the collars"
        yield Fact("Neutral point", where)


def _weights(result: Buoyancy) -> Iterator[Fact]:
    yield Fact("Buoyancy factor", Message("{:number}", result.buoyancy_factor))
    for label, linear, whole in (
        ("In air", result.linear_mass, result.air_weight),
        ("Buoyed", result.buoyed_linear_mass, result.buoyed_weight),
    ):
        total = Message("{:weight} for {:length}, at ", whole, result.length) if whole else ""
        yield Fact(label, Message("{}{:linear_mass}", total, linear))
