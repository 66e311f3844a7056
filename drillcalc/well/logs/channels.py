"""The channels of a rig log, and the names that rigs give them."""

import math
import re
from typing import NamedTuple

from drillcalc.units import FOOT, GALLON_PER_MINUTE, PSI
from drillcalc.well.measures import Measure
from drillcalc.well.models.values import DEEPEST, FLOW_RATE, MUD_DENSITY, PRESSURE, ROP
from drillcalc.well.tables import Column

# A sensor's zero drifts, and a bit hangs above the floor, so these may be a little negative.
_DEPTH = Measure("depth", (-200 * FOOT, DEEPEST))
_FLOW = Measure("flow_rate", (-50 * GALLON_PER_MINUTE, FLOW_RATE.possible[1]))
_PRESSURE = Measure("pressure", (-200 * PSI, PRESSURE.possible[1]))
_DOWNHOLE = Measure("pressure", (PSI, 40_000 * PSI))
_TIME = Measure("seconds", (-math.inf, math.inf))


class Channel(NamedTuple):
    """Three ways to recognise a column, each tried only if the one before finds none.

    `names` are sure. `loose` names could be something else in a log that has a sure one. `stem`
    is a pattern inside a longer plain name, which counts only with a unit of the right kind.
    """

    name: str
    label: str
    measure: Measure
    names: str
    loose: str = ""
    stem: str = ""

    @property
    def columns(self) -> list[Column]:
        sure = Column(self.name, self.names.split(), self.measure)
        loose = self.loose.split()
        return [sure, Column(loose[0], loose, self.measure)] if loose else [sure]

    def has_stem(self, name: str) -> bool:
        return bool(self.stem and re.search(self.stem, name))


_CHANNELS = (
    Channel(
        "time",
        "time",
        _TIME,
        "datetime dateandtime timestamp datetimeindex timeindex datetimeutc timeutc timestamputc "
        "localtime rigtime timeofday hhmmss tim dtim",
        "elapsedtime elapsed etim utc t seconds minutes",
    ),
    Channel("date", "date", _TIME, "yyyymmdd ddmmyyyy mmddyyyy"),
    Channel(
        "bit_depth",
        "bit depth",
        _DEPTH,
        "dbtm bdep bitdep bitmd depthbit depthbitmeas deptbitm bitposition bitmeasureddepth",
        stem="bitdepth",
    ),
    Channel(
        "hole_depth",
        "hole depth",
        _DEPTH,
        "dmea hdep holedep holemd depthhole depthholemeas deptmeas totaldepth welldepth",
        "depth dept md measureddepth depthmd",
        "holedepth",
    ),
    Channel(
        "flow_rate",
        "flow rate",
        _FLOW,
        "flowin flowratein mudflowin mudflowinavg mfia mfi tflo flwi flin flowinrate pumprate "
        "pumpoutput totalpumpoutput totalflow qin",
        "flow mudflow mudflowrate pumpflow q gpm",
        "flow(rate)?in(?!dex)",
    ),
    Channel(
        "standpipe_pressure",
        "standpipe pressure",
        _PRESSURE,
        "spp sppa sppavg stpp standpipe standpipepress standpipepressureavg",
        "pumppressure pumppress ppres pump pressure",
        "standpipe",
    ),
    Channel(
        "mud_weight",
        "mud weight",
        MUD_DENSITY,
        "mwin mwti mdia mudweightin mudwtin muddensityin muddensityinavg densityin",
        "mw mudwt muddensity density",
        "mud(weight|density)in",
    ),
    Channel(
        "rop",
        "ROP",
        ROP,
        "ropa ropavg rateofpenetration penetrationrate drillrate",
        "ropi rop5 ropinst onbottomrop",
        "rateofpenetration",
    ),
    Channel(
        "ecd",
        "ECD",
        MUD_DENSITY,
        "ecdbit ecdatbit ecdarc ecdmwd ecdpwd pwdecd actecdm downholeecd measuredecd "
        "equivalentcirculatingdensity",
        stem="^(?!.*(shoe|cas|csg|calc|model|pred|min|max)).*(ecd)",
    ),
    Channel(
        "annular_pressure",
        "annular pressure",
        _DOWNHOLE,
        "annuluspressure annularpress aprs aprsarc apwd pwd anpr dhap downholepressure bhp "
        "bottomholepressure",
        stem="^(?!.*(surf|loss|drop)).*annul(us|ar)press",
    ),
    Channel("esd", "static density", MUD_DENSITY, "staticdensity equivalentstaticdensity esdpwd"),
)
CHANNELS = {channel.name: channel for channel in _CHANNELS}
COLUMNS = [column for channel in _CHANNELS for column in channel.columns]
MEASUREMENTS = ("standpipe_pressure", "ecd", "annular_pressure", "esd")
