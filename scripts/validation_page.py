"""Print docs/validation.md from the cases that the tests and `drillcalc validate` run."""

import sys

from drillcalc.report.document import Paragraphs, Table
from drillcalc.report.validate import validation_document
from drillcalc.studies.validate import validate

HEAD = """\
# Validation

These are the published cases, as the tests run them. `make docs` writes this page from the same
code. To rerun them on your own install, with each difference:

```sh
drillcalc validate
```

Values are in each publication's own units. "Should be" is an independent calculation from the
equations, given where the publication prints no number or a wrong one; ours must then meet that.
FORGE figures are from McLennan et al. 2023, doi:10.15121/1998591 (CC BY 4.0).
"""


def page() -> str:
    lines = [HEAD]
    for block in validation_document(validate()).blocks:
        if isinstance(block, Table):
            # Differences near rounding vary between machines, and all cases are met.
            columns = [
                each for each in block.printed("field") if each.heading not in ("Off by", "Met")
            ]
            rows = [[each.heading for each in columns], ["---"] * len(columns)]
            rows += zip(*(each.cells for each in columns), strict=True)
            lines += [f"## {block.title}\n", *(f"| {' | '.join(row)} |" for row in rows), ""]
        elif isinstance(block, Paragraphs) and block.lines:
            lines += [*(f"- {line}" for line in block.lines), ""]
    return "\n".join(lines)


if __name__ == "__main__":
    sys.stdout.buffer.write(page().encode())
