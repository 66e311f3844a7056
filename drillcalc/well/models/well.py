"""The whole well."""

from typing import Annotated, Any, Self

from pydantic import Field, PrivateAttr, ValidationInfo, field_validator

from drillcalc.messages import Assumption, Caution, Message, Note
from drillcalc.physics.methods import METHODS
from drillcalc.units import SYSTEMS, System
from drillcalc.well.errors import InputError
from drillcalc.well.measures import WellScale
from drillcalc.well.models.assembly import ORDERS, String
from drillcalc.well.models.base import (
    Block,
    Context,
    Fault,
    Resolved,
    Text,
    context_of,
    defaults_of,
    one_of,
)
from drillcalc.well.models.bit import Bit, Reamer, Shoe
from drillcalc.well.models.calibration import Calibration
from drillcalc.well.models.drilling import Cuttings, Drilling
from drillcalc.well.models.formation import Formation
from drillcalc.well.models.gas import Gas
from drillcalc.well.models.hole import Hole, HoleSection
from drillcalc.well.models.limits import Limits
from drillcalc.well.models.mud import Mud
from drillcalc.well.models.rig import Pumps, Returns, Surface
from drillcalc.well.models.schedule import PumpedFluid, Stage
from drillcalc.well.models.survey import Survey
from drillcalc.well.models.temperature import TemperatureProfile
from drillcalc.well.models.trip import Trip
from drillcalc.well.models.uncertainty import Spreads
from drillcalc.well.source import Key, Source


class Well(Block):
    """A well file, checked and in SI. Dial readings stay in degrees and nozzles in 32nds."""

    format: Annotated[int, one_of([1])] = 1
    name: Text = "Unnamed well"
    units: Annotated[System, one_of(SYSTEMS)] = "field"
    method: Annotated[str, one_of(METHODS)] = "api"
    hole: Hole
    # As typed: `string` is always top down.
    string_order: Annotated[str, one_of(ORDERS, {"bit-up": "bottom-up"})] = "top-down"
    string: String
    bit: Bit | None = None
    shoe: Shoe | None = None
    mud: Mud | None = None
    gas: Gas | None = None
    pumps: Pumps = defaults_of(Pumps)
    surface: Surface | None = None
    returns: Returns = defaults_of(Returns)
    survey: Survey = ()
    formation: Formation = ()
    temperature: TemperatureProfile | None = None
    drilling: Drilling = defaults_of(Drilling)
    cuttings: Cuttings = defaults_of(Cuttings)
    trip: Trip = defaults_of(Trip)
    limits: Limits = defaults_of(Limits)
    fluids: dict[str, PumpedFluid] = Field(default_factory=dict)
    schedule: tuple[Stage, ...] = ()
    calibration: Calibration = defaults_of(Calibration)
    uncertainty: Spreads | None = None

    _source: Source = PrivateAttr(default_factory=Source)
    _resolved: Resolved = PrivateAttr(default_factory=Resolved)

    @field_validator("*")
    @classmethod
    def _remember(cls, value: Any, info: ValidationInfo) -> Any:
        """Keep sound blocks, so that checks across them run even when another is refused."""
        context_of(info).valid_blocks[str(info.field_name)] = value
        return value

    @property
    def source(self) -> Source:
        """The text that this well was read from, with its files and warnings."""
        return self._source

    @property
    def assumptions(self) -> list[Assumption]:
        """What loading took from the catalogue, or chose, where the file did not say."""
        return list(self._resolved.assumptions.values())

    @property
    def notes(self) -> list[Note]:
        """What every study says of the file: its odd values, and its `assumptions`."""
        return [*(Caution("{}", oddity) for oddity in self.source.oddities), *self.assumptions]

    @property
    def scale(self) -> WellScale:
        """What the file's numbers and a command's options are judged against."""
        section = self.sections_above(self.bit_depth)[-1]
        size = self.bit.size if self.bit and section.kind != "open" else section.id
        return WellScale(size, has_bit=self.bit is not None)

    def resolve(self, context: Context) -> None:
        if self.mud and self.mud.type == "clear" and not self.given("method"):
            self.fill(method="newtonian")

    def with_source(self, source: Source, resolved: Resolved) -> Self:
        """This well, which now remembers its `source` and what loading `resolved`."""
        self._source, self._resolved = source, resolved
        return self

    def refusal(self, key: Key, cause: Message | str, fix: Message | str) -> InputError:
        """The error at `key` of the file, with `cause` and `fix`, for a study to raise."""
        fault = self._resolved.as_typed(Fault(key, cause, fix))
        return InputError(fault.located(self.source, self.units))

    def typed_position(self, block: str, position: int) -> int:
        """Where an entry of `hole` or `string` stands in the list as it was typed."""
        origin = self._resolved.origins.get((block, position))
        return int(origin[1]) if isinstance(origin, tuple) else position

    def require_mud(self) -> Mud:
        """The mud. Raises `InputError` for a well that is drilled with gas."""
        if self.mud is None:
            raise self.refusal(("gas",), "this well is drilled with gas", "run `drillcalc air`")
        return self.mud

    @property
    def reamer(self) -> Reamer | None:
        """The string's reamer, if it has one."""
        return next((component.reamer for component in self.string if component.reamer), None)

    @property
    def can_circulate(self) -> bool:
        """Whether the file says how mud leaves the string: by a shoe, or by the bit's nozzles."""
        return bool(self.shoe or (self.bit and self.bit.area))

    @property
    def total_depth(self) -> float:
        """Measured depth (m) of the bottom of the hole."""
        return self.hole[-1].to

    @property
    def bit_depth(self) -> float:
        """Measured depth of the end of the string."""
        end = self.bit or self.shoe
        return min(end.depth, self.total_depth) if end and end.depth else self.total_depth

    @property
    def sea(self) -> HoleSection | None:
        """The open water of a well that has no riser, whose returns leave at the seabed."""
        return self.hole[0] if self.hole[0].kind == "sea" else None

    @property
    def seabed_depth(self) -> float:
        """Measured depth of the bottom of the sea or of the riser; zero on land."""
        return self.sea.to if self.sea else self.riser_depth

    @property
    def riser_depth(self) -> float:
        """Measured depth of the bottom of the riser; zero on land and in open sea."""
        return max((section.to for section in self.hole if section.kind == "riser"), default=0.0)

    @property
    def shoe_depth(self) -> float:
        """Measured depth at which open hole begins: the shoe or the seabed; else total depth."""
        return max((section.to for section in self.hole if section.kind != "open"), default=0.0)

    @property
    def string_lengths(self) -> list[float]:
        """Each component's length, with the one that has none filling to the bit."""
        fill = self.bit_depth - sum(component.length or 0.0 for component in self.string)
        return [component.length or max(fill, 0.0) for component in self.string]

    def sections_above(self, depth: float) -> list[HoleSection]:
        """The hole sections that begin above a measured depth; always at least the first."""
        count = 1 + sum(section.to < depth - 1e-6 for section in self.hole[:-1])
        return list(self.hole[:count])
