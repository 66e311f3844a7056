"""How SI values print, alone and inside text."""

import math
import string
from collections.abc import Sequence
from typing import Any, Self

from drillcalc.units import QUANTITIES, SYSTEMS, System, Unit, from_si, unit_of


def significant(number: float, digits: int) -> str:
    """A number to at least this many significant digits, with an exponent only when tiny.

    >>> significant(0.0071849, 3), significant(12345.6, 3)
    ('0.00718', '12346')
    """
    if number == 0 or not math.isfinite(number):
        return f"{number:.0f}"
    places = digits - 1 - math.floor(math.log10(abs(number)))
    return f"{number:.{digits - 1}e}" if places > digits + 3 else f"{number:.{max(places, 0)}f}"


class Bounded(float):
    """An SI value that is never rounded past `low` or `high` when it is printed.

    >>> format_value(Bounded(363.7, high=363.7), "depth", "si")
    '363 m'
    """

    low: float
    high: float

    def __new__(cls, value: float, low: float = -math.inf, high: float = math.inf) -> Self:
        bounded = super().__new__(cls, value)
        bounded.low, bounded.high = low, high
        return bounded

    def printed(self, unit: Unit, decimals: int) -> str:
        """The nearest number within the bounds, with up to three more decimals if it needs them."""
        number, low, high = (unit.from_si(float(each)) for each in (self, self.low, self.high))
        slack = 1e-9 * abs(number)
        for places in range(decimals, decimals + 4):
            nearest, step = round(number, places), 10.0**-places
            for choice in (nearest, nearest - step, nearest + step):
                if low - slack <= choice <= high + slack and (choice or not number):
                    return f"{choice:z.{places}f}"
        return f"{number:z.{decimals}f}"


class LossCoefficient(float):
    """K of Δp = K Q^exponent, in SI. It prints in a system's units of pressure and flow rate."""

    exponent: float

    def __new__(cls, value: float, exponent: float) -> Self:
        coefficient = super().__new__(cls, value)
        coefficient.exponent = exponent
        return coefficient

    def in_system(self, system: System) -> float:
        flow, pressure = unit_of("flow_rate", system), unit_of("pressure", system)
        return float(self * flow.size**self.exponent / pressure.size)


def format_number(value: float, quantity: str, system: System) -> str:
    """An SI value in a system's unit, to the digits that mean something on a rig."""
    number = from_si(float(value), quantity, system)
    decimals = QUANTITIES[quantity].decimals[SYSTEMS.index(system)]
    if isinstance(value, Bounded):
        return value.printed(unit_of(quantity, system), decimals)
    return significant(number, -decimals) if decimals < 0 else f"{number:z.{decimals}f}"


def format_value(value: float, quantity: str, system: System) -> str:
    """`format_number` followed by the unit."""
    unit = unit_of(quantity, system).name
    return format_number(value, quantity, system) + (unit if unit in ("", "%") else f" {unit}")


class Message:
    """Text with SI values in it, put into words once the unit system is known.

    A format specification may name a quantity, with `bare` after it to leave the unit out. Pass
    users' text as a value, never as the template.

    >>> Message("{} takes {:pressure}", "Motor", 2e6).text("metric")
    'Motor takes 20.0 bar'
    """

    def __init__(self, template: str, *values: object) -> None:
        self.template = template
        self.values = values

    def text(self, system: System) -> str:
        return _Formatter(system).format(self.template, *self.values)

    def __str__(self) -> str:
        return self.text("field")

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"


class Assumption(Message):
    """A default that was taken because the input did not say."""


class Caution(Message):
    """A warning: a limit broken, a correlation outside its range, or an odd value."""


Note = Assumption | Caution


def listed(items: Sequence[Message | str]) -> Message:
    """Several things in a sentence.

    >>> str(listed(["pore", "fracture", "collapse"])), str(listed(["pore"]))
    ('pore, fracture and collapse', 'pore')
    """
    *first, last = ["{}"] * len(items) or [""]
    return Message(f"{', '.join(first)} and {last}" if first else last, *items)


def words(text: Message | str, system: System) -> str:
    """A message in a system's units; plain text as it is."""
    return text.text(system) if isinstance(text, Message) else text


class _Formatter(string.Formatter):
    def __init__(self, system: System) -> None:
        self.system = system

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Message):
            return value.text(self.system)
        if isinstance(value, LossCoefficient):
            value = value.in_system(self.system)
        if format_spec in QUANTITIES:
            return format_value(value, format_spec, self.system)
        if format_spec.endswith(" bare"):
            return format_number(value, format_spec.removesuffix(" bare"), self.system)
        return format(value, format_spec)
