"""What every study returns: a frozen dataclass whose annotations name each value's quantity.

Values are in SI. The reports read the annotations to convert, round and label them, and a
result's field names are its JSON keys.
"""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, fields
from itertools import repeat
from typing import TYPE_CHECKING, Annotated, Any, TypeVar, dataclass_transform, overload

from drillcalc.messages import Assumption, Caution, Message, Note

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

_Class = TypeVar("_Class", bound=type)
_Row = TypeVar("_Row", bound="DataclassInstance")

# Annotates a field that plots and other studies use, and that JSON and CSV leave out.
INTERNAL = "internal"

Depth = Annotated[float, "depth"]
Length = Annotated[float, "length"]
Diameter = Annotated[float, "diameter"]
Area = Annotated[float, "area"]
Volume = Annotated[float, "volume"]
Density = Annotated[float, "density"]
FlowRate = Annotated[float, "flow_rate"]
StrokeRate = Annotated[float, "stroke_rate"]
Pressure = Annotated[float, "pressure"]
Velocity = Annotated[float, "velocity"]
JetVelocity = Annotated[float, "jet_velocity"]
Force = Annotated[float, "force"]
Power = Annotated[float, "power"]
Hsi = Annotated[float, "hsi"]
Angle = Annotated[float, "angle"]
Temperature = Annotated[float, "temperature"]
Rop = Annotated[float, "rop"]
Seconds = Annotated[float, "seconds"]
Minutes = Annotated[float, "minutes"]
Hours = Annotated[float, "hours"]
Percent = Annotated[float, "percent"]
Ratio = Annotated[float, "ratio"]
Count = Annotated[float, "count"]


@overload
def record(kind: _Class, /) -> _Class: ...
@overload
def record(*, kw_only: bool) -> Callable[[_Class], _Class]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(kind: Any = None, /, *, kw_only: bool = False) -> Any:
    """`dataclass(frozen=True)`, at half the cost to import: all share one `==`, hash and repr.

    >>> Working("Bit", ()) == Working("Bit", ()), Working("Bit", ())
    (True, Working(title='Bit', steps=()))
    """

    def made(kind: Any) -> Any:
        kind.__eq__, kind.__hash__, kind.__repr__ = _equal, _hash, _shown
        return dataclass(frozen=True, eq=False, repr=False, kw_only=kw_only)(kind)

    return made if kind is None else made(kind)


def _compared(row: Any) -> tuple[object, ...]:
    return tuple(getattr(row, each.name) for each in fields(row) if each.compare)


def _equal(row: Any, other: object) -> bool:
    return _compared(row) == _compared(other) if type(other) is type(row) else NotImplemented


def _hash(row: Any) -> int:
    return hash(_compared(row))


def _shown(row: Any) -> str:
    values = (f"{each.name}={getattr(row, each.name)!r}" for each in fields(row) if each.repr)
    return f"{type(row).__qualname__}({', '.join(values)})"


@record
class Step:
    """One line of a calculation. A value that is given or looked up has no `equation`."""

    symbol: str
    meaning: str
    source: str
    equation: Message | None
    numbers: Message | None
    value: Annotated[float, "quantity"]
    quantity: str


@record
class Working:
    """Steps that belong together."""

    title: Message | str
    steps: tuple[Step, ...]


@record(kw_only=True)
class Result:
    """The base of every study's result."""

    name: str = ""
    notes: Annotated[tuple[Note, ...], INTERNAL] = field(default=(), repr=False, compare=False)
    explanation: Annotated[tuple[Working, ...], INTERNAL] = field(
        default=(), repr=False, compare=False
    )

    @property
    def assumptions(self) -> list[Message]:
        return self._distinct(Assumption)

    @property
    def warnings(self) -> list[Message]:
        return self._distinct(Caution)

    def _distinct(self, kind: type[Message]) -> list[Message]:
        return list({str(note): note for note in self.notes if isinstance(note, kind)}.values())


def from_columns(kind: type[_Row], *columns: Sequence[object]) -> list[_Row]:
    """Rows of a frozen dataclass from a column for each field, at a third of the usual cost.

    >>> from_columns(Working, ["Bit", "String"], [(), ()])[1]
    Working(title='String', steps=())
    """
    names, rows = [each.name for each in fields(kind)], [object.__new__(kind) for _ in columns[0]]
    values = map(dict, map(zip, repeat(names), zip(*columns, strict=True)))
    deque(map(object.__setattr__, rows, repeat("__dict__"), values), maxlen=0)
    return rows
