"""`bit` and `shoe`: the end of the string."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Annotated

from pydantic import Field, PlainValidator, ValidationInfo

from drillcalc.physics.bit import nozzle_area
from drillcalc.units import MILLIMETRE, NOZZLE_32ND, find_unit
from drillcalc.well.measures import BadValue, split_number
from drillcalc.well.models.base import Block, Fault, Flag, context_of, measured, one_of, scalar
from drillcalc.well.models.values import (
    BIT_LOSS,
    DISCHARGE_COEFFICIENT,
    FLOW_AREA,
    USUAL_NOZZLES,
    Bottom,
    Diameter,
    PumpPressure,
)

MOST_NOZZLES = 40
_LARGEST_INVENTORY = 5000
_NOZZLE_GROUP = re.compile(r"(?:(\d{1,3})\s*[x×*]\s*)?([\d.].*)", re.IGNORECASE)
_THIRTY_SECONDS = re.compile(r"(\d{1,3}(?:\.\d{1,3})?)(?:/32\s*(?:\"|in)?)?", re.IGNORECASE)
_UNIT = re.compile(r'mm|in|"|/32', re.IGNORECASE)
_OTHER_WORDS_FOR_TYPES = dict.fromkeys(
    ("tricone", "tri-cone", "rollercone", "tci", "insert", "milled-tooth", "mill-tooth"),
    "roller-cone",
)
_SLASHED = re.compile(r"\d\d?(?:/(?!32)\d\d?){2,}")
_ROUNDING = 0.13  # of a 32nd: 0.1 mm, to which sizes in millimetres are printed


@lru_cache(maxsize=64)
def parse_nozzles(text: str, most: int = MOST_NOZZLES) -> tuple[float, ...]:
    """Nozzle sizes in 32nds of an inch. A unit on the last size applies to those with none.

    Raises `BadValue` if `text` cannot be read, or has more than `most` nozzles.

    >>> parse_nozzles("2x12 + 13"), parse_nozzles("14-14-15"), parse_nozzles("9.5, 10.3 mm")
    ((12, 12, 13), (14, 14, 15), (12, 13))
    """
    if ambiguous := re.search(r"\d+,\d\s*mm", text, re.IGNORECASE):
        cause = f"the comma in `{ambiguous[0]}` is ambiguous: one size or two"
        raise BadValue(cause, "write decimals with a point, and a space after a list's commas")
    sizes: list[float] = []
    text = text.replace("/", ",") if _SLASHED.fullmatch(text) else text
    groups = re.split(r"\s*(?:[,;+&-]|\band\b)\s*|(?<=\d)\s+(?=\d)", text.strip())
    shared = re.search(r'(?<!/32)(?<!/32 )(mm|in|")$', groups[-1], re.IGNORECASE)
    for group in groups:
        match = _NOZZLE_GROUP.fullmatch(group)
        size = _nozzle_size(match[2], shared[0] if shared else "") if match else 0.0
        if not match or not 2 <= size <= 64 or int(match[1] or 1) == 0:
            raise BadValue(
                f"`{group}` is not a nozzle size from 2 to 64 (32nds of an inch)",
                "write sizes like [12, 12, 13], 2x12 + 13, 3x9.5 mm or 3x0.375 in; "
                "leave blanked nozzles out",
            )
        sizes += [int(size) if size.is_integer() else size] * int(match[1] or 1)
        if len(sizes) > most:
            raise BadValue(f"has over {most} nozzles", "write count x size, like 4x12")
    return tuple(sizes)


def _nozzle_size(text: str, shared_unit: str) -> float:
    """One size in 32nds, as the stock size if it is within rounding of one; 0 if unreadable."""
    plain = _THIRTY_SECONDS.fullmatch(text)
    if plain and ("/" in text or not shared_unit):
        return float(plain[1])
    try:
        numbers, spelling = split_number(text)
    except BadValue:
        return 0.0
    unit = find_unit(spelling or shared_unit, "diameter")
    size = unit.to_si(numbers[0]) / NOZZLE_32ND if unit else 0.0
    return float(round(size)) if abs(size - round(size)) < _ROUNDING else round(size, 3)


def parse_inventory(text: str) -> tuple[float, ...]:
    """Every nozzle that the rig has, written like a bit's."""
    return parse_nozzles(text, _LARGEST_INVENTORY)


def _read_inventory(value: object) -> tuple[float, ...]:
    entries = value if isinstance(value, list) and value else [value]
    return parse_inventory(", ".join(map(scalar, entries)))


def _read_nozzle(value: object) -> float:
    sizes = parse_nozzles(scalar(value))
    if len(sizes) > 1:
        raise BadValue("must be one nozzle size", "write it like 10, or 8 mm")
    return sizes[0]


def _read_nozzles(value: object, info: ValidationInfo) -> tuple[float, ...]:
    entries = value if isinstance(value, list) and value else [value]
    text = ", ".join(map(scalar, entries))
    sizes = parse_nozzles(text)
    if oddity := _nozzle_slip(text, sizes):
        context_of(info).note(getattr(entries[0], "key", ()), oddity)
    return sizes


def _nozzle_slip(text: str, sizes: tuple[float, ...]) -> str | None:
    """What is odd about nozzles that were typed as `text` and read as `sizes`, if anything."""
    if re.fullmatch(r"\d\s*-\s*\d+", text) and sizes[0] != sizes[1]:
        count, size = sizes
        return f"was read as two nozzles; if you mean {count} of size {size}, write {count}x{size}"
    if (pair := re.fullmatch(r"(\d\d)\s*[x×*]\s*(\d)", text, re.IGNORECASE)) and sizes[0] < 9:
        many, few = pair.groups()
        return f"was read as {many} nozzles; if you mean {few} of size {many}, write {few}x{many}"
    if not _UNIT.search(text) and (odd := [size for size in sizes if size % 1]):
        as_millimetres = [size * MILLIMETRE / NOZZLE_32ND for size in sizes]
        if all(abs(size - round(size)) < _ROUNDING for size in as_millimetres):
            return f"was read in 32nds of an inch; if you mean mm, write `{odd[0]:g} mm`"
        if any(size % 0.5 for size in odd):
            return "was read in 32nds of an inch, and these are not stock sizes; write their unit"
    if min(sizes) < USUAL_NOZZLES[0] or max(sizes) > USUAL_NOZZLES[1]:
        odd_size = min(sizes) if min(sizes) < USUAL_NOZZLES[0] else max(sizes)
        oddity = "was read as {} nozzles, one of size {}; the usual sizes are {} to {} (32nds)"
        hint = "; if that is a count, write it like 3x12" * (odd_size < USUAL_NOZZLES[0])
        return oddity.format(len(sizes), odd_size, *USUAL_NOZZLES) + hint
    return None


NozzleSizes = Annotated[
    tuple[float, ...], PlainValidator(_read_nozzles, json_schema_input_type=list[float | str] | str)
]
Inventory = Annotated[
    tuple[float, ...],
    PlainValidator(_read_inventory, json_schema_input_type=list[float | str] | str),
]
NozzleSize = Annotated[float, PlainValidator(_read_nozzle, json_schema_input_type=float | str)]


class Jets(Block):
    """Nozzles, or their total flow area."""

    nozzles: NozzleSizes = ()
    tfa: Annotated[float, measured(FLOW_AREA)] | None = None
    discharge_coefficient: Annotated[float, measured(DISCHARGE_COEFFICIENT)] = 0.98

    @property
    def area(self) -> float:
        """Total flow area in m²; zero where the file gives none."""
        return self.tfa or nozzle_area(self.nozzles)

    def faults(self) -> Iterator[Fault]:
        if self.nozzles and self.tfa:
            yield Fault(("tfa",), "give `nozzles` or `tfa`, not both", "remove one of them")


class Bit(Jets):
    """The bit. Its depth defaults to the bottom of the hole.

    `inventory` is the rig's stock of nozzles. `pilot_nozzles` makes it a bicenter bit: that many
    of its nozzles, listed first, are on the pilot, and the rest on the reamer wing. `min_loss`
    and `max_loss` are the range of pressure loss across it that the tools above it allow.
    """

    size: Diameter
    type: Annotated[str, one_of(["pdc", "roller-cone"], _OTHER_WORDS_FOR_TYPES)] | None = None
    min_nozzle: NozzleSize | None = None
    min_loss: Annotated[float, measured(BIT_LOSS)] | None = None
    max_loss: PumpPressure | None = None
    depth: Bottom | None = None
    inventory: Inventory = ()
    pilot_nozzles: Annotated[int, one_of(range(1, 13))] | None = None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.min_loss and self.max_loss and self.min_loss > self.max_loss:
            yield Fault(("min_loss",), "is above `max_loss`", "swap them")
        if self.pilot_nozzles and self.pilot_nozzles >= len(self.nozzles) > 0:
            fix = "list the pilot's nozzles and then the wing's in `nozzles`"
            yield Fault(("pilot_nozzles",), "leaves no nozzle for the reamer wing", fix)


class Reamer(Jets):
    """A reamer's nozzles, which share the flow with the bit. `size` is the hole that it opens."""

    size: Diameter


class Shoe(Block):
    """The end of a string without a bit: casing, liner or open-ended pipe."""

    depth: Bottom | None = None
    has_float: Flag | None = Field(None, alias="float")
