"""The well path: true vertical depth and inclination at any measured depth."""

from dataclasses import dataclass

import numpy as np

from drillcalc.physics.arrays import Array, Values, array, running_total


@dataclass(frozen=True)
class WellPath:
    """Circular arcs from station to station; the last entry runs straight on without end.

    Along an arc that turns through β, the unit tangent at the fraction s of its length is
    (t₁ sin((1 − s)β) + t₂ sin(sβ)) / sin β. Only its vertical part is kept.
    """

    md: Array
    station_tvd: Array
    length: Array
    dogleg: Array
    cosine_above: Array
    cosine_below: Array

    def tvd(self, md: Values) -> Array:
        """True vertical depth (m) at measured depths (m) of any shape."""
        index = np.searchsorted(self.md, md, side="right") - 1
        along = md - self.md[index]
        mean_cosine = self._cosine(index, along / 2)
        chord = along * np.sinc(self.dogleg[index] * along / self.length[index] / (2 * np.pi))
        return array(self.station_tvd[index] + chord * mean_cosine)

    def inclination(self, md: Values) -> Array:
        """Angle from vertical (rad) at measured depths (m) of any shape."""
        index = np.searchsorted(self.md, md, side="right") - 1
        return array(np.arccos(np.clip(self._cosine(index, md - self.md[index]), -1, 1)))

    def _cosine(self, index: np.ndarray | np.intp, along: Values) -> Array:
        share, turns = along / self.length[index], self.dogleg[index] / np.pi
        above = self.cosine_above[index] * (1 - share) * np.sinc((1 - share) * turns)
        below = self.cosine_below[index] * share * np.sinc(share * turns)
        return array((above + below) / np.sinc(turns))


def dogleg_angle(inclination: Array, azimuth: Array) -> Array:
    """Angle (rad) between successive stations' directions, in haversine form.

    sin²(β/2) = sin²(ΔI/2) + sin I₁ sin I₂ sin²(ΔA/2)
    """
    sines = np.sin(inclination[:-1]) * np.sin(inclination[1:])
    half = np.sin(np.diff(inclination) / 2) ** 2 + sines * np.sin(np.diff(azimuth) / 2) ** 2
    return array(2 * np.arcsin(np.sqrt(np.clip(half, 0, 1))))


def minimum_curvature(md: Array, inclination: Array, azimuth: Array, top: float = 0.0) -> WellPath:
    """The path through survey stations, the first of which is at the true vertical depth `top`.

    ΔTVD = ΔMD/2 × (cos I₁ + cos I₂) × tan(β/2) / (β/2)

    Depths in m, rising strictly; angles in rad. Range: doglegs under 180°.

    >>> arc = minimum_curvature(array([0, np.pi / 2]), array([0, np.pi / 2]), np.zeros(2))
    >>> float(arc.tvd(np.pi / 6).round(9))
    0.5
    """
    length, dogleg, cosine = np.diff(md), dogleg_angle(inclination, azimuth), np.cos(inclination)
    ratio_factor = np.sinc(dogleg / (2 * np.pi)) / np.cos(dogleg / 2)
    tvd = top + running_total(length / 2 * (cosine[:-1] + cosine[1:]) * ratio_factor)
    below = np.append(cosine[1:], cosine[-1])
    return WellPath(md, tvd, np.append(length, 1.0), np.append(dogleg, 0.0), cosine, below)


def straight_segments(md: Array, tvd: Array) -> WellPath:
    """The path through two or more MD and TVD pairs (m), straight from each to the next."""
    slope = np.diff(tvd) / np.diff(md)
    cosine = np.append(slope, slope[-1])
    return WellPath(md, tvd, np.append(np.diff(md), 1.0), np.zeros_like(md), cosine, cosine)
