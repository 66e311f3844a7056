"""The decimal mark of a table, and its cells with that mark settled."""

import re
from collections.abc import Iterable

_NUMERIC = re.compile(r"[-+]?[\d.,]*\d(?:[eE][-+]?\d+)?")
# `1,250` and `1.250` are a thousand or one and a quarter, according to the decimal mark.
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])")
_POINT_GROUPS = re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{3})+(?![\d.eE])")
_COMMA_GROUPS = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(?![\d,eE])")


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The mark that the cells prove, or None where they prove neither or both.

    >>> decimal_mark(["1,250", "12,5"]), decimal_mark(["1,250", "0.5"]), decimal_mark(["1,250"])
    (',', '.', None)
    """
    marks = set()
    for cell in cells:
        number = "".join(cell.split())
        if _NUMERIC.fullmatch(number) and not is_ambiguous(number):
            last = max(".,", key=number.rfind)
            if number.count(last) == 1:
                marks.add(last)
    return marks.pop() if len(marks) == 1 else None


def is_ambiguous(cell: str) -> bool:
    """Whether the cell's value depends on the decimal mark."""
    return bool(_GROUPED.match(cell))


def with_point(cell: str, mark: str | None) -> str:
    """A cell with a decimal point and no thousands marks, as far as `mark` settles them.

    >>> with_point("1.250,5", ","), with_point("1,250", "."), with_point("12,5", ".")
    ('1250.5', '1250', '12,5')
    """
    if mark == ",":
        return (cell.replace(".", "") if _POINT_GROUPS.match(cell) else cell).replace(",", ".")
    return cell.replace(",", "") if mark and "," in cell and _COMMA_GROUPS.match(cell) else cell
