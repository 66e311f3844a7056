"""One published or derived number beside ours."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Literal

# What a case is compared with: the printed number, our correction of it, or our own derivation.
Basis = Literal["printed", "corrected", "derived"]


class CaseSource(StrEnum):
    """Where a case comes from."""

    API = "API RP 13D (committee draft)"
    RABIA = "Rabia"
    BECK_NUSS_DUNN = "Beck, Nuss and Dunn's method"
    ALMAHDAWI = "Almahdawi"
    MOORE = "Moore, air drilling"
    HOLMES_SWIFT = "Holmes and Swift"
    COURSE = "Worked course examples"
    FORGE = "Utah FORGE 16B(78)-32"
    CLOSED_FORM = "Closed-form solutions"


@dataclass(frozen=True)
class Case:
    """Values are in the publication's own `unit`.

    `recomputed` is our own independent calculation, and `derivation` shows it. It is what ours must
    meet where the publication prints no number (`published` is None) or a wrong one (`reason` says
    why). The tolerance is the larger of `relative` (a fraction) and `absolute`.
    """

    name: str
    unit: str
    published: float | None
    ours: float
    relative: float = 0.0
    absolute: float = 0.0
    recomputed: float | None = None
    reason: str = ""
    derivation: str = ""
    source: str = ""

    @property
    def basis(self) -> Basis:
        if self.recomputed is None:
            return "printed"
        return "derived" if self.published is None else "corrected"

    @property
    def expected(self) -> float:
        expected = self.published if self.recomputed is None else self.recomputed
        if expected is None:
            raise ValueError(f"{self.name} has nothing to be compared with")
        return expected

    @property
    def tolerance(self) -> float:
        return max(self.relative * abs(self.expected), self.absolute)

    @property
    def passes(self) -> bool:
        return bool(abs(self.ours - self.expected) <= self.tolerance)


def cited(source: CaseSource, *groups: Iterable[Case]) -> Iterator[Case]:
    """The cases of every group, marked as coming from `source`."""
    return (replace(case, source=source.value) for group in groups for case in group)


def derived(
    name: str, unit: str, ours: float, *, value: float, relative: float, derivation: str
) -> Case:
    """A case with no printed number: `ours` must be within `relative` of our own `value`."""
    return Case(name, unit, None, ours, relative=relative, recomputed=value, derivation=derivation)
