"""Where a well came from, so that any later refusal can point at its line."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from drillcalc.well.errors import Place, Problem

Key = tuple[str | int, ...]
_LINE_END = "\r?\r?\n|[\r\x85\u2028\u2029]"


class Scalar(str):
    """A YAML value, always as the text that was typed, with the key it was found under."""

    __slots__ = ("key",)
    key: Key

    @classmethod
    def at(cls, key: Key, text: str) -> "Scalar":
        scalar = cls(text)
        scalar.key = key
        return scalar


Tree = Scalar | list["Tree"] | dict[str, "Tree"]


def dotted(key: Key) -> str:
    """A key as users write it. List entries count from 0, as in the JSON output.

    >>> dotted(("hole", 1, "id"))
    'hole[1].id'
    """
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in key).lstrip(".")


@dataclass
class Source:
    """A well file's text, the line of each key in it, and every file that was read for it."""

    name: str = ""
    text: str = ""
    content: bytes = b""
    tree: dict[str, Tree] = field(default_factory=dict)
    lines: dict[Key, int] = field(default_factory=dict)
    settings: dict[Key, str] = field(default_factory=dict)  # keys replaced by `--set`
    files: list[Path] = field(default_factory=list)
    oddities: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)  # found while parsing

    @property
    def tables(self) -> list[Path]:
        """The files that the well names, without its own."""
        return [path for path in self.files if str(path) != self.name]

    @cached_property
    def typed_lines(self) -> list[str]:
        return (
            re.split(_LINE_END, self.text)
            if "\r" in self.text or not self.text.isascii()
            else self.text.split("\n")
        )

    def place_of_line(self, line: int, key: Key = ()) -> Place:
        """The place of a line, counted from 1, with its text as it was typed."""
        line = min(line, len(self.typed_lines))
        return Place(self.name, line, dotted(key), self.typed_lines[line - 1].strip()[:200])

    def place(self, key: Key) -> Place:
        """The place of a key, or of the nearest block around it that the file has."""
        for size in range(len(key), 0, -1):
            if key[:size] in self.settings:
                return Place(f"--set {self.settings[key[:size]]}", key=dotted(key))
            if line := self.lines.get(key[:size]):
                return self.place_of_line(line, key)
        return Place(self.name, key=dotted(key))
