"""Viscometer speeds, readings and gels, as mud reports write them."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainValidator

from drillcalc.physics.fits import Rheogram
from drillcalc.units import DIAL_DEGREE, MINUTE, SHEAR_RATE_PER_RPM
from drillcalc.well.measures import BadValue
from drillcalc.well.models.base import Block, Fault, checked, scalar
from drillcalc.well.models.values import VISCOMETER_SPEED, Dial
from drillcalc.well.source import Scalar

# The speeds (r/min) of the usual viscometers, by how many they have.
STANDARD_SPEEDS = {
    2: ("600", "300"),
    6: ("600", "300", "200", "100", "6", "3"),
    8: ("600", "300", "200", "100", "60", "30", "6", "3"),
}
_RESTS = ("10s", "10min", "30min")
_UNIT = r"(?i)\s*(pa|lb[sf]?/100 ?(?:ft[²2]|ft\^2|sq ?ft))(?![a-z])"


def read_speed(value: object) -> float:
    """A viscometer speed in r/min, written as 600, R600 or θ600."""
    return _speed(scalar(value))


@lru_cache(maxsize=64)
def _speed(typed: str) -> float:
    text = typed.lower().replace("_", " ").lstrip("rθ")
    return round(VISCOMETER_SPEED.read(text, "field").value * MINUTE, 6)


def as_rheogram(readings: dict[float, float]) -> Rheogram:
    """Dial readings (r/min: degrees) as stresses (Pa) by shear rate (1/s)."""
    return {speed * SHEAR_RATE_PER_RPM: dial * DIAL_DEGREE for speed, dial in readings.items()}


def rising(readings: dict[float, float]) -> Iterator[Fault]:
    """What is wrong with a set of readings: too few, or not rising with speed."""
    if len(readings) < 2:
        fix = "give two or more, best at 600, 300, 6 and 3 r/min; or give `pv` and `yp`"
        yield Fault((), "has too few readings", fix)
    pairs = list(pairwise(sorted(readings.items())))
    if len(pairs) > 1 and all(low > high for (_, low), (_, high) in pairs):
        fix = "list the reading at 600 r/min first, such as 52/34/27/19/8/7"
        yield Fault((), "the readings are in reverse order", fix)
        return
    for (slow, low), (fast, high) in pairs:
        if low > high or (low == high and fast == 600):
            cause = f"R{slow:g} ({low:g}) is not below R{fast:g} ({high:g})"
            yield Fault((f"{slow:g}",), cause, "readings rise with speed: are these two swapped?")


def _in_a_row(value: object) -> list[Any] | None:
    """The entries of `8/14/18` or `[8, 14, 18]`; None for anything else."""
    if isinstance(value, str) and value.strip():
        # One comma between digits may be a decimal comma.
        commas = "|," if value.count(",") > 1 and not re.search(r"[/;\s-]", value.strip()) else ""
        units = {unit.lower() for unit in re.findall(_UNIT, value)}
        # One unit, after the last number or after each, applies to all.
        unit = units.pop() if len(units) == 1 else ""
        numbers = (re.sub(_UNIT, "", value) if unit else value).strip()
        parts = re.split(rf"\s*[/;]\s*|(?<=\d)\s*-\s*|,?\s+{commas}", numbers)
        return [Scalar.at(getattr(value, "key", ()), f"{part} {unit}".strip()) for part in parts]
    return value if isinstance(value, list) else None


def _by_speed(value: object) -> object:
    if (dials := _in_a_row(value)) is None:
        return value
    if len(dials) not in STANDARD_SPEEDS:
        raise BadValue(
            f"has {len(dials)} readings, and it is not clear at which speeds",
            "give six, at 600/300/200/100/6/3 r/min; or name them: {600: 52, 300: 34, 6: 8, 3: 7}",
        )
    return dict(zip(STANDARD_SPEEDS[len(dials)], dials, strict=True))


def _by_rest(value: object) -> object:
    if (gels := _in_a_row(value)) is None:
        return value
    if len(gels) not in (2, 3):
        fix = "write those at 10 s, 10 min and perhaps 30 min, like 8/14/18; or {10min: 14}"
        raise BadValue("must be two or three gel strengths", fix)
    return dict(zip(_RESTS, gels, strict=False))


def with_keys(name: str, value: object) -> object:
    """`readings` or `gels` that were typed in a row, as a block of keys. Raises `BadValue`.

    The value of a key with any other `name` is returned as it is.
    """
    return _by_speed(value) if name == "readings" else _by_rest(value) if name == "gels" else value


class Gels(Block):
    """Gel strengths in dial degrees."""

    after_10_seconds: Dial | None = Field(None, alias="10s")
    after_10_minutes: Dial | None = Field(None, alias="10min")
    after_30_minutes: Dial | None = Field(None, alias="30min")


_Speed = Annotated[float, PlainValidator(read_speed, json_schema_input_type=str)]
_InARow = str | list[float]
Readings = Annotated[
    dict[_Speed, Dial],
    checked(rising),
    BeforeValidator(_by_speed, json_schema_input_type=dict[str, float | str] | _InARow),
]
GelStrengths = Annotated[Gels, BeforeValidator(_by_rest, json_schema_input_type=Gels | _InARow)]
