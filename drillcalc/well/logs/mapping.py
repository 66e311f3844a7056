"""Which column holds each channel, and in what unit. Where that is in doubt, the user is asked."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from drillcalc.units import QUANTITIES, System, Unit, unit_of
from drillcalc.well.errors import InputError, Place, Problem, option_error, suggest
from drillcalc.well.logs.channels import CHANNELS, MEASUREMENTS, Channel
from drillcalc.well.logs.times import DATE_ORDERS, is_clock
from drillcalc.well.measures import BadValue
from drillcalc.well.tables import Heading
from drillcalc.well.tables.headings import heading_unit, is_unit, plain_name

_MOST_LISTED = 40
_NEEDED = ("flow_rate", "bit_depth", "standpipe_pressure")
_VERTICAL = re.compile("tvd|vertical")


class Header(NamedTuple):
    """A log's headings, with each one's description (LAS only) and its first values."""

    place: Place
    headings: Sequence[Heading]
    descriptions: Sequence[str]
    examples: Sequence[Sequence[str]]


class Pick(NamedTuple):
    """A channel's column. Dates and clock times have no `unit`, but may have a `date_order`."""

    position: int
    unit: Unit | None
    date_order: str | None = None


class _Choice(NamedTuple):
    position: int | None = None
    unit: str = ""
    dropped: bool = False


def map_columns(header: Header, options: Iterable[str], system: System | None) -> dict[str, Pick]:
    """Each channel's column. `options` are CHANNEL=COLUMN:UNIT; `system` is for unstated units."""
    choices = dict(_read_option(option, header) for option in options)
    taken = {choice.position for choice in choices.values()}
    picks: dict[str, Pick] = {}
    questions: dict[str, BadValue] = {}
    for name, channel in CHANNELS.items():
        choice = choices.get(name, _Choice())
        if choice.dropped or (name == "date" and choices.get("time", _Choice()).dropped):
            continue
        try:
            position = choice.position
            if position is None:
                position = _recognise(channel, header, taken)
            if position is not None:
                picks[name] = _pick(channel, header, position, choice.unit, system)
            elif choice.unit:
                raise _not_found(channel, header)
        except BadValue as question:
            questions[name] = question
    for group in (("flow_rate",), ("bit_depth", "hole_depth"), MEASUREMENTS):
        if not any(name in picks or name in questions for name in group):
            questions[group[0]] = _not_found(CHANNELS[group[0]], header)
    if questions:
        place = header.place
        raise InputError(*(Problem(place, each.cause, each.fix) for each in questions.values()))
    return picks


def _read_option(option: str, header: Header) -> tuple[str, _Choice]:
    key, equals, text = (part.strip() for part in option.partition("="))
    where = f"--column {option}"
    if not (equals and text):
        fix = "write it like --column flow_rate=FLOWIN, or --column flow_rate=FLOWIN:L/min"
        raise option_error(where, "is not CHANNEL=COLUMN", fix)
    known = (
        channel.name
        for channel in CHANNELS.values()
        if any(column.rank(Heading(key)) is not None for column in channel.columns)
    )
    if (name := next(known, None)) is None:
        raise option_error(where, f"`{key}` is not a channel", suggest(key.lower(), CHANNELS))
    if text.lower() == "none":
        return name, _Choice(dropped=True)
    bracketed = re.fullmatch(r"(.*?)[\[(]([^\[(]*)[\])]", text)
    forms = [(text, ""), text.rpartition(":")[::2], *([bracketed.groups()] if bracketed else [])]
    for column, unit in forms:
        if (position := _position(column.strip(), header, where)) is not None:
            return name, _Choice(position, unit.strip())
    unit = text.removeprefix(":")
    if unit != text or is_unit(unit) or unit.lower() in DATE_ORDERS:
        return name, _Choice(unit=unit)
    raise option_error(where, "the log has no such column", f"use one of: {_listed(header)}")


def _position(column: str, header: Header, where: str) -> int | None:
    """The column of this heading, with or without its unit, or of this number from 1."""
    headings, plain = header.headings, plain_name(column)
    exact = [at for at, heading in enumerate(headings) if column and heading.text == column]
    found = exact or [
        at
        for at, heading in enumerate(headings)
        if plain
        and any(name == plain and (not unit or is_unit(unit)) for name, unit in heading.splits())
    ]
    if len(found) > 1:
        numbers = " or ".join(str(at + 1) for at in found)
        raise option_error(where, "the log has several such columns", f"give its number: {numbers}")
    if not found and column.isdecimal() and 0 < int(column[:9]) <= len(headings):
        return int(column) - 1
    return found[0] if found else None


def _recognise(channel: Channel, header: Header, taken: set[int | None]) -> int | None:
    named = [
        (at, Heading(text, heading.unit))
        for at, heading in enumerate(header.headings)
        for text in (heading.text, *header.descriptions[at : at + 1])
        if at not in taken and not _VERTICAL.search(plain_name(heading.text + text))
    ]
    tiers = [
        [at for at, heading in named if column.rank(heading) is not None]
        for column in channel.columns
    ]
    tiers.append(
        [
            at
            for at, heading in named
            if channel.has_stem(plain_name(heading.text)) and _stated_units(channel, heading)
        ]
    )
    found = sorted(set(next(filter(None, tiers), [])))
    if len(found) > 1:
        texts = [header.headings[at].text for at in found]
        cause = f"the {channel.label} could be " + " or ".join(f"`{text}`" for text in texts)
        answers = (_option(channel, header, at) for at in found)
        raise BadValue(cause, f"say which: {' or '.join(answers)}")
    return found[0] if found else None


def _stated_units(channel: Channel, heading: Heading) -> list[Unit]:
    """What the row of units says, and what the heading does, as far as they are understood."""
    quantity = channel.measure.quantity
    inline = (heading_unit(spelling, quantity) for _, spelling in reversed(list(heading.splits())))
    units = (heading_unit(heading.unit, quantity), next(filter(None, inline), None))
    return list({unit.size: unit for unit in units if unit}.values())


def _pick(channel: Channel, header: Header, at: int, asked: str, system: System | None) -> Pick:
    heading, examples = header.headings[at], header.examples[at]
    quantity, is_time = channel.measure.quantity, channel.name in ("time", "date")
    if channel.name == "date" or (is_time and any(map(is_clock, examples))):
        if asked and asked.lower() not in DATE_ORDERS:
            fix = f"give the order of its dates, {' or '.join(DATE_ORDERS)}, or nothing"
            raise BadValue(f"`{heading.text}` holds dates or times, not `{asked}`", fix)
        stated = re.search("dd.?mm|mm.?dd.?y", f"{heading.text} {heading.unit}".lower())
        return Pick(at, None, asked.lower() or (stated and {"d": "dmy", "m": "mdy"}[stated[0][0]]))
    if asked:
        return Pick(at, heading_unit(asked, quantity) or channel.measure.unit(asked, None))
    units = _stated_units(channel, heading)
    bracket = re.search(r"[\[(](.+)[\])]\W*$", heading.text)
    spelling = heading.unit.strip("[]()- ") or (bracket[1] if bracket else "")
    known = not spelling or heading_unit(spelling, quantity)
    if len(units) == 1 and (known or not heading.unit):
        return Pick(at, units[0])
    if system and not (units or spelling or is_time):
        return Pick(at, unit_of(quantity, system))
    raise _which_unit(channel, header, at, spelling, len(units) > 1)


def _which_unit(channel: Channel, header: Header, at: int, spelling: str, two: bool) -> BadValue:
    entry, is_time = QUANTITIES[channel.measure.quantity], channel.name == "time"
    doubt = f"is in `{spelling}`, no known unit of {entry.dimension}" if spelling else "has no unit"
    cause = f"`{header.headings[at].text}` ({channel.label}) {'states two units' if two else doubt}"
    if examples := header.examples[at]:
        cause += f"; it holds values such as {examples[len(examples) // 2][:20]}"
    names = ("s", "min", "h", "d") if is_time else tuple(dict.fromkeys(entry.units))
    fix = f"give {_option(channel, header, at, ':UNIT')}, with a unit such as {', '.join(names)}"
    if channel.name not in _NEEDED and (channel.name != "hole_depth"):
        fix += f"; or --column {channel.name}=none"
    if not (spelling or two or is_time):
        fix += "; or --log-units for all such columns"
    return BadValue(cause, fix)


def _not_found(channel: Channel, header: Header) -> BadValue:
    fix = f"name it, as in --column {channel.name}=COLUMN. The columns are: {_listed(header)}"
    return BadValue(f"no column is recognised as the {channel.label}", fix)


def _option(channel: Channel, header: Header, at: int, tail: str = "") -> str:
    """The option that picks this column, fit to be typed in a shell."""
    texts = [heading.text for heading in header.headings]
    is_plain = re.fullmatch(r"[\w .,()\[\]/-]{1,40}", texts[at]) and texts.count(texts[at]) == 1
    text = f"{channel.name}={texts[at] if is_plain else at + 1}{tail}"
    return f"--column {text}" if re.fullmatch(r"[\w=:./-]+", text) else f'--column "{text}"'


def _listed(header: Header) -> str:
    names = [f"`{heading.text[:40]}`" for heading in header.headings if heading.text]
    return ", ".join(names[:_MOST_LISTED]) + (", ..." if len(names) > _MOST_LISTED else "")
