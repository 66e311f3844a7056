"""The header of a LAS file, read by lasio. The data below it are streamed like any other log's."""

import io
import logging
import math
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from pathlib import Path

from drillcalc.well.errors import file_error
from drillcalc.well.tables import Heading
from drillcalc.well.tables.rows import text_lines
from drillcalc.well.text import MEGABYTE, find_encoding, opened

_MOST_HEADER_LINES = 5000
_DELIMITERS = {"COMMA": ",", "TAB": "\t"}


@dataclass(frozen=True)
class Las:
    """A LAS file whose header has been read."""

    path: Path
    most_bytes: int
    encoding: str
    last_header_line: int
    headings: tuple[Heading, ...]
    descriptions: tuple[str, ...]
    null: float
    wrapped: bool
    delimiter: str | None


def open_las(path: Path, most_bytes: int) -> Las | None:
    """The file's header, or None if it does not begin as LAS does."""
    with opened(path, most_bytes) as stream:
        head = stream.read(MEGABYTE)
        lines = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").splitlines()
        first = next((line.strip() for line in lines if line.strip()[:1] not in b"#"), b"")
        if first[:2].upper() not in (b"~V", b"~W"):
            return None
        encoding = find_encoding(
            chain([head], iter(partial(stream.read, MEGABYTE), b"")), str(path)
        )
    header = []
    with text_lines(path, encoding, most_bytes) as text:
        for line in islice(text, _MOST_HEADER_LINES):
            if line.strip().upper().startswith(("~A", "~LOG_DATA")):
                break
            header.append(line)
        else:
            raise file_error(path, "has no data section (~A)", "check that the file is whole")
    return _described(path, most_bytes, encoding, header)


def _described(path: Path, most_bytes: int, encoding: str, header: list[str]) -> Las:
    import lasio

    logging.getLogger("lasio").setLevel(logging.ERROR)
    try:
        # Given a string, lasio would try it as a path or an address.
        las = lasio.read(io.StringIO("".join(header)), ignore_data=True, mnemonic_case="preserve")
        items = {item.mnemonic.upper(): str(item.value) for item in (*las.version, *las.well)}
        null = float(items.get("NULL") or math.nan)
    except Exception as error:  # lasio raises many kinds for a damaged header
        cause = f"has a LAS header that cannot be read: {str(error)[:200]}"
        raise file_error(path, cause, "mend that line, or export the log as CSV") from None
    if not las.curves:
        raise file_error(path, "lists no curves (~C)", "check that the file is whole")
    return Las(
        path=path,
        most_bytes=most_bytes,
        encoding=encoding,
        last_header_line=len(header) + 1,
        headings=tuple(Heading(curve.original_mnemonic, curve.unit) for curve in las.curves),
        descriptions=tuple(curve.descr.lstrip("0123456789 ") for curve in las.curves),
        null=null,
        wrapped=items.get("WRAP", "").upper() == "YES",
        delimiter=_DELIMITERS.get(items.get("DLM", "").upper()),
    )
