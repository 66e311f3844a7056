"""Backing a design away from its limits, until their chances are within `limits.max_risk`."""

from dataclasses import replace

from drillcalc.limits.flow_window import with_flow_rate
from drillcalc.limits.formation import FLOORS
from drillcalc.limits.limit import limit_phrase
from drillcalc.limits.risk import margin_share, run_trials
from drillcalc.messages import Message, listed
from drillcalc.studies.optimize.recommend import Advice, recommend
from drillcalc.studies.optimize.request import Aims
from drillcalc.studies.optimize.search import Choice, Search

_MOST_ROUNDS = 8
_EXTRA = 1.02  # times a reserve, so that the rounds end inside the limit and do not creep up to it


def within_risk(advice: Advice, search: Search, aims: Aims, *, own_target: bool) -> Advice:
    """The `advice` of a `search`, made again with a reserve on each limit that is too likely.

    Where no design has such reserves, it is the last one tried, which the judge then refuses.
    """
    reserves: dict[str, float] = {}
    for _ in range(_MOST_ROUNDS):
        if not (more := _needed_reserves(search, advice)):
            break
        circuit = replace(search.circuit, reserves=reserves | more)
        tighter = replace(search, envelope=replace(search.envelope, circuit=circuit))
        if not tighter.usable.is_open.any():
            break
        reserves, advice = reserves | more, recommend(tighter, aims, own_target=own_target)
    if not reserves:
        return advice
    reason = Message(
        "{} It leaves a margin on {}, to keep the risk at {:g}% or less.",
        advice.reason,
        listed([limit_phrase(name) for name in reserves]),
        100 * (search.circuit.cells.well.limits.max_risk or 0.0),
    )
    return advice._replace(reason=reason, reserved=tuple(reserves))


def _needed_reserves(search: Search, advice: Advice) -> dict[str, float]:
    """About what margin, as a share of its bound, each limit that is too likely to break needs."""
    choice = Choice(advice.case, advice.design.flow_rate)
    lacking = run_trials(with_flow_rate(search.well(choice.case), choice.flow_rate)).shortfalls
    needed: dict[str, float] = {}
    for limit in search.circuit.limits(search.flow_of(choice)):
        # Pore and collapse pressure are tightest with the pumps off, where no design can help.
        if (lack := lacking.get(limit.name)) and limit.name not in FLOORS:
            # A spread shrinks with the value, so a little less than the shortfall will do.
            share = _EXTRA * (float(margin_share(limit)) + lack) / (1 + lack)
            needed[limit.name] = min(share, needed.get(limit.name, share))
    return needed
