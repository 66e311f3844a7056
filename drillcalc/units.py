"""Every conversion factor, and the unit and digits of each quantity in each system."""

import math
import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple, TypeVar, get_args

import numpy as np

System = Literal["field", "metric", "si"]
SYSTEMS: tuple[System, ...] = get_args(System)
Value = TypeVar("Value", float, np.ndarray[Any, np.dtype[np.float64]])

GRAVITY = 9.80665
MINUTE = 60.0
HOUR = 3600.0
DAY = 86400.0
MILLIMETRE = 1e-3
INCH = 0.0254
FOOT = 12 * INCH
LITRE = 1e-3
GALLON = 231 * INCH**3
BARREL = 42 * GALLON
POUND = 0.45359237
POUND_FORCE = POUND * GRAVITY
PSI = POUND_FORCE / INCH**2
BAR = 1e5
ATMOSPHERE = 101325.0
HORSEPOWER = 550 * FOOT * POUND_FORCE
BTU = 1055.05585262
CENTIPOISE = 1e-3
DEGREE = math.pi / 180
RANKINE = 5 / 9
ZERO_CELSIUS = 273.15
SPECIFIC_GRAVITY = 1000.0
POUND_PER_GALLON = POUND / GALLON
GALLON_PER_MINUTE = GALLON / MINUTE
FOOT_PER_MINUTE = FOOT / MINUTE
FOOT_PER_HOUR = FOOT / HOUR
CUBIC_FOOT_PER_MINUTE = FOOT**3 / MINUTE
POUND_PER_100_SQUARE_FEET = POUND_FORCE / (100 * FOOT**2)
NOZZLE_32ND = INCH / 32
# The standard R1-B1-F1 oilfield viscometer: stress per degree, and shear rate per r/min.
DIAL_DEGREE = 1.067 * POUND_PER_100_SQUARE_FEET
SHEAR_RATE_PER_RPM = 511 / 300

# dimension -> "printed name|other spellings" -> size in SI. Spellings match after `_plain`.
_PRESSURES = {
    "psi|psig|lbf/in2|lb/in2": PSI,
    "bar|bars|barg": BAR,
    "kPa|kpag": 1e3,
    "mbar": 100.0,
    "MPa": 1e6,
    "GPa": 1e9,
    "Pa|n/m2": 1.0,
    "kpsi|ksi": 1e3 * PSI,
    "atm": ATMOSPHERE,
    "kgf/cm²|kg/cm2": GRAVITY * 1e4,
    "lbf/ft²|psf": POUND_FORCE / FOOT**2,
}
_GRADIENTS = {
    "psi/ft": PSI / FOOT,
    "psi/100 ft": PSI / (100 * FOOT),
    "psi/1000 ft|pptf|psi/kft": PSI / (1000 * FOOT),
    "psi/m": PSI,
    "bar/m": BAR,
    "bar/10 m": BAR / 10,
    "bar/100 m": BAR / 100,
    "bar/km|bar/1000m": BAR / 1000,
    "kPa/m|mpa/km": 1e3,
    "kPa/100 m": 10.0,
    "Pa/m|kpa/km": 1.0,
}
_DENSITIES = {
    "lbm/gal|ppg|lb/gal|lbs/gal|#/gal|lbm/galus|lb/galus|ppge|lb/g|lbm/g|lbg": POUND_PER_GALLON,
    "sg": SPECIFIC_GRAVITY,
    "g/cm³|g/cc|gcc|gr/cc|gm/c3|gm/cc|g/ml|g/c3|kg/l|kg/dm3|t/m3": 1e3,
    "kg/m³|g/l|k/m3|kgm3": 1.0,
    "lbm/ft³|lb/ft3|pcf|lb/cuft|lb/f3|lbm/f3": POUND / FOOT**3,
    "lbm/bbl|lb/bbl|ppb": POUND / BARREL,
}
_STRESS_SPELLINGS = "lbf/100 ft²|lb/100ft2|lbs/100ft2|lbf/100sqft|lb/100sqft|lbf/hft2"
_DIMENSIONS: dict[str, dict[str, float]] = {
    "length": {
        "ft|feet|foot|'|f": FOOT,
        "ftUS|usft": 1200 / 3937,
        "m|metre|metres|meter|meters": 1.0,
        "in|inch|inches|\"|''": INCH,
        "mm|millimetre|millimetres|millimeter|millimeters": MILLIMETRE,
        "cm": 1e-2,
        "dm": 0.1,
        "km": 1e3,
        "µm|um|micron|microns": 1e-6,
        "1/32 in|in/32|32nds": NOZZLE_32ND,
    },
    "area": {"in²|sqin": INCH**2, "mm²": 1e-6, "cm²": 1e-4, "m²": 1.0, "ft²|sqft": FOOT**2},
    "volume": {
        "bbl|bbls|barrel|barrels": BARREL,
        "gal|galus|gallon|gallons": GALLON,
        "m³|cum": 1.0,
        "L|litre|litres|liter|liters|ltr|dm3": LITRE,
        "ft³|cuft": FOOT**3,
    },
    "density": _DENSITIES | {name: size / GRAVITY for name, size in _GRADIENTS.items()},
    "gradient": _GRADIENTS | {name: size * GRAVITY for name, size in _DENSITIES.items()},
    "flow": {
        "gal/min|gpm|usgpm|galus/min|usgal/min|gallons/min|gal/m|g/mn|gal/mn": GALLON_PER_MINUTE,
        "L/min|lpm|litres/min|liters/min|ltr/min|dm3/min|l/mn|l/m": LITRE / MINUTE,
        "L/s|lps|dm3/s": LITRE,
        "m³/min|m3/m|m3pm|m3/mn": 1 / MINUTE,
        "m³/s": 1.0,
        "m³/h": 1 / HOUR,
        "bbl/min|bpm|bbls/min|bbl/m|b/m|b/mn": BARREL / MINUTE,
        "galUK/min": 4.54609 * LITRE / MINUTE,
        "m³/d": 1 / DAY,
        "bbl/h|bph": BARREL / HOUR,
        "bbl/d|bpd": BARREL / DAY,
        "gal/h|galus/h": GALLON / HOUR,
        "L/h": LITRE / HOUR,
        "ft³/s": FOOT**3,
        "ft³/min|cf/m": CUBIC_FOOT_PER_MINUTE,
    },
    "gas flow": {
        "SCFM|scf/min|cfm|ft3/min": CUBIC_FOOT_PER_MINUTE,
        "scf/s": FOOT**3,
        "Mscf/d|mscfd|mcf/d|mcfd": 1e3 * FOOT**3 / DAY,
        "MMscf/d|mmscfd|mmcf/d|mmcfd": 1e6 * FOOT**3 / DAY,
        "sm³/min|m3/min|scmm": 1 / MINUTE,
        "sm³/h|m3/h": 1 / HOUR,
        "sm³/s|m3/s": 1.0,
    },
    "pressure": _PRESSURES,
    "absolute pressure": {"psia": PSI, "bara": BAR, "kPa abs|kpaa": 1e3, "atm": ATMOSPHERE},
    "stress": {_STRESS_SPELLINGS: POUND_PER_100_SQUARE_FEET, "Pa|n/m2": 1.0, "dyn/cm²": 0.1},
    # Held in degrees, not SI. Mud reports write a degree as 1 lbf/100 ft², and convert that to Pa.
    "dial": {
        "deg|°|degrees|dial|dega": 1.0,
        _STRESS_SPELLINGS: 1.0,
        "Pa": 1 / POUND_PER_100_SQUARE_FEET,
    },
    "consistency": {
        "lbf·sⁿ/100 ft²|lbfs^n/100ft2": POUND_PER_100_SQUARE_FEET,
        "Pa·sⁿ": 1.0,
        "eq. cP|cp": CENTIPOISE,
    },
    "viscosity": {"cP|cps|centipoise": CENTIPOISE, "mPa·s": CENTIPOISE, "Pa·s": 1.0},
    "velocity": {
        "ft/min|fpm|feet/min": FOOT_PER_MINUTE,
        "ft/s|fps": FOOT,
        "ft/h|fph|feet/h|f/h|fthr": FOOT_PER_HOUR,
        "m/min|mpm": 1 / MINUTE,
        "m/s": 1.0,
        "m/h": 1 / HOUR,
    },
    "acceleration": {"ft/s²": FOOT, "m/s²": 1.0},
    "temperature": {
        "°F|f|degf|fahrenheit": RANKINE,
        "°C|c|degc|celsius": 1.0,
        "K|kelvin|degk": 1.0,
        "°R|r|degr|rankine": RANKINE,
    },
    "temperature gradient": {
        f"°{scale}/{span}|{scale}/{span}|deg{scale}/{span}": step / length
        for scale, step in (("F", RANKINE), ("C", 1.0))
        for span, length in (
            ("ft", FOOT),
            ("100 ft", 100 * FOOT),
            ("1000 ft", 1000 * FOOT),
            ("m", 1.0),
            ("100 m", 100.0),
            ("km", 1000.0),
        )
    }
    | {"K/m": 1.0, "K/km": 1e-3},
    "force": {
        "lbf|lb|lbs": POUND_FORCE,
        "klbf|klb|klbs|kip|kips|1000lbf": 1e3 * POUND_FORCE,
        "N": 1.0,
        "daN": 10.0,
        "kN": 1e3,
        "kdaN": 1e4,
        "kgf|kg": GRAVITY,
        "tf|t|tonne|tonnes|kkgf": 1e3 * GRAVITY,
    },
    "linear mass": {"lbm/ft|lb/ft|lbs/ft|ppf|#/ft|#": POUND / FOOT, "kg/m": 1.0},
    "conductivity": {
        "Btu/h/ft/°F|btu/hr/ft/°f|btu/h/ft/f|btu/hr/ft/f|btu/h/ft/degf": BTU
        / HOUR
        / FOOT
        / RANKINE,
        "W/m/K|w/mk|w/(mk)|w/m/°c|w/m/c": 1.0,
    },
    "heat capacity": {
        "Btu/lbm/°F|btu/lb/°f|btu/lbm/f|btu/lb/f|btu/lbm/degf": BTU / POUND / RANKINE,
        "J/kg/K|j/kgk|j/(kgk)|j/kg/°c|j/kg/c": 1.0,
        "kJ/kg/K|kj/kgk|kj/(kgk)": 1e3,
    },
    "heat transfer": {
        "Btu/h/ft²/°F|btu/hr/ft2/°f|btu/h/ft2/f|btu/h/ft2/degf": BTU / HOUR / FOOT**2 / RANKINE,
        "W/m²/K|w/m2k|w/(m2k)": 1.0,
    },
    "mass flow": {"lbm/min|lb/min": POUND / MINUTE, "kg/min": 1 / MINUTE, "kg/s": 1.0},
    "power": {"hp|hhp|horsepower": HORSEPOWER, "kW": 1e3, "W": 1.0},
    "power per area": {"hp/in²|hsi|hhp/in2": HORSEPOWER / INCH**2, "W/mm²": 1e6, "kW/cm²": 1e7},
    "angle": {"deg|°|degree|degrees|dega": DEGREE, "rad|radian|radians": 1.0},
    "frequency": {
        "r/min|rpm|rev/min|rev/m|r/m|c/min|1/min": 1 / MINUTE,
        "spm|strokes/min|stk/min|stks/min|str/min|strks/min|st/min": 1 / MINUTE,
        "rev/s|c/s|hz": 1.0,
        "rad/s": 1 / (2 * math.pi),
    },
    "shear rate": {"1/s|s-1|/s": 1.0},
    "time": {
        "ms|msec": 1e-3,
        "s|sec|secs|second|seconds": 1.0,
        "min|mins|minute|minutes": MINUTE,
        "h|hr|hrs|hour|hours": HOUR,
        "d|day|days": DAY,
    },
    "per length": {"per ft|/ft": 1 / FOOT, "per m|/m": 1.0},
    "per time": {
        "per h|/h|$/h|usd/h": 1 / HOUR,
        "per day|/day|/d|$/day|$/d|usd/day|usd/d": 1 / DAY,
    },
    # A currency is a label, and is never converted.
    "money": {"|$|usd|eur|€|gbp|£|nok|cad|aud": 1.0},
    "ratio": {"|euc": 1.0, "%|percent|pct|vol%|wt%": 0.01},
}
_OFFSETS = {"°F": 459.67 * RANKINE, "°C": ZERO_CELSIUS}


class Unit(NamedTuple):
    """SI value = number × size + offset."""

    name: str
    size: float
    offset: float = 0.0

    def to_si(self, number: Value) -> Value:
        return number * self.size + self.offset

    def from_si(self, value: Value) -> Value:
        return (value - self.offset) / self.size


class Quantity(NamedTuple):
    """A kind of value, with its unit and decimal places in the field, metric and si systems.

    A negative count asks for that many significant digits.
    """

    dimension: str
    units: tuple[str, str, str]
    decimals: tuple[int, int, int]


def _everywhere(dimension: str, unit: str, decimals: int) -> Quantity:
    return Quantity(dimension, (unit, unit, unit), (decimals, decimals, decimals))


QUANTITIES = {
    "depth": Quantity("length", ("ft", "m", "m"), (0, 0, 0)),
    "length": Quantity("length", ("ft", "m", "m"), (1, 1, 1)),
    "diameter": Quantity("length", ("in", "in", "mm"), (3, 3, 1)),
    "roughness": Quantity("length", ("in", "in", "mm"), (4, 4, 3)),
    "area": Quantity("area", ("in²", "in²", "mm²"), (3, 3, 0)),
    "volume": Quantity("volume", ("bbl", "m³", "m³"), (1, 2, 2)),
    "small_volume": Quantity("volume", ("bbl", "L", "m³"), (2, 0, 3)),
    "stroke_volume": Quantity("volume", ("bbl", "L", "L"), (4, 2, 2)),
    "density": Quantity("density", ("lbm/gal", "sg", "kg/m³"), (2, 3, 0)),
    "flow_rate": Quantity("flow", ("gal/min", "L/min", "m³/min"), (0, 0, 3)),
    "gas_rate": Quantity("gas flow", ("SCFM", "sm³/min", "sm³/min"), (0, 1, 1)),
    "mass_rate": Quantity("mass flow", ("lbm/min", "kg/min", "kg/min"), (1, 1, 1)),
    "pressure": Quantity("pressure", ("psi", "bar", "kPa"), (0, 1, 0)),
    "small_pressure": Quantity("pressure", ("psi", "bar", "kPa"), (1, 2, 0)),
    "absolute_pressure": Quantity("absolute pressure", ("psia", "bara", "kPa abs"), (1, 2, 0)),
    "pressure_gradient": Quantity("gradient", ("psi/ft", "bar/m", "kPa/m"), (3, 4, 2)),
    "friction_gradient": Quantity("gradient", ("psi/1000 ft", "bar/km", "Pa/m"), (2, 2, 0)),
    "modulus": Quantity("pressure", ("psi", "GPa", "GPa"), (0, 0, 0)),
    "velocity": Quantity("velocity", ("ft/min", "m/min", "m/min"), (0, 1, 1)),
    "slip_velocity": Quantity("velocity", ("ft/min", "m/min", "m/min"), (1, 2, 2)),
    "jet_velocity": Quantity("velocity", ("ft/s", "m/s", "m/s"), (0, 1, 1)),
    "rop": Quantity("velocity", ("ft/h", "m/h", "m/h"), (1, 1, 1)),
    "acceleration": Quantity("acceleration", ("ft/s²", "m/s²", "m/s²"), (2, 2, 2)),
    "temperature": Quantity("temperature", ("°F", "°C", "°C"), (1, 1, 1)),
    "temperature_gradient": Quantity(
        "temperature gradient", ("°F/100 ft", "°C/100 m", "°C/100 m"), (2, 2, 2)
    ),
    "force": Quantity("force", ("lbf", "N", "N"), (0, 0, 0)),
    "weight": Quantity("force", ("klbf", "tf", "kN"), (1, 1, 0)),
    "linear_mass": Quantity("linear mass", ("lbm/ft", "kg/m", "kg/m"), (1, 1, 1)),
    # Where sizes are in inches, pipe is known by its weight in pounds a foot.
    "nominal_weight": Quantity("linear mass", ("lbm/ft", "lbm/ft", "kg/m"), (1, 1, 1)),
    "conductivity": Quantity("conductivity", ("Btu/h/ft/°F", "W/m/K", "W/m/K"), (2, 2, 2)),
    "heat_capacity": Quantity("heat capacity", ("Btu/lbm/°F", "J/kg/K", "J/kg/K"), (3, 0, 0)),
    "heat_transfer": Quantity("heat transfer", ("Btu/h/ft²/°F", "W/m²/K", "W/m²/K"), (1, 1, 1)),
    "power": Quantity("power", ("hp", "kW", "kW"), (0, 0, 0)),
    "hsi": _everywhere("power per area", "hp/in²", 2),
    "viscosity": Quantity("viscosity", ("cP", "cP", "mPa·s"), (1, 1, 1)),
    "stress": Quantity("stress", ("lbf/100 ft²", "Pa", "Pa"), (2, 2, 2)),
    "consistency": Quantity("consistency", ("lbf·sⁿ/100 ft²", "Pa·sⁿ", "Pa·sⁿ"), (-3, -3, -3)),
    "equivalent_viscosity": _everywhere("consistency", "eq. cP", 0),
    "dial": _everywhere("dial", "deg", 1),
    "shear_rate": _everywhere("shear rate", "1/s", 0),
    "angle": _everywhere("angle", "deg", 1),
    "rotary_speed": _everywhere("frequency", "r/min", 0),
    "stroke_rate": _everywhere("frequency", "spm", 0),
    "seconds": _everywhere("time", "s", 0),
    "minutes": _everywhere("time", "min", 0),
    "hours": _everywhere("time", "h", 1),
    "cost": _everywhere("money", "", 0),
    "cost_per_depth": Quantity("per length", ("per ft", "per m", "per m"), (2, 2, 2)),
    "cost_per_time": _everywhere("per time", "per h", 2),
    "percent": _everywhere("ratio", "%", 1),
    "small_percent": _everywhere("ratio", "%", -2),
    "ratio": _everywhere("ratio", "", 2),
    "number": _everywhere("ratio", "", -3),
    "figure": _everywhere("ratio", "", -4),
    "rough": _everywhere("ratio", "", -2),
    "count": _everywhere("ratio", "", 0),
}


@lru_cache(maxsize=256)
def _plain(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling.replace("º", "°")).lower().replace(" per ", "/")
    text = re.sub(r"[\s.·^*_]", "", text)
    return re.sub(r"/sec(ond)?", "/s", re.sub(r"/(hr|hour)$", "/h", text)).replace("minute", "min")


@cache
def _spellings(dimension: str) -> dict[str, Unit]:
    found = {}
    for names, size in _DIMENSIONS[dimension].items():
        name = names.split("|")[0]
        for spelling in names.split("|"):
            found[_plain(spelling)] = Unit(name, size, _OFFSETS.get(name, 0.0))
    return found


def find_unit(spelling: str, quantity: str) -> Unit | None:
    """The unit of `quantity` that people spell this way, if there is one."""
    return _spellings(QUANTITIES[quantity].dimension).get(_plain(spelling))


@cache
def unit_of(quantity: str, system: System) -> Unit:
    """The unit of `quantity` that bare numbers and reports use in `system`."""
    entry = QUANTITIES[quantity]
    return _spellings(entry.dimension)[_plain(entry.units[SYSTEMS.index(system)])]


def to_si(number: Value, quantity: str, system: System = "field") -> Value:
    """Convert a `number` of a `quantity`, such as "density", from the unit of a `system`.

    The systems are "field", "metric" and "si". Returns the value in SI.

    >>> round(to_si(10.0, "density"), 1)
    1198.3
    """
    return unit_of(quantity, system).to_si(number)


def from_si(value: Value, quantity: str, system: System = "field") -> Value:
    """Convert an SI `value` of a `quantity`, such as "pressure", to the unit of a `system`.

    The systems are "field", "metric" and "si". Returns the number in that unit.

    >>> round(from_si(1e5, "pressure", "metric"), 6)
    1.0
    """
    return unit_of(quantity, system).from_si(value)
