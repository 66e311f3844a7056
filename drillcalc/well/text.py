"""Reading a user's file as text."""

from pathlib import Path

from drillcalc.well.errors import InputError, Place, Problem


def read_bytes(path: Path) -> bytes:
    """The file's content, or a refusal that says why it cannot be read."""
    try:
        return path.read_bytes()
    except FileNotFoundError:
        cause, fix = "no such file", "check the path; `drillcalc init` writes a starter well"
    except OSError as error:
        cause, fix = f"cannot be read: {error.strerror}", "give a file that you may read"
    raise InputError(Problem(Place(str(path)), cause, fix))


def decode(content: bytes, name: str) -> str:
    """The text of a file."""
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise InputError(Problem(Place(name), "is not UTF-8 text", "save it as UTF-8")) from None
