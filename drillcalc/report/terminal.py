"""A document drawn for a terminal or a text file, 80 columns wide or more."""

import textwrap
import unicodedata
from typing import TextIO

from rich.cells import cell_len
from rich.color import ColorSystem
from rich.console import Console
from rich.style import Style
from rich.table import Table as Grid
from rich.text import Text

from drillcalc.messages import words
from drillcalc.report.document import (
    STATUS_WORDS,
    Document,
    Facts,
    Listing,
    Paragraphs,
    PrintedColumn,
    Table,
    Words,
)
from drillcalc.units import System

NARROWEST, _WIDEST = 80, 120
_NARROWEST_TEXT = 10
_LISTING_INDENT = 15
_STYLES = {"ok": "green", "warning": "yellow", "broken": "bold red", None: ""}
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


def printable(text: str) -> str:
    """Text without the control characters that a user's file or file name may hold."""
    return "".join(each if each.isprintable() or each == "\n" else " " for each in text)


class _Printer:
    """Everything reaches Rich as `Text`, so that users' names are never read as markup."""

    def __init__(self, stream: TextIO, system: System) -> None:
        self.stream = stream
        self.system = system
        self.console = Console(file=stream, highlight=False)
        wanted = self.console.width if self.console.is_terminal else NARROWEST
        self.width = self.console.width = min(max(wanted, NARROWEST), _WIDEST)

    def text(self, text: Words, style: str = "") -> Text:
        return Text(encodable(words(text, self.system), self.console.encoding), style)

    def show(self, item: Text | Grid, width: int = 0) -> None:
        self.console.width = max(self.width, width)
        with self.console.capture() as capture:
            self.console.print(item)
        self.stream.writelines(line.rstrip() + "\n" for line in capture.get().splitlines())

    def facts(self, block: Facts) -> None:
        grid = Grid.grid(padding=(0, 2, 0, 0))
        grid.add_column(no_wrap=all(len(self.text(fact.label)) <= 32 for fact in block.facts))
        grid.add_column(overflow="fold")
        grid.add_column(no_wrap=True)
        for label, text, status in block.facts:
            verdict = Text(STATUS_WORDS[status] if status else "", _STYLES[status])
            grid.add_row(self.text(label), self.text(text), verdict)
        self.show(grid)

    def listing(self, block: Listing) -> None:
        """An indented label's text is wrapped; the others stay on one line, for grep."""
        for label, text, status in block.facts:
            head = words(label, self.system)
            lines = self.text(text).plain.split("\n")
            if head.startswith(" "):
                room = self.width - _LISTING_INDENT
                lines = [
                    part
                    for line in lines
                    for part in textwrap.wrap(
                        line, room, break_on_hyphens=False, break_long_words=False
                    )
                ]
            head = head.ljust(_LISTING_INDENT if head.startswith(" ") else 6)
            if self.console.color_system and not self.console.no_color and status:
                head = Style.parse(_STYLES[status]).render(head, color_system=ColorSystem.STANDARD)
            self.stream.write(
                head + f"\n{' ' * _LISTING_INDENT}".join(map(printable, lines)) + "\n"
            )

    def paragraphs(self, block: Paragraphs) -> None:
        grid = Grid.grid(padding=(0, 1, 0, 0))
        grid.add_column(no_wrap=True)
        grid.add_column(overflow="fold")
        for line in block.lines:
            grid.add_row("!" if block.status else "-", self.text(line, _STYLES[block.status]))
        self.show(grid)

    def table(self, block: Table) -> None:
        columns = block.printed(self.system)
        texts = [[self.text(cell) for cell in column.cells] for column in columns]
        gap, widths = self._layout(columns, texts)
        grid = Grid.grid(padding=(0, gap, 0, 0))
        for column, width in zip(columns, widths, strict=True):
            grid.add_column(
                justify="right" if column.numeric else "left", width=width, overflow="fold"
            )
        grid.add_row(*(self.text(column.heading, "bold") for column in columns))
        if any(column.unit for column in columns):
            grid.add_row(*(self.text(column.unit, "dim") for column in columns))
        grid.add_row(*(Text("-" * width, "dim") for width in widths))
        for row in zip(*texts, strict=True):
            grid.add_row(*row)
        self.show(grid, sum(widths) + gap * (len(widths) - 1))

    def _layout(
        self, columns: list[PrintedColumn], texts: list[list[Text]]
    ) -> tuple[int, list[int]]:
        """The gap and widths that fit: headings wrap first, then text. Numbers never do."""
        least, widths = [], []
        for column, cells in zip(columns, texts, strict=True):
            heading = max(map(cell_len, column.heading.split()), default=0)
            heading = max(heading, self.text(column.unit).cell_len)
            longest = max(cell.cell_len for cell in cells)
            word = max(cell_len(word) for cell in cells for word in ("", *cell.plain.split()))
            floor = min(longest, max(_NARROWEST_TEXT, min(word, 2 * _NARROWEST_TEXT)))
            least.append(max(heading, longest if column.numeric else floor))
            widths.append(max(heading, longest))
        roomy = [
            max(width, cell_len(each.heading)) for width, each in zip(widths, columns, strict=True)
        ]
        for choice in (roomy, widths):
            if sum(choice) + 2 * (len(choice) - 1) <= self.width:
                return 2, choice
        while sum(widths) + len(widths) - 1 > self.width and widths != least:
            spare = [width - floor for width, floor in zip(widths, least, strict=True)]
            widths[spare.index(max(spare))] -= 1
        return 1, widths


def print_document(document: Document, system: System, stream: TextIO) -> None:
    """Draw a document. Colour is used only on a terminal, and never under NO_COLOR."""
    printer = _Printer(stream, system)
    printer.show(printer.text(document.title, "bold"))
    for block in document.with_notes():
        stream.write("\n")
        if block.title:
            printer.show(printer.text(block.title, "bold"))
        if isinstance(block, Listing):
            printer.listing(block)
        elif isinstance(block, Facts):
            printer.facts(block)
        elif isinstance(block, Table):
            printer.table(block)
        else:
            printer.paragraphs(block)
