"""`drillcalc validate`."""

from typing import Annotated

import typer

from drillcalc.cli.output import FileOption, Format, FormatOption, Output
from drillcalc.report.validate import validation_document
from drillcalc.studies.validate import validate


def command(
    topic: Annotated[
        str | None, typer.Argument(metavar="TOPIC", help="One topic only, such as surge.")
    ] = None,
    form: FormatOption = Format.table,
    file: FileOption = None,
) -> None:
    """Rerun the published cases on this install.

    Values are in each publication's own units. Exits 1 if a case is not met.

    Example: drillcalc validate circulation
    """
    result = validate(topic)
    Output(form=form, file=file).emit(validation_document(result))
    raise typer.Exit(1 if result.failed else 0)
