"""What was asked for, checked and turned into a search and into the aims of the design."""

from drillcalc.limits.nozzles import (
    DEFAULT_MIN_NOZZLE,
    default_hsi,
    default_max_loss,
    large_enough,
)
from drillcalc.physics.nozzle_sets import STOCK_SIZES, Nozzles, bicenter_sets, even_sets
from drillcalc.results import Hsi, Pressure, record
from drillcalc.solver import next_run
from drillcalc.solver.cells import build_cells
from drillcalc.solver.open_hole import open_hole
from drillcalc.studies.optimize.ideal import Envelope
from drillcalc.studies.optimize.parasitic import Circuit, fit_pump_test
from drillcalc.well.errors import option_error
from drillcalc.well.models.bit import MOST_NOZZLES, Bit
from drillcalc.well.models.well import Well

USUAL_PORTS = 3  # of a roller cone or a reamer
_USUAL_PDC_PORTS = 6


@record(kw_only=True)
class Aims:
    """What the recommended design aims for, with our defaults where the file is silent.

    `inferred_from` is None where `bit.type` is given. A PDC bit aims for an HSI from `min_hsi` to
    `max_hsi`.
    """

    bit_type: str
    inferred_from: str | None
    min_hsi: Hsi | None
    max_hsi: Hsi | None
    min_nozzle: float
    max_bit_loss: Pressure | None


def build_envelope(well: Well, design: Well) -> Envelope:
    """For `design`, which is the well at the end of the next run. A pump test is of `well`."""
    cells, bit, reamer, pumps = build_cells(design), design.bit, well.reamer, well.pumps
    if bit is None:
        raise well.refusal(("bit",), "is missing", "nozzles can be chosen only for a `bit:`")
    if pumps.max_pressure is None:
        fix = "add the highest standpipe pressure that the rig may run; the optimum depends on it"
        raise well.refusal(("pumps", "max_pressure"), "is missing", fix)
    if well.limits.pressure_margin >= pumps.max_pressure:
        fix = "give how far to stay below the limit, not the limit itself"
        raise well.refusal(("limits", "pressure_margin"), "leaves no pump pressure", fix)
    next_run.require_clearance(cells.grid)
    share = 0.0
    if reamer and reamer.area:
        key = ("string", [bool(part.reamer) for part in well.string].index(True), "reamer")
        if reamer.size <= bit.size:
            fix = "give the size of the hole that it opens"
            raise well.refusal((*key, "size"), "is not above the bit's size", fix)
        if bit.pilot_nozzles:
            cause = "a bicenter bit and a reamer cannot both be balanced"
            raise well.refusal(key, cause, "remove the reamer's nozzles or `bit.pilot_nozzles`")
        share = 1 - (bit.size / reamer.size) ** 2  # API RP 13D 10.3.3
    fit = fit_pump_test(well, cells) if len({each.flow_rate for each in pumps.test}) > 1 else None
    circuit = Circuit(cells, open_hole(cells.grid), fit, share)
    return Envelope(circuit, bit, pumps.max_pressure - well.limits.pressure_margin, pumps.max_power)


def port_count(bit: Bit, count: int | None) -> int:
    """The `count` asked for, or else the present bit's, or else the usual one."""
    usual = _USUAL_PDC_PORTS if bit.type == "pdc" else USUAL_PORTS
    return (len(bit.nozzles) or usual) if count is None else count


def bit_sets(well: Well, bit: Bit, *, ports: int, blank: bool, stock: Nozzles) -> list[Nozzles]:
    """The sets that the bit can take from the `stock`, or from every size, by rising area."""
    pilot, fewest = bit.pilot_nozzles or 0, 1 + blank + (bit.pilot_nozzles or 0)
    if blank and pilot:
        raise option_error("--blank", "is for roller cones, not a bicenter bit", "leave it out")
    if ports not in range(fewest, MOST_NOZZLES + 1):
        cause = f"this bit takes {fewest} to {MOST_NOZZLES} ports, not {ports}"
        raise option_error("--count", cause, "give the bit's number of nozzle ports")
    if not all(2 <= size <= 64 for size in stock):
        raise option_error(
            "--inventory", "sizes must be from 2 to 64", "give them in 32nds of an inch"
        )
    fitted = int(ports) - blank
    if 0 < len(stock) < fitted:
        cause = f"holds {len(stock)}, and the bit takes {fitted} nozzles"
        fix = "write how many there are of each size, like 4x12 + 6x14"
        if stock is bit.inventory:
            raise well.refusal(("bit", "inventory"), cause, fix)
        raise option_error("--inventory", cause, fix)
    usable = _usable(well, bit, stock, fitted)
    return bicenter_sets(pilot, fitted - pilot, usable) if pilot else even_sets(fitted, usable)


def reamer_sets(well: Well, bit: Bit) -> list[Nozzles]:
    """The sets for a reamer that has nozzles. What must pass through the bit passes these too."""
    if not (well.reamer and well.reamer.area):
        return []
    ports = len(well.reamer.nozzles) or USUAL_PORTS
    return even_sets(ports, _usable(well, bit, (), ports))


def _usable(well: Well, bit: Bit, stock: Nozzles, ports: int) -> list[float]:
    usable = large_enough(stock or [*STOCK_SIZES] * ports, bit.min_nozzle)
    if len(usable) < ports:
        cause = f"leaves {len(usable)} of the nozzles in stock, and {ports} are needed"
        fix = "lower it, or add larger nozzles to the inventory"
        raise well.refusal(("bit", "min_nozzle"), cause, fix)
    return usable


def design_aims(well: Well, bit: Bit, *, ports: int, blank: bool, hsi: float | None) -> Aims:
    """`hsi` (W/m²) is the user's target for a PDC bit."""
    bit_type, clue = (bit.type, None) if bit.type else _infer_type(bit, ports, blank, hsi)
    band = (hsi, hsi) if hsi else default_hsi(well)
    return Aims(
        bit_type=bit_type,
        inferred_from=clue,
        min_hsi=band[0] if bit_type == "pdc" else None,
        max_hsi=band[1] if bit_type == "pdc" else None,
        min_nozzle=bit.min_nozzle or DEFAULT_MIN_NOZZLE,
        max_bit_loss=bit.max_loss or default_max_loss(well),
    )


def _infer_type(bit: Bit, ports: int, blank: bool, hsi: float | None) -> tuple[str, str]:
    if blank:
        return "roller-cone", "a port is blanked"
    if bit.pilot_nozzles:
        return "pdc", "it is bicenter"
    if ports <= USUAL_PORTS and hsi:
        return "pdc", "you gave a target HSI"
    clue = f"it has {ports} nozzle port{'s' * (ports != 1)}"
    return "pdc" if ports > USUAL_PORTS else "roller-cone", clue
