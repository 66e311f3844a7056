"""`drillcalc schema`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from drillcalc.report.files import write_file
from drillcalc.well.errors import option_error
from drillcalc.well.schema import well_schema


def command(
    file: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write to this file, not the screen."),
    ] = None,
) -> None:
    """Print the well file's JSON Schema, for editors.

    Example: drillcalc schema --output well.schema.json
    """
    text = json.dumps(well_schema(), indent=2) + "\n"
    if file is None:
        print(text, end="")
    elif file.suffix.lower() in (".yaml", ".yml"):
        raise option_error("--output", f"`{file}` is named like a well file", "end it in .json")
    else:
        write_file(file, text.encode())
