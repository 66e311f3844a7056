"""Quick calculations that need no well file.

Inputs are options or a table. --units says both what bare numbers mean and how the report prints
(default: field). Any value may carry its own unit, such as 1.5sg or 2100m.
"""

from collections.abc import Callable

from drillcalc.cli.calc import (
    bit_cost,
    bit_life,
    buoyancy,
    column,
    drill_off,
    fracture,
    leak_off,
    slug,
)

SUBCOMMANDS: dict[str, Callable[..., None]] = {
    "column": column.command,
    "leak-off": leak_off.command,
    "fracture": fracture.command,
    "buoyancy": buoyancy.command,
    "slug": slug.command,
    "bit-cost": bit_cost.command,
    "drill-off": drill_off.command,
    "bit-life": bit_life.command,
}
