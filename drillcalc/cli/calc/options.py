"""Options that several calculations share."""

from typing import Annotated

from drillcalc.cli.calc.inputs import Text, option
from drillcalc.studies.calc.values import RIG_RATE, TRIP_TIME
from drillcalc.well.models.values import BOTTOM, MUD_DENSITY

Mud = Annotated[Text, option(MUD_DENSITY, "Density of the mud in the hole. Required.")]
RigRate = Annotated[Text, option(RIG_RATE, "What the rig costs an hour; or write 24000/day.")]
TripTime = Annotated[Text, option(TRIP_TIME, "Time of a round trip.")]
TripDepth = Annotated[
    Text, option(BOTTOM, "In place of --trip-time: a trip takes 1 h per 1000 ft of this depth.")
]
