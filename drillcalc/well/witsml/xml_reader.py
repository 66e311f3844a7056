"""WITSML files read safely, and their elements' values in SI."""

import re
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from drillcalc.units import find_unit
from drillcalc.well.errors import InputError, Place, Problem
from drillcalc.well.measures import BadValue, Measure
from drillcalc.well.text import read_bytes
from drillcalc.well.witsml.draft import Amount, Gap

KINDS = ("wbGeometry", "tubular", "trajectory", "fluidsReport")


@dataclass(frozen=True)
class Node:
    """An element, whatever its namespace, and the file that it came from."""

    element: Element
    file: str

    @property
    def kind(self) -> str:
        return self.element.tag.rpartition("}")[2]

    @property
    def label(self) -> str:
        """The object and its file, for messages."""
        return f"{self.kind} `{self.text('name') or self.uid}` in {Path(self.file).name}"

    @property
    def uid(self) -> str:
        return self.element.get("uid", "")

    def children(self, name: str) -> list["Node"]:
        return [Node(child, self.file) for child in self.element.findall(_anywhere(name))]

    def text(self, name: str) -> str:
        return " ".join(self.element.findtext(_anywhere(name), "").split())

    def unit(self, name: str) -> str:
        return next((child.element.get("uom", "") for child in self.children(name)), "")

    def amount(self, name: str, measure: Measure, default_unit: str = "") -> Amount | Gap:
        """A child's value by its `uom`; a gap if absent, in no known unit, or unphysical."""
        text, spelling = self.text(name), self.unit(name) or default_unit
        if not text:
            return Gap(f"the {self.kind} has no {name}")
        unit = find_unit(spelling, measure.quantity) if spelling else None
        if unit is None:
            return Gap(
                f"{name} {text} has "
                + (f"the unknown unit `{spelling}`" if spelling else "no unit")
            )
        try:
            return Amount(measure.read(text, "si", unit).value, measure.quantity)
        except BadValue as error:
            return Gap(f"{name} of {text} {spelling} is refused: {error.cause}")

    def refusal(self, cause: str, fix: str) -> InputError:
        return InputError(Problem(Place(self.file, key=self.kind), cause, fix))


def _anywhere(path: str) -> str:
    return "/".join(f"{{*}}{name}" for name in path.split("/"))


def _declared(content: bytes) -> bytes | str:
    """The text in its declared encoding: the XML parser itself knows no multi-byte code page."""
    match = re.match(rb"<\?xml[^>]*encoding=[\"'](?!utf)([\w-]+)", content, re.IGNORECASE)
    return content.decode(match[1].decode()) if match else content


def read_objects(path: Path) -> list[Node]:
    """The objects in a file that a well is built from."""
    line, fix = None, "export it again as WITSML 1.3.1 or 1.4.1"
    try:
        root = Node(fromstring(_declared(read_bytes(path).lstrip())), str(path))
    except DefusedXmlException:
        cause = "declares XML entities, which are never expanded"
    except ParseError as error:
        line, cause = error.position[0], f"is not well-formed XML: {error}"
    except (LookupError, ValueError) as error:
        cause = f"has an encoding that cannot be read: {error}"
    else:
        objects = (
            [root]
            if root.kind in KINDS
            else [each for kind in KINDS for each in root.children(kind)]
        )
        version = root.element.get("version", "1.4")
        if objects and version.startswith(("1.3", "1.4")):
            return objects
        cause = (
            f"is WITSML {version}"
            if objects
            else f"holds no {', '.join(KINDS[:-1])} or {KINDS[-1]}"
        )
    raise InputError(Problem(Place(str(path), line), cause, fix))
