"""Numbers as people type them, with or without a unit, checked against what is physical."""

import math
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from drillcalc.units import QUANTITIES, System, Unit, find_unit, unit_of

_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)
    (?: (?:(?P<whole>\d+)(?:\s+|\s*-\s*))? (?P<top>\d+)/(?P<bottom>\d+)
      | (?P<digits>\d{1,3}(?:\ \d{3})+(?:[.,]\d+)?(?![\d/]) | \d[\d.,]* | \.\d+)
        (?P<exponent>[eE][-+]?\d{1,3})? )
    \s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII | re.DOTALL,
)
_VULGAR_FRACTION = re.compile("([¼-¾⅐-⅞])")
_TYPOGRAPHY = str.maketrans("⁄−–‐‑″”“′’", '/----"""\'\'')
_PLAIN = re.compile(r"\d{1,20}(?:\.\d{0,20})?", re.ASCII)
_THOUSANDS_POINT = re.compile(r"[1-9]\d{0,2}\.\d{3}(?![\d,eE])")
_FIELD_UNIT = re.compile("ft|lbm|gal|bbl|psi")
_LONGEST = 60
# Beside the three systems' own units.
_ALSO_MISTAKEN = {
    "ratio": ("%",),
    "density": ("psi/ft", "lbm/ft³"),
    "length": ("in",),
    "flow_rate": ("bbl/min", "L/s"),
    "pressure": ("MPa",),
    "velocity": ("ft/s", "m/s"),
    "seconds": ("min",),
    "hours": ("min",),
    "viscosity": ("Pa·s",),
    "temperature_gradient": ("°F/ft", "°F/1000 ft", "°C/m", "°C/km"),
    "volume": ("gal", "L"),
}
# Beyond these shares of its likely range, a value gives a warning though no unit explains it.
_FAR_BELOW, _FAR_ABOVE = 0.1, 1.5

Bounds = tuple[float, float]


class BadValue(ValueError):
    """A value that cannot be used; whoever knows its place turns it into a `Problem`."""

    def __init__(self, cause: str, fix: str) -> None:
        super().__init__(cause)
        self.cause = cause
        self.fix = fix


class TypedNumber(NamedTuple):
    """An SI value, and what is odd about it, if anything."""

    value: float
    oddity: str | None = None


class WellScale(NamedTuple):
    """What a number is judged against: the hole's size (m) at the string's end, and that end."""

    hole_size: float
    has_bit: bool


@dataclass(frozen=True, eq=False)
class Measure:
    """A quantity with its SI ranges.

    Outside `possible` a value is refused, and outside `usual` it gives a warning. `likely` gives a
    narrower range for one well: see `unlikely`.
    """

    quantity: str
    possible: Bounds
    usual: Bounds | None = None
    likely: Callable[[WellScale], Bounds] | None = None
    zero_is_usual: bool = False

    def read(self, text: str, system: System, unit: Unit | None = None) -> TypedNumber:
        """The SI value of `text`, with a warning if it is not usual. Raises `BadValue`.

        A bare number is in `unit`, or else in the unit of `system`.
        """
        if _PLAIN.fullmatch(text):  # nearly every value, so it skips the rest
            value = (unit or unit_of(self.quantity, system)).to_si(float(text))
            if self.is_usual(value):
                return TypedNumber(value)
        numbers, spelling = split_number(text)
        unit = self.unit(spelling, system) if spelling else unit or unit_of(self.quantity, system)
        low, high = _widened(self.possible)
        possible = [number for number in numbers if low <= unit.to_si(number) <= high]
        usual = [number for number in possible if self.is_usual(unit.to_si(number))]
        if not possible:
            allowed = _span(self.possible, unit)
            raise BadValue(
                f"{_show(numbers[0], unit)} is outside the possible range of {allowed}",
                self._hint(text, numbers, unit) or f"give a value from {allowed}",
            )
        number = (usual or possible)[0]
        oddity = None
        if len(possible) > 1:
            oddity = self._doubt(text, possible, usual, unit)
        elif not usual and self.usual:
            hint = self._hint(text, possible, unit)
            oddity = f"{_show(number, unit)} is outside the usual {_span(self.usual, unit)}"
            oddity += f"; {hint}" if hint else ""
        return TypedNumber(unit.to_si(number), oddity)

    def unlikely(self, text: str, system: System, scale: WellScale) -> str | None:
        """What to say of text that `read` finds usual, if it is unlikely for this well.

        That is a bare number which another unit would make likely, or a value far out of range.
        """
        value, oddity = typed_number(self, text, system)
        if self.likely is None or oddity or value == 0:
            return None
        bounds = self.likely(scale)
        low, high = _widened(bounds)
        if low <= value <= high:
            return None
        likely = Measure(self.quantity, self.possible, bounds)
        spelling = split_number(text)[1]
        unit = self.unit(spelling, system) if spelling else unit_of(self.quantity, system)
        number = unit.from_si(value)
        hint = None if spelling else likely._hint(text, [number], unit)
        if not hint and (0.0 if spelling else _FAR_BELOW * low) <= value <= _FAR_ABOVE * high:
            return None
        where = " for this size of hole" * (bounds != self.likely(WellScale(1e-3, scale.has_bit)))
        oddity = f"{_show(number, unit)} is outside the usual {_span(bounds, unit)}{where}"
        return f"{oddity}; {hint}; if not, write `{_show(number, unit)}`" if hint else oddity

    def is_far_out(self, value: float, scale: WellScale) -> bool:
        """Whether `value` (SI) is too unlikely for a well of this `scale`, whatever its unit."""
        low, high = self.likely(scale) if self.likely else self.possible
        return not _FAR_BELOW * low <= value <= _FAR_ABOVE * high

    def _doubt(self, text: str, both: list[float], usual: list[float], unit: Unit) -> str | None:
        """What to say of `1,250` when either reading is possible. Raises unless one stands out."""
        is_depth = self.quantity == "depth"  # which nobody gives to three decimals
        if is_depth and usual == both[:1] and unit.name == "ft":
            return None
        if len(usual) == 1 or (usual and is_depth):
            return f"the comma in `{text}` is ambiguous; it was read as {_show(usual[0], unit)}"
        first, second = (f"{number:g}" for number in both)
        raise BadValue(
            f"the comma in `{text}` is ambiguous: it may mean {first} or {second}",
            f"write {first} or {second}",
        )

    def is_usual(self, value: float) -> bool:
        """Whether an SI value gives no warning, whatever the well."""
        low, high = self._quiet
        return low <= value <= high or (self.zero_is_usual and value == 0)

    @cached_property
    def _quiet(self) -> Bounds:
        (low, high), usual = _widened(self.possible), _widened(self.usual or self.possible)
        return max(low, usual[0]), min(high, usual[1])

    def unit(self, spelling: str, system: System | None) -> Unit:
        """The unit with this `spelling`. Raises `BadValue`, which names the unit of `system`."""
        unit = find_unit(spelling, self.quantity)
        if unit is None:
            entry = QUANTITIES[self.quantity]
            names = " or ".join(name for name in dict.fromkeys(entry.units) if name)
            bare = f"; a bare number is in {unit_of(self.quantity, system).name}" if system else ""
            raise BadValue(
                f"`{spelling}` is not a unit of {entry.dimension}",
                f"use {names}{bare}" if names else "write a plain number",
            )
        return unit

    def _hint(self, text: str, numbers: list[float], used: Unit) -> str | None:
        """How to write the value, if it would be usual in another unit or without its point."""
        hints = []
        if _THOUSANDS_POINT.match(text) and self.is_usual(used.to_si(1000 * numbers[0])):
            hints.append(f"if the point marks thousands, write {1000 * numbers[0]:g}")
        names = (*QUANTITIES[self.quantity].units, *_ALSO_MISTAKEN.get(self.quantity, ()))
        is_metric = used.name != QUANTITIES[self.quantity].units[0]
        names = tuple(sorted(names, key=lambda name: bool(_FIELD_UNIT.search(name)) == is_metric))
        for other in dict.fromkeys(find_unit(name, self.quantity) for name in names):
            for number in numbers:
                if other and other != used and self.is_usual(other.to_si(number)):
                    meant = other.name or "a fraction"
                    hints.append(f"if you mean {meant}, write `{_show(number, other)}`")
        return "; ".join(hints[:2]) or None


# A folder of wells has most of its numbers in common.
typed_number = lru_cache(maxsize=2048)(Measure.read)


@lru_cache(maxsize=1024)
def split_number(text: str) -> tuple[list[float], str]:
    """The number or numbers that text can mean, and the unit that follows.

    >>> split_number('8-1/2"'), split_number("1,250 ft")
    (([8.5], '"'), ([1250.0, 1.25], 'ft'))
    """
    spaced = _VULGAR_FRACTION.sub(r" \1", text.translate(_TYPOGRAPHY))
    plain = re.sub(r"(?<=\d)(?=[²³¹⁰-⁹])", "^", spaced).replace("º", "°")
    plain = unicodedata.normalize("NFKC", plain).replace("⁄", "/").strip()
    match = _NUMBER.fullmatch(plain) if len(plain) <= _LONGEST else None
    numbers = _candidates(match) if match else []
    if not match or not numbers or re.match(r"(?!1/[a-z])[\d:.,^_+-]", match["unit"]):
        raise BadValue(
            f"`{text[:_LONGEST]}` is not a number",
            "write a number such as 12.5 or 8 1/2, with its unit if you wish",
        )
    return [-number if match["sign"] == "-" else number for number in numbers], match["unit"]


def _candidates(match: re.Match[str]) -> list[float]:
    if match["top"]:
        top, bottom = int(match["top"]), int(match["bottom"])
        # An improper fraction is most often a lost space: 81/2 for 8 1/2.
        return [int(match["whole"] or 0) + top / bottom] if top < bottom else []
    digits, forms = match["digits"].replace(" ", ""), []
    if re.fullmatch(r"\d*\.?\d*", digits):
        forms.append(digits)
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        forms.append(digits.replace(",", ""))
    if re.fullmatch(r"(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+", digits):
        forms.append(digits.replace(".", "").replace(",", "."))
    numbers = [float(form + (match["exponent"] or "")) for form in forms]
    return [number for number in numbers if math.isfinite(number)]


def _widened(bounds: Bounds) -> Bounds:
    """So that a value typed at a bound is inside it, whatever its unit."""
    low, high = bounds
    return low - 1e-9 * abs(low), high + 1e-9 * abs(high)


def _show(number: float, unit: Unit) -> str:
    return f"{number:g} {unit.name}".strip()


def _span(bounds: Bounds, unit: Unit) -> str:
    low, high = (float(f"{unit.from_si(bound):.3g}") for bound in bounds)
    return f"{low:g} to {_show(high, unit)}"
