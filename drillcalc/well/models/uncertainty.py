"""`uncertainty`: how well each input is known, in the forms that people write."""

import math
import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import ValidationInfo, WithJsonSchema

from drillcalc.units import CENTIPOISE, FOOT_PER_MINUTE, HOUR, INCH, POUND_PER_GALLON, PSI, unit_of
from drillcalc.well.errors import nearest, suggest
from drillcalc.well.measures import BadValue, Measure, split_number
from drillcalc.well.models.base import Context, Fault, Faults, Reader, context_of, read_flag, scalar
from drillcalc.well.models.values import MUD_DENSITY
from drillcalc.well.source import Key


class UncertainInput(NamedTuple):
    """What may be given a spread. One wider than `widest` (SI) is refused."""

    label: str
    quantity: str
    widest: float


_WINDOW = 5 * POUND_PER_GALLON
INPUTS = {
    "mud_weight": UncertainInput("mud weight", "density", 3 * POUND_PER_GALLON),
    "readings": UncertainInput("dial readings", "dial", 30.0),
    "pv": UncertainInput("PV", "viscosity", 100 * CENTIPOISE),
    "yp": UncertainInput("YP", "dial", 100.0),
    "yield_stress": UncertainInput("yield stress", "dial", 100.0),
    "gels": UncertainInput("gels", "dial", 100.0),
    "temperature": UncertainInput("temperature", "temperature", 100.0),
    "flow_rate": UncertainInput("flow rate", "flow_rate", 0.06),
    "back_pressure": UncertainInput("back pressure", "pressure", 2000 * PSI),
    "washout": UncertainInput("washout", "percent", 3.0),
    "hole_size": UncertainInput("hole size", "diameter", 12 * INCH),
    "tool_joints": UncertainInput("tool joint bore", "diameter", 2 * INCH),
    "tool_losses": UncertainInput("tool loss", "pressure", 3000 * PSI),
    "motor_load": UncertainInput("motor load", "pressure", 3000 * PSI),
    "discharge_coefficient": UncertainInput("nozzle coefficient", "ratio", 0.4),
    "tfa": UncertainInput("nozzle area", "area", 2 * INCH**2),
    "rop": UncertainInput("ROP", "rop", 300 / HOUR),
    "cutting_size": UncertainInput("cutting size", "diameter", INCH),
    "cutting_density": UncertainInput("cutting density", "density", 1500.0),
    "string_friction": UncertainInput("string friction", "ratio", 1.0),
    "annulus_friction": UncertainInput("annular friction", "ratio", 1.0),
    "trip_speed": UncertainInput("trip speed", "velocity", 300 * FOOT_PER_MINUTE),
    "pore": UncertainInput("pore pressure", "density", _WINDOW),
    "fracture": UncertainInput("fracture pressure", "density", _WINDOW),
    "collapse": UncertainInput("collapse pressure", "density", _WINDOW),
}
# The well file's own key comes first.
_OTHER_NAMES = {
    "mud_weight": "mud.density density mud_density mw",
    "readings": "mud.readings dial_readings rheology",
    "pv": "mud.pv plastic_viscosity",
    "yp": "mud.yp yield_point",
    "yield_stress": "mud.yield_stress lsyp",
    "gels": "mud.gels gel",
    "temperature": "temperature.bottomhole",
    "flow_rate": "pumps.flow_rate flow",
    "back_pressure": "returns.back_pressure",
    "washout": "hole.washout",
    "hole_size": "hole.id hole_diameter",
    "tool_joints": "string.tool_joints.id string.tool_joints",
    "tool_losses": "string.tool.loss string.motor.loss tool_loss tools",
    "motor_load": "string.motor.operating_loss",
    "discharge_coefficient": "bit.discharge_coefficient nozzle_coefficient cd",
    "tfa": "bit.tfa nozzle_area",
    "rop": "drilling.rop",
    "cutting_size": "cuttings.diameter cuttings",
    "cutting_density": "cuttings.density",
    "string_friction": "calibration.string_friction friction method",
    "annulus_friction": "calibration.annulus_friction friction method",
    "trip_speed": "trip.speed",
    "pore": "formation.pore pore_pressure",
    "fracture": "formation.fracture fracture_pressure fracture_gradient",
    "collapse": "formation.collapse collapse_pressure",
}
_SPELLINGS = {name: [name, *others.split()] for name, others in _OTHER_NAMES.items()}
_NAMES = {
    word: [name for name in INPUTS if word in _SPELLINGS[name]]
    for words in _SPELLINGS.values()
    for word in words
}
_PLUS_MINUS = r"^(?:±|\+\s*/?\s*[-−])\s*"
_RANGE = r"\s+to\s+|\s*\.\.+\s*|\s+[-–]\s+|(?<=[\d%])[-–](?=[\d.]+(?![\d./]))"
_BOTH_WAYS = r"([-+][\d.][^/]*?)\s*/\s*([-+][\d.].*)"
_OFF = ("off", "none", "no", "false", "0")
_FORMS = "write it like ±0.1, +-10%, [11.9, 12.2] or [-5%, +20%]; 0 makes it certain"
_ODD_MUD_WEIGHT = 0.6 * POUND_PER_GALLON


class InputSpread(NamedTuple):
    """P10 and P90: as SI `values`, as an `offset` from the file's value, or as a `share` of it."""

    low: float
    high: float
    form: Literal["values", "offset", "share"] = "offset"
    key: Key = ()  # where it was typed

    def around(self, value: float) -> tuple[float, float]:
        """P10 and P90 of an input that has this value in the file."""
        if self.form == "values":
            return self.low, self.high
        scale = value if self.form == "share" else 1.0
        return value + self.low * scale, value + self.high * scale


class Uncertainty(NamedTuple):
    """Spreads by input, and by position in `hole` or `string` where the key gave one."""

    spreads: dict[tuple[str, int | None], InputSpread]
    defaults: bool = True


def _read_uncertainty(value: object, info: ValidationInfo) -> Uncertainty:
    if isinstance(value, str) and value.strip().lower() in _OFF:
        return Uncertainty({}, defaults=False)
    if not isinstance(value, dict):
        raise BadValue("must be a block of inputs", "write it like {mud_weight: ±0.1}, or `off`")
    spreads: dict[tuple[str, int | None], InputSpread] = {}
    faults, defaults = [], True
    for key, entry in _entries(value, ()):
        try:
            if key == ("defaults",):
                word = scalar(entry).lower()
                defaults = word not in _OFF and (word == "on" or read_flag(entry))
                continue
            names, position = _inputs_at(key)
            for name in names:
                if (name, position) in spreads:
                    raise BadValue(f"gives the spread of `{name}` again", "keep one of the two")
                spreads[name, position] = _spread(name, entry, key, context_of(info))
        except BadValue as error:
            faults.append(Fault(key, error.cause, error.fix))
    if faults:
        raise Faults(faults)
    return Uncertainty(spreads, defaults)


def _entries(block: dict[str, Any], path: Key) -> Iterator[tuple[Key, object]]:
    """Each spread with its key, whether that is written with dots or as nested blocks."""
    for name, entry in block.items():
        if isinstance(entry, dict) and entry and not entry.keys() & {"low", "high"}:
            yield from _entries(entry, (*path, name))
        else:
            yield (*path, name), entry


def _inputs_at(key: Key) -> tuple[list[str], int | None]:
    parts = re.findall(r"[^.\[\]]+", re.sub(r"[\s-]+", "_", ".".join(map(str, key)).lower()))
    positions = [int(part) for part in parts if re.fullmatch(r"[0-9]{1,4}", part)]
    word = ".".join(part for part in parts if not re.fullmatch(r"[0-9]{1,4}", part))
    if word not in _NAMES:
        above = word.rpartition(".")[0]
        close = nearest(word, [*_NAMES, "defaults"])
        fix = f"did you mean `{close}`?" if close else suggest(word, INPUTS)
        raise BadValue(
            "unknown input", f"give `low` and `high`, or {_FORMS}" if above in INPUTS else fix
        )
    if positions and not word.startswith(("hole.", "string.")):
        raise BadValue("one spread holds for all of its entries", f"write `{word}`")
    return _NAMES[word], next(iter(positions), None)


def _spread(name: str, entry: object, key: Key, context: Context) -> InputSpread:
    ends = _ends(entry)
    if len(ends) == 1:
        text = re.sub(_PLUS_MINUS, "", ends[0])
        size, is_share = _amount(name, text, "", context, is_offset=True)
        if size < 0:
            raise BadValue("a spread cannot be negative", f"for both ways, write ±{text[1:]}")
        spread = InputSpread(-size, size, "share" if is_share else "offset", key)
        if oddity := _oddity(name, text, spread, context):
            context.note(("uncertainty", *key), oddity)
    else:
        spread = _between(name, ends, key, context)
    if spread.form == "share" and (spread.low < -1 or spread.high > 10):
        raise BadValue("is too wide", "a share runs from -100% to +1000%, like [-50%, +200%]")
    if spread.form == "offset" and max(-spread.low, spread.high) > INPUTS[name].widest:
        raise BadValue("is too wide to be physical", "check its unit; for a share, add %")
    return spread


def _ends(entry: object) -> list[str]:
    """The text of a spread's one size, or of its low and its high."""
    if isinstance(entry, dict) and entry.keys() == {"low", "high"}:
        entry = [entry["low"], entry["high"]]
    if isinstance(entry, str):
        text = scalar(entry).lower()
        ends = ["0"] if text in (*_OFF, "certain") else re.split(_RANGE, text)
        if both := re.fullmatch(_BOTH_WAYS, text):
            return sorted(both.groups(), key=lambda end: end.startswith("+"))
        if len(ends) <= 2:
            return ends
    if isinstance(entry, list) and len(entry) == 2:
        return [scalar(end) for end in entry]
    raise BadValue("needs one size, or a `low` and a `high`", _FORMS)


def _between(name: str, ends: list[str], key: Key, context: Context) -> InputSpread:
    """Ends with a sign are counted from the file's value. A unit on one end holds for both."""
    is_offset = any(end.startswith(("+", "-", "−")) for end in ends)
    unit = next(filter(None, (_split(end)[1] for end in reversed(ends))), "")
    (low, is_share), (high, also) = (
        _amount(name, end, unit, context, is_offset=is_offset) for end in ends
    )
    if is_share != also:
        raise BadValue("only one end is a share", "put % on both ends, or on neither")
    if low > high:
        raise BadValue(f"its low ({ends[0]}) is above its high ({ends[1]})", "swap them")
    if is_share:
        whole = 0.0 if is_offset else 1.0
        return InputSpread(low - whole, high - whole, "share", key)
    if name == "readings" and not is_offset:
        raise BadValue("the readings have no one low and high", "write it like ±10%, or ±1")
    if name == "mud_weight" and not is_offset:
        least, most = MUD_DENSITY.possible
        if low < least or high > most:
            fix = "check its unit; for a change from the file's value, write signs: [-0.1, +0.2]"
            raise BadValue("is not possible for a mud", fix)
    return InputSpread(low, high, "offset" if is_offset else "values", key)


def _split(text: str) -> tuple[float, str]:
    try:
        numbers, spelling = split_number(text)
    except BadValue as error:
        raise BadValue(error.cause, _FORMS) from None
    if len(numbers) > 1:
        raise BadValue(f"the comma in `{text}` is ambiguous", "write it with a point, or without")
    return numbers[0], spelling


def _amount(
    name: str, text: str, other_unit: str, context: Context, *, is_offset: bool
) -> tuple[float, bool]:
    """A number in SI, and whether it is a share. A washout's % counts points, as in `hole`."""
    number, spelling = _split(text)
    spelling, quantity = spelling or other_unit, INPUTS[name].quantity.replace("percent", "ratio")
    if spelling.lower() in ("%", "percent") and name != "washout":
        if name == "temperature":
            raise BadValue("a share of a temperature has no meaning", "write it like ±10 °F")
        return number / 100, True
    measure = Measure(quantity, (0.0, math.inf))
    unit = measure.unit(spelling, context.units) if spelling else unit_of(quantity, context.units)
    return number * unit.size if is_offset else unit.to_si(number), False


def _oddity(name: str, text: str, spread: InputSpread, context: Context) -> str | None:
    """What to say of a bare size that was more likely meant in another unit."""
    (number, spelling), quantity = _split(text), INPUTS[name].quantity
    unit = unit_of(quantity, context.units).name
    read = f"was read as ±{number:g} {unit}"
    if spelling:
        return None
    if name == "mud_weight" and spread.high > _ODD_MUD_WEIGHT:
        return f"{read}, which is very wide; write its unit"
    is_fine = quantity in ("ratio", "percent", "diameter", "area") or unit in ("lbm/gal", "sg")
    if 0 < number < 0.5 and not is_fine and unit != "m³/min":
        return f"{read}; if you mean a share, write ±{100 * number:g}%"
    return None


def _schema() -> dict[str, Any]:
    spread = {"type": ["number", "string", "array", "object"]}
    keys: dict[str, Any] = {
        name: spread | {"description": f"P10 to P90 of {each.label}: {_FORMS}."}
        for name, each in INPUTS.items()
    }
    keys["defaults"] = {
        "type": ["boolean", "string"],
        "description": "With `off`, the inputs that are not listed here are certain.",
    }
    return {"type": ["object", "string"], "properties": keys}


Spreads = Annotated[Uncertainty, Reader(_read_uncertainty), WithJsonSchema(_schema())]
