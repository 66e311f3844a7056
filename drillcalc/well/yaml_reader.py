"""YAML text to a tree of plain text values, with the line of every key.

The tree is built from parser events, so no tag runs and YAML never guesses a type: `012` stays
twelve, and a well named `NO` keeps its name.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import Any

import yaml

from drillcalc.well.errors import InputError, Problem
from drillcalc.well.source import Key, Scalar, Source, Tree
from drillcalc.well.yaml_text import HASH, MOST_NESTING, TOO_DEEP, syntax_error, tidied

MOST_VALUES = 100_000
MOST_REPEATED_VALUES = 20_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TAB_WIDTHS = (2, 4, 8)
_NULLS = ("~", "null", "Null", "NULL")
_PLAIN_TAGS = {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")
}
_SPEED_KEY = re.compile(r"[rθ]?_?(\d{1,9}(?:\.\d*)?(?:e\+?\d)?)_?(?:rpm|r/min)?")
_TIME_KEY = re.compile(r"""(\d+)_?(?:(s|secs?|seconds?|["”″]|'')|m|mins?|minutes?|['’′])\.?""")
# What follows a decimal comma or a thousands comma, as opposed to the next entry of a list.
_AFTER_COMMA = re.compile(r"(\d|\d{3}|00|50|25|75)(?![\d.x×*/])")
_WRAPPED_AT = 60  # columns; YAML writers fold long text, but only on long lines


@lru_cache(maxsize=1024)
def plain_key(text: str) -> str:
    """A key in lower case with underscores, and one spelling for each speed and gel time.

    >>> plain_key("Flow rate"), plain_key("R600"), plain_key("600.0"), plain_key("10 sec")
    ('flow_rate', '600', '600', '10s')
    """
    key = re.sub(r"[\s-]+", "_", text.strip().lower())
    if speed := _SPEED_KEY.fullmatch(key):
        return f"{float(speed[1]):g}"
    if time := _TIME_KEY.fullmatch(key):
        return time[1] + ("s" if time[2] else "min")
    return key


def read_yaml(source: Source, root: Key = ()) -> Tree:
    """Parse `source.text`, whose keys lie under `root`, and fill in `source.lines`.

    Slips that leave the rest readable go to `source.problems`; others raise `InputError`.
    """
    text = tidied(source)
    texts = dict.fromkeys(map(text.expandtabs, _TAB_WIDTHS)) if "\t" in text else [text]
    readings, failures = [], []
    for expanded in texts:
        reader = _Reader(expanded, source)
        try:
            readings.append((reader.document(root), reader))
        except yaml.MarkedYAMLError as error:
            failures.append(syntax_error(error, source))
    if not readings:
        raise max(failures, key=lambda failure: failure.problems[0].place.line or 0)
    tree, reader = readings[0]
    for other_tree, other in readings[1:]:
        if other_tree != tree:
            moved = {line for _, line in reader.lines.items() ^ other.lines.items()}
            place = source.place_of_line(min(moved, default=1))
            cause = "tabs and spaces are mixed, so the block that this belongs to is not clear"
            raise InputError(Problem(place, cause, "indent with spaces only"))
    source.lines |= reader.lines
    source.problems += reader.problems
    source.oddities += reader.oddities
    return tree


class _Reader:
    """One pass over the parser's events."""

    def __init__(self, text: str, source: Source) -> None:
        self.source = source
        self.next: Callable[[], Any] = _LOADER(text).get_event
        self.lines: dict[Key, int] = {}
        self.problems: list[Problem] = []
        self.oddities: list[str] = []
        self.anchors: dict[str, tuple[Key, Tree]] = {}
        self.values = self.repeated = 0

    def document(self, root: Key) -> Tree:
        tree: Tree | None = None
        while (event := self.next()) is not None:
            if isinstance(event, yaml.NodeEvent) and getattr(event, "value", None) != "":
                if tree is not None:
                    fix = "keep one well to a file, and remove the `---` above this line"
                    raise InputError(self._problem(event, (), "a second document begins", fix))
                tree = self._node(event, root, flow=False)
        return {} if tree is None else tree

    def _problem(self, event: Any, key: Key, cause: str, fix: str) -> Problem:
        return Problem(self.source.place_of_line(event.start_mark.line + 1, key), cause, fix)

    def _node(self, event: Any, key: Key, flow: bool) -> Tree:
        kind = type(event)
        self.values += 1
        if self.values > MOST_VALUES:
            cause = f"the file has more than the limit of {MOST_VALUES:,} values"
            raise InputError(self._problem(event, key[:1], cause, "move long lists to a table"))
        if kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                cause = f"no `&{event.anchor}` is complete above this `*{event.anchor}`"
                fix = "define it first; put a name that begins with `*` in quotes"
                raise InputError(self._problem(event, key, cause, fix))
            return self._copy(*self.anchors[event.anchor], key, event)
        if event.tag and event.tag not in _PLAIN_TAGS:
            cause = f"the tag `{event.tag.replace('tag:yaml.org,2002:', '!!')}` is not allowed"
            fix = "remove it; put a name that begins with `!` in quotes"
            raise InputError(self._problem(event, key, cause, fix))
        tree: Tree
        if kind is yaml.ScalarEvent:
            tree = self._scalar(event, key, flow)
        else:
            self._check_nesting(event, key)
            tree = (self._block if kind is yaml.MappingStartEvent else self._list)(key, event)
        if event.anchor:
            self.anchors[event.anchor] = (key, tree)
        return tree

    def _check_nesting(self, event: Any, key: Key) -> None:
        if len(key) >= MOST_NESTING:
            raise InputError(self._problem(event, key[:1], *TOO_DEEP))

    def _scalar(self, event: Any, key: Key, flow: bool) -> Scalar:
        text = event.value
        if not event.style:
            if text in _NULLS and (text == "~" or key[-1:] != ("name",)):
                text = ""
            elif not flow and event.end_mark.line > event.start_mark.line:
                self._note_run_on(event, key)
        return Scalar.at(key, text.replace(HASH, "#"))

    def _note_run_on(self, event: Any, key: Key) -> None:
        """A line that is indented too far, and has lost its colon, joins the value above."""
        place = self.source.place_of_line(event.start_mark.line + 1, key)
        if len(place.text) + event.start_mark.column < _WRAPPED_AT:
            oddity = f"runs on into the next line, and was read as `{event.value[:80]}`"
            self.oddities.append(f"{place}: {oddity}.")

    def _copy(self, origin: Key, tree: Tree, key: Key, alias: Any) -> Tree:
        """An alias is a copy, so that `--set` changes one place only."""
        self.repeated += 1 + len(tree) // 100
        if self.repeated > MOST_REPEATED_VALUES:
            cause = f"aliases repeat more than the limit of {MOST_REPEATED_VALUES:,} values"
            raise InputError(self._problem(alias, key[:1], cause, "use fewer aliases"))
        self.lines.setdefault(key, self.lines.get(origin, alias.start_mark.line + 1))
        if isinstance(tree, str):
            return Scalar.at(key, tree)
        self._check_nesting(alias, key)
        parts: Any = tree.items() if isinstance(tree, dict) else enumerate(tree)
        copies = {at: self._copy((*origin, at), item, (*key, at), alias) for at, item in parts}
        return copies if isinstance(tree, dict) else list(copies.values())

    def _list(self, key: Key, start: Any) -> list[Tree]:
        items: list[Tree] = []
        scalars = []
        while type(event := self.next()) is not yaml.SequenceEndEvent:
            self.lines[inner := (*key, len(items))] = event.start_mark.line + 1
            items.append(self._node(event, inner, start.flow_style))
            if type(event) is yaml.ScalarEvent:
                scalars.append(event)
        if start.flow_style and scalars:
            self._check_commas(scalars, key)
        return items

    def _check_commas(self, scalars: list[Any], key: Key) -> None:
        """`[12,13,14]` is a list; in `[12,5, 13]` the commas do two jobs."""
        tight = [pair for pair in pairwise(scalars) if _splits_number(*pair)]
        spaced = any(
            low.start_mark.index - top.end_mark.index > 1 for top, low in pairwise(scalars)
        )
        for before, after in tight if spaced or any(";" in at.value for at in scalars) else ():
            if _AFTER_COMMA.match(after.value):
                cause = f"the comma in `{before.value},{after.value}` is ambiguous: "
                fix = "write decimals with a point, and put a space after each comma of the list"
                self.problems.append(self._problem(after, key, f"{cause}one number or two", fix))
                return

    def _block(self, key: Key, start: Any) -> dict[str, Tree]:
        block: dict[str, Tree] = {}
        merges = []
        name, last, flow = "", None, start.flow_style
        while (kind := type(event := self.next())) is not yaml.MappingEndEvent:
            if kind is not yaml.ScalarEvent:
                cause, fix = "a key must be a plain word", "check the brackets and colons"
                raise InputError(self._problem(event, key, cause, fix))
            word, value = event.value, self.next()
            if flow and getattr(value, "value", None) == "":
                if ":" in word:  # {600:63}
                    word, _, value.value = word.partition(":")
                    value.end_mark = event.end_mark
                elif isinstance(before := block.get(name), str) and _splits_number(last, event):
                    block[name], last = Scalar.at((*key, name), f"{before},{word}"), event
                    continue
                elif isinstance(before, str) and not self._has_colon(event, value):
                    self.problems.append(self._stray(event, (*key, name), before))
                    continue
            name, last = plain_key(word), value
            inner = (*key, name)
            if name in block:
                cause = f"is given twice, here and on line {self.lines[inner]}"
                self.problems.append(self._problem(event, inner, cause, "keep one of them"))
            self.lines[inner] = event.start_mark.line + 1
            if name == "<<":
                merges.append((event, self._node(value, inner, flow)))
            else:
                block[name] = self._node(value, inner, flow)
        for event, merged in merges:
            self._merge(block, key, merged, event)
        return block

    @staticmethod
    def _has_colon(key_event: Any, value_event: Any) -> bool:
        return bool(value_event.start_mark.index > key_event.end_mark.index)

    def _stray(self, event: Any, key: Key, before: str) -> Problem:
        """Words after a comma inside {...} that are not `key: value`."""
        cause = f"the comma after `{before}` ends this value, and `{event.value}` has no key"
        if key[-1] == "name":
            fix = f'write `key: value`, or quote a name with a comma: "{before}, {event.value}"'
        else:
            fix = "write `key: value`, decimals with a point, and a list in [brackets]"
        return self._problem(event, key, cause, fix)

    def _merge(self, block: dict[str, Tree], key: Key, merged: Tree, event: Any) -> None:
        """`<<: *anchor` supplies the keys that the block lacks."""
        many = isinstance(merged, list)
        for index, part in enumerate(merged if isinstance(merged, list) else [merged]):
            if not isinstance(part, dict):
                cause, fix = "`<<` takes a block of keys", "write it as `<<: *anchor`"
                raise InputError(self._problem(event, key, cause, fix))
            origin = (*key, "<<", index) if many else (*key, "<<")
            for name in [name for name in part if name not in block]:
                block[name] = self._copy((*origin, name), part[name], (*key, name), event)


def _is_scalar(event: Any) -> bool:
    return type(event) is yaml.ScalarEvent


def _splits_number(before: Any, after: Any) -> bool:
    """Whether only a comma, with no space, stands between the digits of two plain values."""
    return (
        _is_scalar(before)
        and not (before.style or after.style)
        and after.start_mark.index - before.end_mark.index == 1
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
    )
