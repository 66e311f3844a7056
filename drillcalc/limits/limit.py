"""A limit: a value against its bound, with one name for scripts and one phrase for people."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from drillcalc.messages import Caution, Message
from drillcalc.numerics.arrays import Array, Mask, Values, array

_ROUNDING = 1e-9
PHRASES = {
    "fracture": "fracture pressure",
    "pore": "pore pressure",
    "collapse": "collapse pressure",
    "break-circulation": "fracture pressure when breaking circulation",
    "uncovered-hole": "the rest of the open hole",
    "surge": "fracture pressure on a trip",
    "swab-pore": "pore pressure on a trip",
    "swab-collapse": "collapse pressure on a trip",
    "pump-pressure": "pump pressure",
    "pump-power": "pump power",
    "pump-minimum-flow": "the pumps' minimum flow",
    "pump-maximum-flow": "the pumps' maximum flow",
    "tool-flow": "a tool's flow range",
    "tool-minimum-flow": "a tool's minimum flow",
    "tool-maximum-flow": "a tool's maximum flow",
    "max-back-pressure": "the highest back pressure",
    "min-back-pressure": "the choke fully open",
    "free-fall": "keeping the string full",
    "cleaning": "hole cleaning",
    "max-ecd": "your highest ECD",
    "min-annular-velocity": "your lowest annular velocity",
    "min-hsi": "your lowest HSI",
    "max-hsi": "your highest HSI",
    "min-bit-loss": "your lowest bit loss",
    "max-bit-loss": "your highest bit loss",
    "max-risk": "your highest risk",
    "moore-rate": "Moore's minimum gas rate",
    "angel-rate": "Angel's minimum gas rate",
    "solids-fraction": "the solids fraction",
    "injection-pressure": "injection pressure",
}


def limit_phrase(name: str | None) -> str:
    """A limit's name as it is said in a sentence.

    >>> limit_phrase("tool-maximum-flow")
    "a tool's maximum flow"
    """
    return PHRASES.get(name, name.replace("-", " ")) if name else ""


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Limit:
    """A value against its bound, as arrays. Along the hole, both are at the tightest `md`."""

    name: str  # one of PHRASES
    subject: str  # what the value is, to begin a sentence with
    bound_name: str
    quantity: str
    value: Array
    bound: Values
    is_ceiling: bool
    safety_margin: float = 0.0  # what the user keeps from the bound
    md: Array | None = None
    advisory: bool = False  # past it, the well is marginal and not broken
    advice: Message | str = ""  # a sentence on what to do when it is passed

    @property
    def allowed(self) -> Values:
        """The bound, drawn in by the user's margin."""
        return self.bound + (-self.safety_margin if self.is_ceiling else self.safety_margin)

    @property
    def clearance(self) -> Array:
        """What is left before the bound itself."""
        return array(self.bound - self.value if self.is_ceiling else self.value - self.bound)

    @property
    def margin(self) -> Array:
        """What is left outside the user's margin; negative where the limit is broken."""
        return self.clearance - self.safety_margin

    @property
    def broken(self) -> Mask:
        return self.margin < -_ROUNDING * np.abs(self.bound)

    @property
    def needs_flow(self) -> bool:
        """Whether more flow is the fix."""
        return self.name == "cleaning" or not self.is_ceiling

    def with_reserve(self, share: float) -> Self:
        """This limit, with its bound moved to the safe side by a share of itself."""
        return replace(self, bound=self.bound * (1 - share if self.is_ceiling else 1 + share))

    def breach(self) -> Caution:
        """For a single case, the warning that this limit is broken."""
        amount, number = f"{{:{self.quantity}}}", f"{{:{self.quantity} bare}}"
        bound = Message(f"{{}} of {amount}", self.bound_name, self.bound)
        if self.safety_margin:
            bound = Message(
                f"the limit of {amount} ({{}} {number} {{}} margin {number})",
                self.allowed,
                self.bound_name.removeprefix("the ").removesuffix(" gradient"),
                *(self.bound, "minus" if self.is_ceiling else "plus", self.safety_margin),
            )
        return Caution(
            f"{{}} {amount} is {{}} {{}}{{}}.{{}}",
            *(self.subject, self.value, "above" if self.is_ceiling else "below", bound),
            "" if self.md is None else Message(" at {:depth} MD", self.md),
            Message(" {}", self.advice) if self.advice else "",
        )
