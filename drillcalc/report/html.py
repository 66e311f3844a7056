"""Documents as one self-contained HTML page. All text passes through `escape`."""

import re
from collections.abc import Iterator
from html import escape
from importlib.resources import files

from drillcalc.messages import words
from drillcalc.report.chart import Chart
from drillcalc.report.document import STATUS_WORDS, Block, Facts, Paragraphs, Table, Words
from drillcalc.report.plot import draw
from drillcalc.units import System

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


class Page:
    """A page that is built up section by section."""

    def __init__(self, title: Words, system: System) -> None:
        self.title = title
        self.system = system
        self.parts: list[str] = []
        self.figures = 0

    def section(self, title: Words, blocks: list[Block], charts: list[Chart] | None = None) -> None:
        """A heading and its answer, then its charts, then the details."""
        self.parts.append(f"<section><h2>{self._text(title)}</h2>")
        for block in blocks[:1]:
            self.parts += self._block(block)
        if charts:
            self.parts += ['<div class="figures">', *map(self._figure, charts), "</div>"]
        for block in blocks[1:]:
            self.parts += self._block(block)
        self.parts.append("</section>")

    def verbatim(self, title: str, text: str) -> None:
        self.parts.append(f"<section><h2>{escape(title)}</h2><pre>{escape(text)}</pre></section>")

    def html(self) -> str:
        style = files("drillcalc.report").joinpath("page.css").read_text(encoding="utf-8")
        title = self._text(self.title)
        head = (
            '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">',
            f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{title}</title><style>{style}</style></head><body><h1>{title}</h1>",
        )
        return "\n".join([*head, *self.parts, "</body></html>\n"])

    def _text(self, text: Words) -> str:
        return re.sub(r"`([^`]+)`", r"<code>\1</code>", escape(words(text, self.system)))

    def _block(self, block: Block) -> Iterator[str]:
        if not block[1]:
            return
        if block.title:
            yield f"<h3>{self._text(block.title)}</h3>"
        if isinstance(block, Facts):
            yield from self._facts(block)
        elif isinstance(block, Table):
            yield from self._table(block)
        else:
            yield from self._paragraphs(block)

    def _facts(self, block: Facts) -> Iterator[str]:
        yield '<table class="facts">'
        for label, text, status in block.facts:
            verdict = f'<b class="{status}">{STATUS_WORDS[status]}</b>' if status else ""
            yield f"<tr><th>{self._text(label)}</th><td>{self._text(text)}</td>"
            yield f"<td>{verdict}</td></tr>"
        yield "</table>"

    def _table(self, block: Table) -> Iterator[str]:
        columns = block.printed(self.system)
        kinds = [' class="number"' if column.numeric else "" for column in columns]
        yield '<div class="wide"><table class="rows"><thead><tr>'
        for column, kind in zip(columns, kinds, strict=True):
            yield f"<th{kind}>{escape(column.heading)}<small>{escape(column.unit)}</small></th>"
        yield "</tr></thead><tbody>"
        for row in zip(*(column.cells for column in columns), strict=True):
            cells = (
                f"<td{kind}>{self._text(cell)}</td>" for cell, kind in zip(row, kinds, strict=True)
            )
            yield f"<tr>{''.join(cells)}</tr>"
        yield "</tbody></table></div>"

    def _paragraphs(self, block: Paragraphs) -> Iterator[str]:
        yield f'<ul class="{block.status or "plain"}">'
        yield from (f"<li>{self._text(line)}</li>" for line in block.lines)
        yield "</ul>"

    def _figure(self, chart: Chart) -> str:
        self.figures += 1
        image = draw([chart], self.system, "svg").decode()
        image = re.sub(
            r"<metadata>.*?</metadata>", "", image[image.index("<svg") :], flags=re.DOTALL
        )
        # Ids must be unique on the page; inline SVG needs no namespaces.
        own = rf"\g<0>figure{self.figures}-"
        image = re.sub(r"<[^>]*>", lambda tag: re.sub(r' id="|href="#|url\(#', own, tag[0]), image)
        image = re.sub(r' xmlns(:xlink)?="[^"]*"', "", image, count=2)
        return f'<figure role="img" aria-label="{escape(chart.title)}">{image}</figure>'
