"""YAML text to a tree of plain text values, with the line of every key.

The tree is built from parser events, so no tag runs and YAML never guesses a type.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from drillcalc.well.errors import InputError, Place, Problem
from drillcalc.well.source import Key, Scalar, Source, Tree

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def plain_key(text: str) -> str:
    """A key in lower case, with underscores between its words."""
    return re.sub(r"[\s-]+", "_", text.strip().lower())


def read_yaml(source: Source, root: Key = ()) -> Tree:
    """Parse `source.text`, whose keys lie under `root`, and fill in `source.lines`."""
    try:
        events = yaml.parse(source.text, Loader=_LOADER)
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                return _node(event, events, root, source)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        cause = f"not valid YAML: {error.problem}"
        fix = "check the indentation, colons and brackets on this line and the one above"
        raise InputError(Problem(Place(source.name, line), cause, fix)) from None
    return {}


def _node(event: Any, events: Iterator[Any], key: Key, source: Source) -> Tree:
    source.lines.setdefault(key, event.start_mark.line + 1)
    if isinstance(event, yaml.SequenceStartEvent):
        items: list[Tree] = []
        while not isinstance(event := next(events), yaml.SequenceEndEvent):
            items.append(_node(event, events, (*key, len(items)), source))
        return items
    if isinstance(event, yaml.MappingStartEvent):
        block: dict[str, Tree] = {}
        while not isinstance(event := next(events), yaml.MappingEndEvent):
            name = plain_key(event.value)
            source.lines[*key, name] = event.start_mark.line + 1
            block[name] = _node(next(events), events, (*key, name), source)
        return block
    scalar = Scalar(event.value)
    scalar.key = key
    return scalar
