"""What the judge found: each limit's outcome, and the verdict on them all."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Annotated, Any, Literal

import numpy as np

from drillcalc.limits.limit import Limit
from drillcalc.messages import Caution, Note
from drillcalc.numerics.arrays import Mask, array, divide
from drillcalc.numerics.memo import cached_property
from drillcalc.results import Density, Depth, Result, record

Verdict = Literal["good", "marginal", "broken", "unchecked"]
_WORST_FIRST: tuple[Verdict, ...] = ("broken", "marginal", "good")


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    """The verdict on several limits or cases. It is `unchecked` only if they all are.

    >>> worst_verdict(["good", "unchecked"]), worst_verdict([])
    ('good', 'unchecked')
    """
    found = set(verdicts)
    return next((verdict for verdict in _WORST_FIRST if verdict in found), "unchecked")


@dataclass(frozen=True, slots=True)
class Outcome:
    """One limit where it is tightest. `limit` and `margin` count the user's safety margin."""

    name: str
    verdict: Verdict
    subject: str
    quantity: str
    value: Annotated[float, "quantity"]
    limit: Annotated[float, "quantity"]
    margin: Annotated[float, "quantity"]
    depth: Depth | None


@dataclass(frozen=True, slots=True)
class Unchecked:
    """A limit that the file lacks the data for."""

    name: str
    reason: str


@record
class Margin:
    """How far the well is from a formation's pressure where it is closest; negative when past it.

    `verdict` counts the user's `safety_margin` too.
    """

    md: Depth
    value: Density
    limit: Density
    margin: Density
    safety_margin: Density = 0.0
    verdict: Verdict = "unchecked"


@record
class Margins:
    """The highest pressure below fracture, and the lowest above pore and collapse."""

    fracture: Margin | None = None
    pore: Margin | None = None
    collapse: Margin | None = None


@record(kw_only=True)
class Judged(Result):
    """A result with the judge's verdict on it."""

    verdict: Verdict
    limits_broken: tuple[str, ...]
    limits: tuple[Outcome, ...]
    unchecked: tuple[Unchecked, ...]

    def verdict_on(self, name: str) -> Verdict:
        return worst_verdict(each.verdict for each in self.limits if each.name == name)


@dataclass(frozen=True, eq=False, repr=False)
class Findings:
    """The limits of a single case, and by name, the data that each of the others lacks.

    A limit whose data is lacking may be tried all the same. It can then break, but never pass.
    """

    limits: tuple[Limit, ...] = ()
    lacking: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[Note, ...] = ()

    def __add__(self, other: "Findings") -> "Findings":
        lacking = {**self.lacking, **other.lacking, **self.lacking}  # the first reason stands
        return Findings(self.limits + other.limits, lacking, self.notes + other.notes)

    @cached_property
    def _crossed(self) -> list[Limit]:
        return [limit for limit in self.limits if limit.broken]

    @cached_property
    def broken(self) -> list[Limit]:
        return [limit for limit in self._crossed if not limit.advisory]

    @cached_property
    def marginal(self) -> list[Limit]:
        """The advisory limits that are crossed, but for any that say less than a broken one."""
        said = {(limit.name, limit.subject) for limit in self.broken}
        return [each for each in self._crossed if (each.name, each.subject) not in said]

    @cached_property
    def verdicts(self) -> dict[str, Verdict]:
        """By name, for each limit that was tried. Following advice is no pass on its own."""
        found: dict[str, Verdict] = {
            limit.name: "unchecked" if limit.name in self.lacking else "good"
            for limit in self.limits
            if not limit.advisory
        }
        found.update((limit.name, "marginal") for limit in self.marginal)
        found.update((limit.name, "broken") for limit in self.broken)
        return found

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(self.verdicts.values())

    def named(self, *verdicts: Verdict) -> tuple[str, ...]:
        """The names of the limits that have one of these verdicts."""
        return tuple(name for name, verdict in self.verdicts.items() if verdict in verdicts)

    @property
    def unchecked(self) -> tuple[Unchecked, ...]:
        failed = self.named("broken")
        return tuple(Unchecked(*item) for item in self.lacking.items() if item[0] not in failed)

    def warnings(self) -> Iterator[Caution]:
        """The broken limits, then the marginal ones."""
        return (limit.breach() for limit in (*self.broken, *self.marginal))

    def _tightest(self, name: str) -> Limit:
        """Of the limits of one name, the one that decides its verdict."""
        deciding = {"broken": self.broken, "marginal": self.marginal}
        among = [
            each for each in deciding.get(self.verdicts[name], self.limits) if each.name == name
        ]
        if len(among) == 1:
            return among[0]
        return min(among, key=lambda each: float(divide(each.margin, np.abs(each.bound), np.inf)))

    def outcomes(self) -> Iterator[Outcome]:
        for name, verdict in self.verdicts.items():
            limit = self._tightest(name)
            yield Outcome(
                name=name,
                verdict=verdict,
                subject=limit.subject,
                quantity=limit.quantity,
                value=float(limit.value),
                limit=float(limit.allowed),
                margin=float(limit.margin),
                depth=None if limit.md is None else float(limit.md),
            )

    def margin(self, name: str) -> Margin | None:
        """Of one of the open hole's limits; None if it was not tried."""
        if name not in self.verdicts:
            return None
        limit = self._tightest(name)
        md, value, bound = array([limit.md, limit.value, limit.bound]).tolist()
        return Margin(
            md=md,
            value=value,
            limit=bound,
            margin=float(limit.clearance),
            safety_margin=limit.safety_margin,
            verdict=self.verdicts[name],
        )

    def margins(self) -> Margins:
        return Margins(*map(self.margin, ("fracture", "pore", "collapse")))

    def fields(self) -> dict[str, Any]:
        """The fields that `Judged` adds to a result."""
        return {
            "verdict": self.verdict,
            "limits_broken": self.named("broken"),
            "limits": tuple(self.outcomes()),
            "unchecked": self.unchecked,
        }


def tightest_case(limit: Limit) -> Limit:
    """A limit over an array of cases, in the one case where it is tightest."""
    margin = limit.margin
    case = np.unravel_index(np.argmin(margin), margin.shape)

    def there(values: Any) -> Any:
        return None if values is None else np.broadcast_to(values, margin.shape)[case]

    return replace(limit, value=there(limit.value), bound=there(limit.bound), md=there(limit.md))


def broken_by_case(limits: Iterable[Limit], cases: int) -> list[tuple[str, ...]]:
    """For each case along one axis, the names of those limits that are crossed."""
    crossed: dict[str, Mask] = {}
    for limit in limits:
        crossed[limit.name] = crossed.get(limit.name, False) | limit.broken
    # Each case's set of names is the bits of a number, so that each set is built only once.
    codes = sum((mask << bit for bit, mask in enumerate(crossed.values())), np.zeros(cases, int))
    names = {
        code: tuple(name for bit, name in enumerate(crossed) if code >> bit & 1)
        for code in set(codes.tolist())
    }
    return [names[code] for code in codes.tolist()]
