"""Raw rows of a text file or a workbook, streamed, each with its line number."""

import csv
import io
import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from drillcalc.well.errors import InputError, file_error
from drillcalc.well.text import MEGABYTE, opened

Row = tuple[int, list[str]]
Span = tuple[int, int]

_MOST_UNPACKED = 10  # times the limit on the file's own size
_PHRASE = re.compile(r"\S+(?: \S+)*")
_RUN_OF_NUMBERS = re.compile(r"[-\d.,eE+]+(?: [-\d.,eE+]+)+")
_LETTER = re.compile(r"[^\W\d]")


@contextmanager
def text_lines(path: Path, encoding: str, most_bytes: int) -> Iterator[Iterator[str]]:
    with opened(path, most_bytes) as stream:
        yield io.TextIOWrapper(stream, encoding, errors="replace")


def delimited_rows(lines: Iterable[str], delimiter: str, name: str) -> Iterator[Row]:
    """Rows of CSV and its kin. A stray quotation mark is refused, as it would swallow rows."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    mark = re.escape(delimiter)
    swallowed = re.compile(rf"\n(.*{mark})? *-?\d[\d.,]* *{mark} *-?\d[\d.,]* *({mark}|$)", re.M)
    unclosed = "a quotation mark opens here and takes in the rows below"
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line and any(swallowed.search(cell[:2000]) for cell in cells):
                raise file_error(name, unclosed, "close it, or remove it", line)
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        fix = "check that this is a table, and that every quotation mark is closed"
        raise file_error(name, "has a cell too long to be read", fix, line) from None


def aligned_cells(line: str, spans: list[Span]) -> list[str]:
    """A line's cells by the heading that each stands under, or else simply its words."""
    words = line.split()
    if len(words) == len(spans) and not _LETTER.search(line):
        return words
    cells = [""] * len(spans)
    for phrase in _PHRASE.finditer(line.expandtabs()):
        left, right = phrase.span()
        under = [at for at, (start, end) in enumerate(spans) if start <= right and left <= end]
        if len(under) != 1 or cells[under[0]] or _RUN_OF_NUMBERS.fullmatch(phrase[0]):
            return words
        cells[under[0]] = phrase[0]
    return cells


@contextmanager
def workbook(path: Path, most_bytes: int, *, values: bool = True) -> Iterator[Any]:
    """An xlsx workbook, with the `values` that its formulas had when saved, or else their text."""
    import zipfile

    import openpyxl

    with opened(path, most_bytes) as stream, _as_workbook(path):
        unpacked = sum(member.file_size for member in zipfile.ZipFile(stream).infolist())
        if unpacked > (limit := _MOST_UNPACKED * most_bytes):
            cause = f"unpacks to more than the limit of {limit // MEGABYTE:,} MB"
            raise file_error(path, cause, "save the one sheet that is needed as CSV")
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions
            book = openpyxl.load_workbook(stream, read_only=True, data_only=values)
        yield book


@contextmanager
def _as_workbook(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever zip, XML or lookup error damage causes
        fix = "open it in a spreadsheet, and save it as .xlsx or .csv"
        raise file_error(path, "is not an xlsx workbook, or is damaged", fix) from None


def worksheet_rows(worksheet: Any, valueless: set[int] | None = None) -> Iterator[Row]:
    """`valueless` gathers the lines that have cells but no saved value, not even empty text."""
    worksheet.reset_dimensions()  # Some exporters state too small a size, which would cut rows off.
    for line, cells in enumerate(worksheet.iter_rows(), start=1):
        if cells:
            if valueless is not None and all(map(_is_valueless, cells)):
                valueless.add(line)
            yield line, [_cell_text(cell) for cell in cells]


def calculated_rows(path: Path, title: str, most_bytes: int) -> Iterator[Row]:
    """A worksheet's rows. One of formulas that never ran is refused, as it would pass for blank."""
    valueless: set[int] = set()
    with workbook(path, most_bytes) as book:
        yield from worksheet_rows(book[title], valueless)
    if valueless:
        with workbook(path, most_bytes, values=False) as book:
            for line, cells in worksheet_rows(book[title]):
                if line in valueless and any(cells):
                    fix = "open it in a spreadsheet, and save it again"
                    raise file_error(path, "has formulas without saved values", fix, line)


def _is_valueless(cell: Any) -> bool:
    return cell.value is None and cell.data_type == "n"


def _cell_text(cell: Any) -> str:
    if isinstance(cell.value, int | float) and "%" in (cell.number_format or ""):
        return f"{cell.value * 100:.15g}%"
    return "" if cell.value is None else str(cell.value)
