"""The one design to run: the bit's own criterion, among the choices that practice allows.

The file's limits always hold. Our defaults then narrow the choice, in order: good cleaning, nozzles
that do not plug, and the loss below a motor. One that cannot be kept is missed by the least.
"""

from typing import NamedTuple

import numpy as np

from drillcalc.limits.limit import limit_phrase
from drillcalc.limits.nozzles import (
    BIT_CEILINGS,
    default_loss_limits,
    default_max_loss,
    least_likely_to_plug,
    may_plug,
)
from drillcalc.limits.safe_range import SLOWEST, SafeRange, at_least, safe_range
from drillcalc.messages import Caution, Message, Note
from drillcalc.studies.optimize.design import Recommendation
from drillcalc.studies.optimize.notes import missed_target
from drillcalc.studies.optimize.request import Aims
from drillcalc.studies.optimize.search import HSI_TOLERANCE, Choice, Search
from drillcalc.studies.optimize.textbook import ideal_for, recommendation

_NEARLY_ALL = 0.95  # of the most flow: what may be given up for a better bit


class Advice(NamedTuple):
    """The recommended design, its place in the search, why, and where it falls short of an aim."""

    design: Recommendation
    case: int
    reason: Message
    notes: tuple[Note, ...]
    reserved: tuple[str, ...] = ()  # the limits that it stays back from, for their risk


def recommend(search: Search, aims: Aims, *, own_target: bool) -> Advice:
    """For a search with a usable set. With `own_target`, the user's HSI is met exactly."""
    span = search.usable.narrowed(search.clean)
    cleans = bool(span.is_open.any())
    span = _gentle_on_the_motor(
        search, _hard_to_plug(search, aims, span if cleans else search.usable)
    )
    if not (cleans or own_target):
        span = _near_the_most_flow(search, span)
    if aims.min_hsi and aims.max_hsi:
        ranked = search.at_hsi(aims.min_hsi, aims.max_hsi, span)
        criterion, choice = "hsi", ranked[0] if own_target else _best_practice(search, ranked)
    else:
        criterion, choice = "impact-force", search.best("impact-force", span)
    on_target = criterion == "hsi" and choice.miss <= HSI_TOLERANCE
    design = recommendation(
        search,
        choice,
        span,
        criterion=criterion,
        ideal=ideal_for(search, criterion, choice, aims.min_hsi),
        limited_by=_limited_by(search, choice, span, on_target=on_target),
    )
    notes = [each.breach() for each in default_loss_limits(search.flow_of(choice)) if each.broken]
    if not cleans:
        notes.append(_cleaning_note(search, float(search.clean.lowest[choice.case])))
    if criterion == "hsi" and not on_target:
        notes.append(missed_target(aims.min_hsi, design))
    reason = _reason(search, aims, design, choice)
    return Advice(design, choice.case, reason, tuple(notes))


def _hard_to_plug(search: Search, aims: Aims, span: SafeRange) -> SafeRange:
    every = [bit + reamer for bit, reamer in zip(search.sets, search.reamers, strict=True)]
    return span.only(least_likely_to_plug(every, aims.min_nozzle, span.is_open), "nozzle-size")


def _gentle_on_the_motor(search: Search, span: SafeRange) -> SafeRange:
    if not default_max_loss(search.circuit.cells.well):
        return span
    cases = len(search.sets)
    kept = span.narrowed(safe_range(lambda rates: default_loss_limits(search.flow(rates)), cases))
    if kept.is_open.any():
        return kept
    # The least loss is at the lowest flow. A little more leaves room to round the printed rate.
    slowest = np.clip(span.lowest * 1.01, SLOWEST, search.fastest(span))
    loss = np.where(span.is_open, search.flow(slowest).bit_loss, np.inf)
    names: list[str | None] = ["max-bit-loss"] * cases
    least = SafeRange(span.lowest, slowest, span.lowest_by, names)
    return span.narrowed(least).only(loss <= loss.min() * 1.01, "max-bit-loss")


def _near_the_most_flow(search: Search, span: SafeRange) -> SafeRange:
    """Where no flow cleans well, cleaning comes before the bit, short of jets that may plug."""
    rates = search.fastest(span)
    jetting = span.is_open & ~may_plug(search.flow(rates).bit_flow_rate / search.areas)
    if not jetting.any():
        return span
    floor = _NEARLY_ALL * float(rates[jetting].max())
    return span.narrowed(SafeRange.between(floor, np.inf, rates.size, "cleaning"))


def _best_practice(search: Search, ranked: list[Choice]) -> Choice:
    """Give up a little flow for jets that do not plug, and then for nozzles of one size.

    API RP 13D advises both, in 10.1.3 and 10.4.
    """
    best = ranked[0]
    close = (
        each
        for each in ranked
        if each.miss <= best.miss and each.flow_rate >= _NEARLY_ALL * best.flow_rate
    )
    return min(
        close,
        key=lambda each: (bool(may_plug(each.jet_velocity)), len(set(search.sets[each.case])) > 1),
    )


def _limited_by(search: Search, choice: Choice, span: SafeRange, *, on_target: bool) -> str:
    """On target, what stops more flow. Otherwise, what stops smaller nozzles doing better."""
    case, smaller = choice.case, choice.case - 1
    stopped = search.flow_rate is None and choice.flow_rate == search.fastest(span)[case]
    if on_target or (choice.miss and not stopped and search.flow_rate is None):
        return (stopped and span.highest_by[case]) or "target-hsi"
    if smaller < 0:
        return "nozzle-size"
    if span.is_open[smaller]:
        capped = span.highest_by[smaller] in BIT_CEILINGS
        return span.highest_by[smaller if capped else case] or "nozzle-size"
    by_floor = search.flow_rate is None and span.highest[smaller] > 0
    return (span.lowest_by if by_floor else span.highest_by)[smaller] or "nozzle-size"


def _reason(search: Search, aims: Aims, design: Recommendation, choice: Choice) -> Message:
    fixed = " at your flow rate" * bool(search.flow_rate)
    if aims.bit_type == "roller-cone":
        aim = Message("A roller cone gets the most impact force{}", fixed)
    elif choice.miss:
        aim = Message("A PDC bit gets the HSI closest to {:hsi}{}", aims.min_hsi, fixed)
    else:
        target = Message("{}{:hsi}", "at least " * (aims.min_hsi != aims.max_hsi), aims.min_hsi)
        most = "nozzles" if fixed else "the most flow"
        aim = Message("A PDC bit gets {} for an HSI of {}{}", most, target, fixed)
    if design.limited_by == "target-hsi":
        return Message("{}.", aim)
    held = {
        "nozzle-size": "the nozzle sizes",
        "cleaning": "the flow that hole cleaning needs",
        "max-bit-loss": Message("a bit loss of {:pressure}", aims.max_bit_loss),
    }
    return Message(
        "{}. Limited by {}.", aim, held.get(design.limited_by, limit_phrase(design.limited_by))
    )


def _cleaning_note(search: Search, needed: float) -> Caution:
    if np.isinf(needed):
        return Caution("No flow rate gives good hole cleaning.")
    why = "more than your flow rate" if search.flow_rate else "which the limits do not allow"
    return Caution("Good hole cleaning needs {:flow_rate}, {}.", at_least(needed), why)
