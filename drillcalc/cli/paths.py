"""Files, folders and patterns on the command line. Windows shells leave patterns to us."""

import glob
from collections.abc import Iterable
from pathlib import Path


def expand(arguments: Iterable[Path], endings: tuple[str, ...]) -> list[Path]:
    """Each file once, in order. An argument that finds nothing stays, to be refused by name."""
    return list(
        dict.fromkeys(path for each in arguments for path in _files(each, endings) or [each])
    )


def _files(argument: Path, endings: tuple[str, ...]) -> list[Path]:
    if argument.is_dir():
        return [
            path
            for path in sorted(argument.rglob("*"))
            if path.suffix.lower() in endings
            and not any(part.startswith(".") for part in path.relative_to(argument).parts)
        ]
    if argument.exists():
        return [argument]
    matches = sorted(map(Path, glob.glob(str(argument), recursive=True)))  # noqa: PTH207 (absolute)
    return [path for match in matches for path in _files(match, endings)]
