"""Writing output files: whole or not at all, and never over an input."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from drillcalc.well.errors import InputError, Place, Problem


def _refusal(path: Path, cause: str, fix: str) -> InputError:
    return InputError(Problem(Place(str(path)), cause, fix))


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[BinaryIO]:
    """A stream whose content takes the place of `path` once all of it has been written."""
    try:
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise _refusal(path, "is an input of this run", "write to another file")
        if path.exists() and not path.is_file():
            raise _refusal(path, "is not a regular file", "give the name of a file to write")
        target = path.resolve()
        partial = target.with_name(f".drillcalc-{os.getpid()}.partial")
        try:
            with partial.open("wb") as stream:
                yield stream
            if target.exists():
                partial.chmod(target.stat().st_mode)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        fix = "check that its folder exists and that no other program has it open"
        raise _refusal(path, f"cannot be written: {error.strerror}", fix) from None


def write_file(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    with replacing(path, inputs) as stream:
        stream.write(content)


def create_file(path: Path, content: bytes) -> None:
    """Write a file only if there is none of that name."""
    if os.path.lexists(path):
        raise _refusal(path, "already exists, and is left as it is", "give another file name")
    write_file(path, content)
