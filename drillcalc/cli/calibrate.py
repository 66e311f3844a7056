"""`drillcalc calibrate`."""

from pathlib import Path
from typing import Annotated

import typer

from drillcalc.cli.log_options import WellAndLog, read_percent
from drillcalc.cli.output import Format, FormatOption, PlotOption, PlottedOutput, UnitsOption
from drillcalc.report.calibrate import calibrate_document, calibration_comments
from drillcalc.report.files import write_file
from drillcalc.studies.calibrate import HOLDOUT, USUAL_HOLDOUT, calibrate
from drillcalc.well.errors import option_error
from drillcalc.well.writer import calibrated_text


def command(
    source: WellAndLog,
    *,
    holdout: Annotated[
        str,
        typer.Option(metavar="PERCENT", help="The last part of the log, kept to test the fit."),
    ] = f"{USUAL_HOLDOUT:.0%}",
    units: UnitsOption = None,
    form: FormatOption = Format.table,
    file: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the calibrated well file."),
    ] = None,
    plot: PlotOption = None,
) -> None:
    """Fit friction and tool losses to a rig log.

    Example: drillcalc calibrate well.yaml log.csv --output calibrated.yaml
    """
    share = read_percent("--holdout", holdout, HOLDOUT)
    if file and plot and file.resolve() == plot.resolve():
        raise option_error("--plot", "is the same file as --output", "give each its own file")
    well, log, offset = source.load()
    result = calibrate(well, log, share, offset)
    if file:
        text = calibrated_text(result.well, calibration_comments(result))
        write_file(file, text.encode(), [source.log, *well.source.files])
    PlottedOutput(units, form, None, plot).emit(
        calibrate_document(result, file), well, [source.log]
    )
