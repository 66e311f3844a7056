"""pydantic's errors, put into a driller's words."""

from collections.abc import Iterator
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from drillcalc.well.errors import suggest
from drillcalc.well.measures import BadValue
from drillcalc.well.models.base import Fault, Faults
from drillcalc.well.models.well import Well
from drillcalc.well.source import Key

_SHAPES = {
    "tuple_type": ("must be a list", "start each entry with `- ` on a line of its own"),
    "too_short": ("has too few entries", "add an entry, or leave the key out"),
    "model_type": ("must be a block of keys", "write it as {key: value, key: value}"),
    "dict_type": ("must be a block of keys", "write it as {key: value, key: value}"),
}


def faults_from(error: ValidationError) -> Iterator[Fault]:
    """One fault for each thing the user has to change."""
    for entry in error.errors(include_url=False):
        key = tuple(part for part in entry["loc"] if part != "[key]")
        raised = entry.get("ctx", {}).get("error")
        if isinstance(raised, Faults):
            yield from (fault._replace(key=key + fault.key) for fault in raised.faults)
        elif isinstance(raised, BadValue):
            yield Fault(key, raised.cause, raised.fix)
        elif entry["type"] == "extra_forbidden":
            yield Fault(key, "unknown key", suggest(str(key[-1]), _keys_at(key[:-1])))
        elif entry["type"] == "missing":
            yield Fault(key, "is missing", f"add `{key[-1]}:`")
        elif entry["input"] == "":
            yield Fault(key, "is empty", "give it a value, or leave the key out")
        elif entry["type"] == "too_short" and entry["input"]:
            continue  # Its entries were refused one by one.
        else:
            yield Fault(key, *_SHAPES.get(entry["type"], (entry["msg"], "correct the value")))


def _keys_at(key: Key) -> list[str]:
    model: Any = Well
    for part in key:
        if isinstance(part, str):
            fields = {field.alias or name: field for name, field in model.model_fields.items()}
            model = _model_in(fields[part].annotation)
    return [field.alias or name for name, field in model.model_fields.items()]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
