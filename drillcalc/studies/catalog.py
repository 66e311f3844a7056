"""The catalogue of casing, pipe, pumps and typical tools, whole or searched."""

import re

from drillcalc.messages import Assumption, Note
from drillcalc.results import Result, record
from drillcalc.units import System
from drillcalc.well.catalog import rows
from drillcalc.well.catalog.lookup import SAME_SIZE
from drillcalc.well.catalog.rows import ListedCasing, ListedPipe, ListedPump, ListedTool
from drillcalc.well.errors import option_error
from drillcalc.well.measures import BadValue
from drillcalc.well.models.values import DIAMETER

_Listed = ListedCasing | ListedPump | ListedTool
_SIZE = re.compile(r'(?<!\S)\d+(?:[ -]\d+/\d+|\s?[¼-¾⅛-⅞]|\.\d+)?(?:\s?(?:in|mm|"))?(?!\S)')


@record(kw_only=True)
class Catalog(Result):
    """The rows that were asked for, by table."""

    casing: tuple[ListedCasing, ...]
    pipe: tuple[ListedPipe, ...]
    pumps: tuple[ListedPump, ...]
    tools: tuple[ListedTool, ...]


def catalog(words: str = "", system: System = "field") -> Catalog:
    """Look up standard casing, pipe, pumps and tools.

    A word is a part of a kind, a connection, or a pump's model or maker. A size, which is in
    `system` unless it has a unit or a fraction, matches an outside diameter or a liner.
    Returns the rows that match all of `words`, or with no words, every row.

    >>> [round(row.id / 0.0254, 3) for row in catalog("hwdp 5").pipe]
    [3.0]
    """
    sizes = [_size(text, system) for text in _SIZE.findall(words)]
    parts = [_plain(word) for word in _SIZE.sub(" ", words).split()]

    def matches(row: _Listed) -> bool:
        size = row.liner if isinstance(row, ListedPump) else row.od
        names = _names(row)
        is_named = all(any(part in name for name in names) for part in parts)
        return is_named and all(abs(size - each) <= SAME_SIZE for each in sizes)

    found = Catalog(
        name="Catalogue",
        casing=tuple(filter(matches, rows.casings())),
        pipe=(pipe := tuple(filter(matches, rows.pipes()))),
        pumps=tuple(filter(matches, rows.pumps())),
        tools=tuple(filter(matches, rows.tools())),
        notes=_JOINT_NOTES if pipe else (),
    )
    if not (found.casing or found.pipe or found.pumps or found.tools):
        fix = (
            "try casing, drill-pipe, hwdp, pumps or tools; a size such as 9 5/8; or a pump's model"
        )
        raise option_error("WORD", f"nothing in the catalogue matches `{words}`", fix)
    return found


_JOINT_NOTES: tuple[Note, ...] = (
    Assumption("Each pipe has one common tool joint. Yours may differ: check its bore."),
)


def _size(text: str, system: System) -> float:
    try:
        return DIAMETER.read(text, "field" if "/" in text else system).value
    except BadValue as error:
        raise option_error("WORD", error.cause, error.fix) from None


def _plain(word: str) -> str:
    return re.sub(r"[\W_]", "", word.lower())


def _names(row: _Listed) -> list[str]:
    if isinstance(row, ListedPump):
        names = ["pumps", row.model, row.maker]
    elif isinstance(row, ListedTool):
        names = ["typical tools", f"{row.kind}s"]
    elif isinstance(row, ListedPipe):
        names = ["pipes", f"{row.kind}s", row.connection]
    else:
        names = ["casings", "liners"]
    return [_plain(name) for name in names]
