"""`drillcalc calc buoyancy`."""

from typing import Annotated

from drillcalc.cli.calc.inputs import CalcOutput, Inputs, Text, option
from drillcalc.cli.calc.options import Mud
from drillcalc.report.calc.buoyancy import buoyancy_document
from drillcalc.studies.calc.buoyancy import (
    COLLAR_LENGTH,
    INCLINATION,
    LINEAR_MASS,
    SAFETY_FACTOR,
    buoyancy,
)
from drillcalc.studies.calc.values import WEIGHT_ON_BIT
from drillcalc.well.models.values import DIAMETER, MUD_DENSITY


def command(
    *,
    mud: Mud = None,
    collar_weight: Annotated[Text, option(LINEAR_MASS, "The collars' weight in air.")] = None,
    od: Annotated[Text, option(DIAMETER, "With --id, in place of --collar-weight.")] = None,
    bore: Annotated[Text, option(DIAMETER, "The collars' bore.", "--id")] = None,
    length: Annotated[Text, option(COLLAR_LENGTH, "Length of the collars.")] = None,
    wob: Annotated[Text, option(WEIGHT_ON_BIT, "Weight on bit wanted.")] = None,
    inclination: Annotated[Text, option(INCLINATION, "Of the hole. Default: vertical.")] = None,
    safety_factor: Annotated[
        Text, option(SAFETY_FACTOR, "Collar weight over weight on bit, such as 1.15. Default: 1.")
    ] = None,
    output: CalcOutput,
) -> None:
    """Buoyed weight, weight on bit and the neutral point.

    Give --length for the weight available, --wob for the collars needed, or both.

    \b
    Example: drillcalc calc buoyancy --mud 9.5 --collar-weight 144 --length 450 --wob 45
    """
    read = Inputs(output)
    result = read.solve(
        buoyancy,
        mud_density=read.required("--mud", mud, MUD_DENSITY),
        linear_mass=read.optional("--collar-weight", collar_weight, LINEAR_MASS),
        outer_diameter=read.optional("--od", od, DIAMETER),
        inner_diameter=read.optional("--id", bore, DIAMETER),
        length=read.optional("--length", length, COLLAR_LENGTH),
        wob=read.optional("--wob", wob, WEIGHT_ON_BIT),
        inclination=read.optional("--inclination", inclination, INCLINATION),
        safety_factor=read.optional("--safety-factor", safety_factor, SAFETY_FACTOR),
    )
    output.emit(buoyancy_document(result))
