"""A document drawn for a terminal or a text file, 80 columns wide or more."""

import re
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TextIO

from rich import table as rich_table
from rich.box import Box
from rich.cells import cell_len
from rich.color import ColorSystem
from rich.console import Console
from rich.style import Style
from rich.text import Text

from drillcalc.messages import words
from drillcalc.report.document import (
    STATUS_WORDS,
    Block,
    Document,
    Facts,
    Listing,
    Paragraphs,
    PrintedColumn,
    Table,
    Words,
)
from drillcalc.units import QUANTITIES, System
from drillcalc.well.text import printable

NARROWEST, _WIDEST = 80, 120
_LONG_TABLE = 150  # rows; Rich takes about a millisecond for each
_RULED_HEAD = Box("    \n    \n -  \n" + "    \n" * 5, ascii=True)
_NARROWEST_TEXT = 10
_LISTING_INDENT = " " * 15
# In running text, a line never breaks between a number and its unit.
_UNIT_NAMES = {
    re.escape(word) for each in QUANTITIES.values() for word in " ".join(each.units).split()
}
_BEFORE_UNIT = re.compile(rf"(?<=\d) (?=(?:{'|'.join(_UNIT_NAMES)})(?!\w))")
_GLUE = "\ue020"
_STYLES = {
    "ok": "green",
    "warning": "yellow",
    "marginal": "yellow",
    "unchecked": "yellow",
    "broken": "bold red",
    None: "",
}
_STAND_INS = {
    "°": "",
    "×": "x",
    "·": " ",
    "ⁿ": "^n",
    "−": "-",
    "–": "-",
    "√": "sqrt",
    "π": "pi",
    "ρ": "rho",
    "τ": "tau",
    "γ": "gamma",
    "α": "alpha",
    "β": "beta",
    "μ": "mu",
    "Δ": "d",
    "µ": "u",
    "±": "+/-",
    "≤": "<=",
    "≥": ">=",
}


def encodable(text: str, encoding: str | None) -> str:
    """Text with a plain stand-in for each character that a console's code page lacks."""
    if text.isascii():
        return text

    def stand_in(character: str) -> str:
        try:
            character.encode(encoding or "utf-8")
        except UnicodeError:
            bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
            return _STAND_INS.get(character, bare or "?")
        return character

    return "".join(map(stand_in, text))


def _padded(text: str, width: int) -> str:
    return text + " " * (width - cell_len(text))


class Printer:
    """Blocks as lines. Rich is given plain text, so users' names are never read as markup."""

    def __init__(self, stream: TextIO, system: System) -> None:
        self.system = system
        self.console = Console(file=stream, highlight=False, markup=False, emoji=False)
        wanted = self.console.width if self.console.is_terminal else NARROWEST
        self.width = min(max(wanted, NARROWEST), _WIDEST)
        plain = self.console.no_color or self.console.legacy_windows
        self.is_coloured = bool(self.console.color_system) and not plain
        self._broken_up = lru_cache(maxsize=64)(self._break_up)  # many wells repeat a line

    def lines(self, block: Block) -> Iterator[str]:
        """The block, without its title."""
        if isinstance(block, Listing):
            return self._listing(block)
        if isinstance(block, Facts):
            return self._facts(block)
        return self._table(block) if isinstance(block, Table) else self._paragraphs(block)

    def heading(self, text: Words) -> Iterator[str]:
        return self._wrapped(text, "", "", "bold")

    def _plain(self, text: Words) -> str:
        return encodable(printable(words(text, self.system)), self.console.encoding)

    def _break_up(self, text: str, width: int) -> list[str]:
        lines = Text(_BEFORE_UNIT.sub(_GLUE, text)).wrap(self.console, width, overflow="fold")
        return [line.plain.rstrip().replace(_GLUE, " ") for line in lines]

    def _styled(self, text: str, style: Style | str | None) -> str:
        if not (style and self.is_coloured and text.strip()):
            return text
        return self.console.get_style(style).render(text, color_system=ColorSystem.STANDARD)

    def _drawn(self, table: rich_table.Table, width: int) -> Iterator[str]:
        options = self.console.options.update_width(width)
        for line in self.console.render_lines(table, options, pad=False):
            text = "".join(self._styled(part.text, part.style) for part in line)
            yield text.rstrip()

    def _wrapped(
        self, text: Words, first: str, indent: str, style: str = "", end: int = 0
    ) -> Iterator[str]:
        """Running text after `first`, with its other lines after `indent`, up to column `end`."""
        lines, room = [self._plain(text)], max((end or self.width) - len(indent), 1)
        if cell_len(lines[0]) > room or "\n" in lines[0]:
            lines = self._broken_up(lines[0], room)
        for index, line in enumerate(lines):
            yield (indent if index else first) + self._styled(line, style)

    def _paragraphs(self, block: Paragraphs) -> Iterator[str]:
        for line in block.lines:
            yield from self._wrapped(
                line, "! " if block.status else "- ", "  ", _STYLES[block.status]
            )

    def _listing(self, block: Listing) -> Iterator[str]:
        """An indented label's text is wrapped; the others stay on one line, for grep."""
        for label, text, status in block.facts:
            head = words(label, self.system)
            if head.startswith(" "):
                head = self._styled(head.ljust(len(_LISTING_INDENT)), _STYLES[status])
                yield from self._wrapped(text, head, _LISTING_INDENT)
            else:
                yield f"{self._styled(head.ljust(5), _STYLES[status])} {self._plain(text)}"

    def _facts(self, block: Facts) -> Iterator[str]:
        """Labels, their text, and any status, each under the other."""
        labels = [self._plain(fact.label) for fact in block.facts]
        texts = [self._plain(fact.text) for fact in block.facts]
        indent = min(max(map(cell_len, labels)), self.width // 2) + 2
        marks = max(
            len(STATUS_WORDS[fact.status]) + 2 if fact.status else 0 for fact in block.facts
        )
        end = min(indent + max(map(cell_len, texts)), self.width - marks)
        for label, text, fact in zip(labels, texts, block.facts, strict=True):
            if cell_len(label) + 2 > indent:
                yield from self._wrapped(label, "", "")
                label = ""
            first, *rest = self._wrapped(text, _padded(label, indent), " " * indent, end=end)
            if fact.status:
                status = self._styled(STATUS_WORDS[fact.status], _STYLES[fact.status])
                first = _padded(first, end + 2) + status
            yield from (first.rstrip(), *rest)

    def _table(self, block: Table) -> Iterator[str]:
        """Headings wrap first, and then text. Numbers never do, even if the table gets too wide."""
        columns = block.printed(self.system)
        cells = [[self._plain(cell) for cell in column.cells] for column in columns]
        gap, widths = self._widths(columns, cells)
        is_long, has_units = len(block.rows) > _LONG_TABLE, any(each.unit for each in columns)
        table = rich_table.Table(box=_RULED_HEAD, show_edge=False, padding=0, border_style="dim")
        # Rich's own padding would double the time to draw, so the gap is put into the cells.
        indents = ["", *[" " * (gap - 1)] * (len(columns) - 1)]
        least = gap * (len(columns) - 1)
        fits = least + sum(widths) <= self.width
        for column, width, indent in zip(columns, widths, indents, strict=True):
            is_fixed = fits or column.numeric or is_long or width <= _NARROWEST_TEXT
            least += width if is_fixed else _NARROWEST_TEXT
            lines = textwrap.wrap(
                self._plain(column.heading), max(width, 1), break_on_hyphens=False
            )
            heading = Text("\n".join(indent + line for line in lines), no_wrap=False)
            heading.append(f"\n{self._plain(column.unit)}" * has_units, "not bold dim")
            table.add_column(
                heading,
                justify="right" if column.numeric else "left",
                overflow="fold",
                no_wrap=is_fixed,  # it holds every cell, so this only saves time
                width=width + len(indent) if is_fixed else None,
                max_width=width + len(indent),
            )
        rows = list(zip(*cells, strict=True))
        for row in () if is_long else rows:
            table.add_row(*(Text(indent + cell) for indent, cell in zip(indents, row, strict=True)))
        yield from self._drawn(table, max(self.width, least))
        aligns = [str.rjust if column.numeric else str.ljust for column in columns]
        for row in rows if is_long else ():
            parts = zip(aligns, row, widths, strict=True)
            yield (" " * gap).join(align(cell, width) for align, cell, width in parts).rstrip()

    def _widths(
        self, columns: Sequence[PrintedColumn], cells: Sequence[Sequence[str]]
    ) -> tuple[int, list[int]]:
        """The gap, and widths that hold every cell: with whole headings where those fit."""
        for gap, separator in ((2, "\n"), (2, " "), (1, " ")):
            widths = [
                max(
                    map(
                        cell_len,
                        (*column.heading.split(separator), self._plain(column.unit), *texts),
                    )
                )
                for column, texts in zip(columns, cells, strict=True)
            ]
            if sum(widths) + gap * (len(widths) - 1) <= self.width:
                break
        return gap, widths


def print_document(document: Document, system: System, stream: TextIO) -> None:
    """Draw a document. Colour is used only on a terminal, and never under NO_COLOR."""
    printer = Printer(stream, system)
    lines = list(printer.heading(document.title))
    for block in document.with_notes():
        lines += ["", *(printer.heading(block.title) if block.title else ()), *printer.lines(block)]
    stream.write("\n".join(lines) + "\n")
