"""The one table reader: CSV, TSV, semicolons, aligned text and xlsx.

`read_table` gives whole columns in SI. `open_sheet` is the layer below it, which finds the header
and streams raw rows, for files too long to hold as text.
"""

from drillcalc.well.tables.headings import Column, Heading
from drillcalc.well.tables.reader import Table, read_table
from drillcalc.well.tables.sheet import Sheet, open_sheet

__all__ = ["Column", "Heading", "Sheet", "Table", "open_sheet", "read_table"]
