"""What every block of the well file shares: strict keys, typed values and located faults."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Self, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    PlainValidator,
    ValidationInfo,
    model_validator,
)
from pydantic_core import CoreSchema, core_schema

from drillcalc.messages import Assumption, Message, words
from drillcalc.units import System
from drillcalc.well.errors import Place, Problem, suggest
from drillcalc.well.measures import BadValue, Measure, typed_number
from drillcalc.well.source import Key, Scalar, Source, dotted
from drillcalc.well.text import one_line

_Checked = TypeVar("_Checked")


class Fault(NamedTuple):
    """Something wrong at a key, relative to the block that found it.

    An odd one only warns; checks across blocks or across rows may yield those. `place` is for a
    fault in another file.
    """

    key: Key
    cause: Message | str
    fix: Message | str
    odd: bool = False
    place: Place | None = None

    @classmethod
    def oddity(cls, key: Key, cause: Message | str) -> "Fault":
        return cls(key, cause, "", odd=True)

    def located(self, source: Source, units: System) -> Problem:
        return Problem(self.place or source.place(self.key), self.cause, self.fix, units)


class Faults(ValueError):
    """Carries faults out through pydantic."""

    def __init__(self, faults: list[Fault]) -> None:
        super().__init__()
        self.faults = faults


@dataclass
class Resolved:
    """What loading filled in, and where the entries of lists that it reordered were typed."""

    assumptions: dict[str, Assumption] = field(default_factory=dict)
    origins: dict[Key, Key | Place] = field(default_factory=dict)

    def as_typed(self, fault: Fault) -> Fault:
        """A fault at a key of the loaded well, moved to where the user typed that key."""
        origin = self.origins.get(fault.key[:2])
        if origin is None or fault.place:
            return fault
        if isinstance(origin, Place):
            return fault._replace(place=replace(origin, key=dotted(fault.key[2:])))
        return fault._replace(key=(*origin, *fault.key[2:]))


@dataclass(eq=False, repr=False)
class Context:
    """What validators need to know about the file being read."""

    units: System
    source: Source
    folder: Path
    valid_blocks: dict[str, Any] = field(default_factory=dict)
    resolved: Resolved = field(default_factory=Resolved)
    to_judge: list[tuple[Scalar, Measure]] = field(default_factory=list)  # against the whole well

    def assume(self, template: str, *values: object) -> None:
        """Record a value that the file left out, which every report then lists."""
        assumption = Assumption(template, *values)
        self.resolved.assumptions[repr((template, *map(str, values)))] = assumption

    def judge(self, block: str, found: Iterable[Fault]) -> None:
        """Note the odd ones among a top-level block's faults, and raise the rest as `Faults`."""
        faults = list(found)
        for fault in (fault for fault in faults if fault.odd):
            typed = self.resolved.as_typed(fault._replace(key=(block, *fault.key)))
            self.note(typed.place or typed.key, fault.cause)
        _refuse(None, (fault for fault in faults if not fault.odd))

    def note(self, at: Key | Place, oddity: Message | str) -> None:
        """Record an odd but possible value, which every report then warns of."""
        place = at if isinstance(at, Place) else self.source.place(at)
        self.source.oddities.append(f"{place}: {words(oddity, self.units)}.")


def context_of(info: ValidationInfo) -> Context:
    if not isinstance(info.context, Context):
        raise TypeError("wells are built by drillcalc.load() or drillcalc.load_text()")
    return info.context


class Block(BaseModel):
    """A frozen block of keys. Subclasses check their keys against each other in `faults`."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        """Inside another block, put off building a validator until a file has this one.

        Most files use few of the blocks, and building them all is a tenth of a short run.
        """
        if handler.field_name is None:
            return handler(source)

        def read(value: object, info: ValidationInfo) -> Any:
            return cls.__pydantic_validator__.validate_python(value, context=info.context)

        return core_schema.with_info_plain_validator_function(
            read,
            metadata={"block": cls},
            serialization=core_schema.plain_serializer_function_ser_schema(cls.model_dump),
        )

    def faults(self) -> Iterator[Fault]:
        yield from ()

    def given(self, name: str) -> bool:
        """Whether the file gave this key, as opposed to leaving it to its default."""
        return name in self.model_fields_set

    def fill(self, **values: Any) -> None:
        """While the block is being read, set keys that follow from others. They are not `given`."""
        self.__dict__.update(values)

    def resolve(self, context: Context) -> None:
        """`fill` what the file leaves to the catalogue or to other keys. May raise `Faults`."""

    def finished(self, context: Context) -> Self:
        """This block, resolved and then checked. Raises `Faults`."""
        self.resolve(context)
        return _refuse(self, self.faults())

    @model_validator(mode="after")
    def _finish(self, info: ValidationInfo) -> Self:
        return self.finished(context_of(info))


def defaults_of(block: type[Block]) -> Any:
    """A field that holds the block's defaults when the file leaves the block out."""
    empty = block.model_construct()
    return Field(default_factory=lambda: empty)


def _refuse(value: _Checked, found: Iterable[Fault]) -> _Checked:
    if faults := list(found):
        raise Faults(faults)
    return value


def checked(faults: Callable[[Any], Iterable[Fault]]) -> AfterValidator:
    """Field metadata: check a list's entries against each other."""
    return AfterValidator(lambda value: _refuse(value, faults(value)))


def scalar(value: object) -> str:
    """The text of a single value."""
    if not isinstance(value, str | int | float):
        fix = "write one value; put a name that begins with a bracket in quotes"
        raise BadValue("must be a single value, not a list or a block", fix)
    if not (text := str(value).strip()):
        raise BadValue("is empty", "give it a value, or leave the key out")
    return text


def read_measure(measure: Measure, value: object, info: ValidationInfo) -> float:
    """A value of the file in SI, noting it if it is odd."""
    context = context_of(info)
    reading = typed_number(measure, scalar(value), context.units)
    if reading.oddity:
        context.note(getattr(value, "key", ()), reading.oddity)
    elif measure.likely and isinstance(value, Scalar):
        context.to_judge.append((value, measure))
    return reading.value


class Reader:
    """Field metadata: the function that reads a value, and the measure or choices behind it."""

    def __init__(
        self,
        read: Callable[[object, ValidationInfo], Any],
        measure: Measure | None = None,
        choices: Iterable[Any] = (),
    ) -> None:
        self.read = read
        self.measure = measure
        self.choices = list(choices)

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self.read, metadata={"reader": self})


def measured(measure: Measure) -> Reader:
    """Field metadata: a number with an optional unit, held in SI."""
    return Reader(partial(read_measure, measure), measure)


def plain_word(text: str) -> str:
    """A word in lower case, with a hyphen for each space or dash."""
    return re.sub(r"[\s_‐-—-]+", "-", text.lower())


def one_of(choices: Iterable[Any], also: Mapping[str, str] | None = None) -> Reader:
    """Field metadata: one of these words or numbers, in any letter case, or a word in `also`."""
    known = {str(choice): choice for choice in choices}

    def read(value: object, info: ValidationInfo) -> Any:
        if (word := scalar(value)) in known and word not in (also or {}):
            return known[word]
        word = plain_word(word)
        word = (also or {}).get(word, word)
        word = re.sub(r"^0*(\d+?)(\.0*)?$", r"\1", word)
        if word not in known:
            raise BadValue(f"`{value}` is not one of: {', '.join(known)}", suggest(word, known))
        return known[word]

    return Reader(read, choices=known.values())


def _read_text(value: object) -> str:
    return one_line(scalar(value))


def read_flag(value: object) -> bool:
    """True or false, or yes or no."""
    word = scalar(value).lower()
    if word not in ("true", "yes", "false", "no"):
        raise BadValue(f"`{value}` is neither true nor false", "write true or false")
    return word in ("true", "yes")


Text = Annotated[str, PlainValidator(_read_text, json_schema_input_type=str | float | bool)]
Flag = Annotated[
    bool, PlainValidator(read_flag, json_schema_input_type=bool | Literal["yes", "no"])
]
