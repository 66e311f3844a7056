"""Where a well came from, so that any later refusal can point at its line."""

from dataclasses import dataclass, field
from pathlib import Path

from drillcalc.well.errors import Place

Key = tuple[str | int, ...]


class Scalar(str):
    """A YAML value, always as the text that was typed, with the key it was found under."""

    key: Key = ()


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
    sha256: str = ""
    tree: dict[str, Tree] = field(default_factory=dict)
    lines: dict[Key, int] = field(default_factory=dict)
    settings: dict[Key, str] = field(default_factory=dict)  # keys replaced by `--set`
    files: list[Path] = field(default_factory=list)
    oddities: list[str] = field(default_factory=list)

    def place(self, key: Key) -> Place:
        """The place of a key, or of the nearest block around it that the file has."""
        for size in range(len(key), 0, -1):
            if key[:size] in self.settings:
                return Place(f"--set {self.settings[key[:size]]}", key=dotted(key))
            if line := self.lines.get(key[:size]):
                typed = self.text.split("\n")[line - 1 : line]
                return Place(self.name, line, dotted(key), "".join(typed).strip()[:200])
        return Place(self.name, key=dotted(key))
