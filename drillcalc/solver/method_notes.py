"""What a friction method assumes, and where the mud or the flow leaves its range."""

from collections.abc import Iterator

import numpy as np

from drillcalc.messages import Assumption, Caution, Message, Note, listed
from drillcalc.numerics.arrays import Array, Mask
from drillcalc.physics import textbook
from drillcalc.physics.equipment import LAST_TEXTBOOK_CASE
from drillcalc.physics.friction import BLASIUS_LIMIT
from drillcalc.solver.cells import Cells
from drillcalc.solver.channels import Channel
from drillcalc.well.models.hole import OPEN_HOLE_ROUGHNESS

_NO_STRESS = 1e-6  # Pa; less is only rounding


def method_notes(cells: Cells) -> Iterator[Note]:
    """What does not depend on the flow."""
    name, fluid = cells.well.method, cells.annulus_fluid
    if name == "newtonian":
        viscosity = textbook.newtonian_viscosity(fluid)
        by_type = not cells.well.given("method") and cells.well.require_mud().type == "clear"
        yield Assumption(
            "`newtonian`{} takes the viscosity from the 300 r/min reading: {}.",
            " (the method for `mud.type: clear`)" * by_type,
            _span("{:viscosity}", viscosity),
        )
        if _has_yield_point(cells):
            yield Caution(
                "The fluid has a yield point, which `newtonian` ignores, so annular loss and ECD "
                "can be far too low. The method is meant for water and brine{}.",
                ": pass --method api, or set `mud.type: water`" if by_type else "",
            )
    elif not cells.method.herschel_bulkley:
        yield Assumption(
            "The Bingham and power-law formulas use only the 600 and 300 r/min readings, with a "
            "degree as 1 lbf/100 ft²."
        )
    if name == "power-law" and fluid.yield_stress.max() > _NO_STRESS:
        yield Caution(
            "`power-law` has no yield stress, so it can understate laminar annular loss and ECD."
        )
    yield from _roughness_notes(cells)


def surface_case_notes(cells: Cells) -> Iterator[Note]:
    """About a surface case that the method's source lacks."""
    case = cells.well.surface.case if cells.well.surface else None
    if case and case > LAST_TEXTBOOK_CASE and not cells.method.herschel_bulkley:
        yield Assumption(
            "The textbook methods have no surface case {}: case {} is used, since the API gives "
            "both the same loss.",
            *(case, LAST_TEXTBOOK_CASE),
        )


def channel_notes(cells: Cells, *channels: Channel) -> Iterator[Note]:
    """What depends on the flow through these channels, at any array of velocities."""
    name = cells.well.method
    reynolds = _flowing(channels, [channel.friction.reynolds for channel in channels])
    if cells.method.herschel_bulkley:
        if reynolds.max(initial=0.0) > BLASIUS_LIMIT:
            yield Caution(
                "The Reynolds number reaches {:,.0f}. Above {:,.0f} the API's turbulent friction "
                "reads low: by 4% at 150,000 and 11% at 420,000, and more in rough pipe.{}",
                float(f"{reynolds.max():.2g}"),
                BLASIUS_LIMIT,
                " For water and brine, use `mud.type: clear` or `--method newtonian`."
                * (cells.well.require_mud().type != "clear"),
            )
        return
    if _flowing(channels, [_held_laminar(channel) for channel in channels]).any():
        yield Assumption(
            "Just past its transition, `{}` would give less loss than laminar flow does; the "
            "laminar loss is kept there.",
            name,
        )
    low, high = textbook.NEWTONIAN_CRITICAL, textbook.NEWTONIAN_TURBULENT
    # A mud has the stronger warning that the method does not suit it.
    suits = name == "newtonian" and not _has_yield_point(cells)
    if suits and np.any((reynolds > low) & (reynolds < high)):
        template = "`newtonian` takes flow from Re {:.0f} to {:.0f} as turbulent; it may not be, "
        yield Caution(template + "and the loss there may read high.", low, high)
    if cells.method.steel_roughness:
        rough = [each.duct.relative_roughness * (each.friction.turbulence > 0) for each in channels]
        if (roughest := _flowing(channels, rough).max(initial=0.0)) > textbook.ROUGHEST:
            template = "Wall roughness reaches {:.0%} of the hydraulic diameter; Colebrook's "
            yield Caution(template + "equation holds to {:.0%}.", roughest, textbook.ROUGHEST)


def _has_yield_point(cells: Cells) -> bool:
    return bool(textbook.bingham_parameters(cells.annulus_fluid)[1].max() > _NO_STRESS)


def _flowing(channels: tuple[Channel, ...], values: list[Array] | list[Mask]) -> Array:
    """Each channel's values in one flat array, with zero where a cell's friction does not count."""
    return np.concatenate(
        [
            np.where(channel.loss != 0, each, 0).ravel()
            for channel, each in zip(channels, values, strict=True)
        ]
    )


def _held_laminar(channel: Channel) -> Mask:
    friction = channel.friction
    laminar = 4 * friction.wall_stress / channel.duct.hydraulic_diameter
    return (friction.turbulence > 0) & (friction.gradient < laminar * (1 + 1e-12))


def _span(template: str, values: Array) -> Message:
    low, high = float(values.min()), float(values.max())
    return Message(template if high < 1.001 * low else f"{template} to {template}", low, high)


def _roughness_notes(cells: Cells) -> Iterator[Note]:
    well, steel = cells.well, cells.method.steel_roughness
    unstated = [section.kind == "open" for section in well.hole if section.roughness is None]
    unstated += [False for part in well.string if not part.given("roughness")]
    if steel is None:
        if len(unstated) < len(well.hole) + len(well.string):
            yield Assumption("`{}` takes walls as smooth, and ignores `roughness`.", well.method)
        return
    defaults = [
        Message("{:roughness} for {}", roughness, wall)
        for is_open, roughness, wall in (
            (False, steel, "steel"),
            (True, OPEN_HOLE_ROUGHNESS, "open hole"),
        )
        if is_open in unstated
    ]
    if defaults:
        yield Assumption("Without `roughness`, `{}` takes {}.", well.method, listed(defaults))
