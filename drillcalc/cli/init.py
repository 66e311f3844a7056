"""`drillcalc init`."""

from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from drillcalc.report.files import create_file


def command(
    well: Annotated[Path, typer.Argument(metavar="WELL", help="The file to write.")] = Path(
        "well.yaml"
    ),
) -> None:
    """Write a commented starter well. Never overwrites a file."""
    create_file(well, files("drillcalc.well").joinpath("starter.yaml").read_bytes())
    name = "" if well == Path("well.yaml") else f" {well}"
    print(f"Wrote {well}. Put your own numbers in it, then run: drillcalc hydraulics{name}")
