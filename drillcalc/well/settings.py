"""`--set key=value`: what-ifs applied to the tree before it is validated like the file."""

import re
from typing import Any

from drillcalc.well.errors import option_error
from drillcalc.well.source import Key, Source, dotted
from drillcalc.well.yaml_reader import plain_key, read_yaml


def apply_setting(source: Source, setting: str) -> None:
    """Replace one value in `source.tree`. An empty value removes the key."""
    option = f"--set {setting}"
    name, equals, text = setting.partition("=")
    parts = [plain_key(part) for part in re.split(r"[.\[\]]+", name) if part.strip()]
    if not equals or not parts:
        raise option_error(option, "is not key=value", "write it like --set mud.density=13.2")
    key: Key = ()
    parent: Any = source.tree
    for depth, part in enumerate(parts, start=1):
        step: Any = _step(parent, part, key, option)
        key = (*key, step)
        if depth < len(parts):
            parent = parent[step] if isinstance(parent, list) else parent.setdefault(step, {})
    if text.strip():
        parent[step] = read_yaml(Source(option, text), key)
        source.lines = {old: line for old, line in source.lines.items() if old[: len(key)] != key}
        source.settings[key] = setting
    elif isinstance(parent, list) or step in parent:
        del parent[step]
    else:
        raise option_error(option, "the file has no such key to remove", "give it a value")


def _step(parent: object, part: str, key: Key, option: str) -> str | int:
    if isinstance(parent, dict):
        return part
    if not isinstance(parent, list):
        raise option_error(option, f"`{dotted(key)}` holds a value, not keys", "set it whole")
    if part not in map(str, range(len(parent))):
        fix = f"use a position from 0 to {len(parent) - 1}, as in {dotted((*key, 0))}"
        raise option_error(option, f"`{dotted(key)}` has no entry `{part}`", fix)
    return int(part)
