"""Equivalent densities down the hole, drawn against the pressure window."""

from collections.abc import Sequence

import numpy as np

from drillcalc.limits.state_lines import StateLines
from drillcalc.report.chart import Axis, Chart, Plot, Rule, Series
from drillcalc.solver.open_hole import OpenHole
from drillcalc.well.models.well import Well

MEASURED_DEPTH = Axis("Measured depth", "depth")


def shoe_rules(well: Well) -> list[Rule]:
    """The line across a depth plot at the casing shoe, if there is open hole below one."""
    return [Rule("Shoe", "y", well.shoe_depth)] if 0 < well.shoe_depth < well.total_depth else []


def window_plot(title: str, hole: OpenHole | None, well: Well, series: Sequence[Series]) -> Plot:
    """Series of density against measured depth, with the window at one bit depth and the shoe."""
    window = []
    if hole:
        md = hole.points.md
        floor = hole.pore if hole.collapse is None else np.maximum(hole.pore, hole.collapse)
        limits = {"Pore": hole.pore, "Fracture": hole.fracture, "Collapse": hole.collapse}
        window = [Series("Window", floor, md, "band", np.maximum(hole.fracture, floor))]
        window += [Series(name, x, md, "limit") for name, x in limits.items() if x is not None]
    axis = Axis("Equivalent density", "density")
    return Plot(title, axis, MEASURED_DEPTH, [*window, *series], shoe_rules(well))


def state_charts(states: StateLines, well: Well) -> list[Chart]:
    """Every state against the window, and a close-up in which the states can be told apart."""
    hole, lines = states.hole, [Series(each.label, each.density, each.md) for each in states.lines]
    if hole is None:
        plot = window_plot("Equivalent density", None, well, lines)
        return [plot._replace(rules=_highest_ecd(well))]
    plot = window_plot("Pressure window", hole, well, [])
    window, rules = _with_margins(plot.series, hole, well), [*plot.rules, *_highest_ecd(well)]
    return with_close_up(plot._replace(series=window, rules=rules), lines, "Close-up of each state")


def with_close_up(window: Plot, lines: Sequence[Series], title: str) -> list[Chart]:
    """The lines against the window, and then across the whole width of a plot that names them."""
    drawn = np.concatenate([each.x for each in lines])
    room = max(0.08 * np.ptp(drawn), 0.002 * drawn.max())
    close = window.x._replace(span=(drawn.min() - room, drawn.max() + room))
    return [
        window._replace(series=[*window.series, *_unnamed(lines)]),
        window._replace(title=title, x=close, series=[*_unnamed(window.series), *lines]),
    ]


def _unnamed(series: Sequence[Series]) -> list[Series]:
    return [each._replace(label="") for each in series]


def _highest_ecd(well: Well) -> list[Rule]:
    return [Rule("Your highest ECD", "x", well.limits.max_ecd)] if well.limits.max_ecd else []


def _with_margins(window: Sequence[Series], hole: OpenHole, well: Well) -> list[Series]:
    """The window's series, with its band drawn in by the user's margins."""
    (band, *edges), kept = window, well.limits
    if not (kept.pore_margin or kept.collapse_margin or kept.fracture_margin):
        return [band, *edges]
    floor = hole.pore + kept.pore_margin
    if hole.collapse is not None:
        floor = np.maximum(floor, hole.collapse + kept.collapse_margin)
    ceiling = np.maximum(hole.fracture - kept.fracture_margin, floor)
    return [band._replace(label="Window with your margins", x=floor, x_end=ceiling), *edges]
