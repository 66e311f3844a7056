"""How easily heat crosses a film of fluid, a wall and the rock, and what a mud holds and conducts.

A resistance is for one metre of well, in m·K/W. Resistances in series add.
"""

from typing import NamedTuple

import numpy as np

from drillcalc.numerics.arrays import Array, Values, array
from drillcalc.physics.textbook import colebrook

_LAMINAR_END, _TURBULENT_START = 2300.0, 4000.0  # Reynolds numbers; Nu is linear between them


class Material(NamedTuple):
    """Density (kg/m³), specific heat capacity (J/kg/K) and thermal conductivity (W/m/K)."""

    density: Values
    heat_capacity: Values
    conductivity: Values

    def prandtl(self, viscosity: Values) -> Array:
        """Pr = μ c / k, at a viscosity in Pa·s."""
        return array(viscosity * self.heat_capacity / self.conductivity)


# Round figures near room temperature, chosen by this project.
WATER = Material(density=1000.0, heat_capacity=4180.0, conductivity=0.6)
BASE_OIL = Material(density=800.0, heat_capacity=2100.0, conductivity=0.14)
MUD_SOLIDS = Material(density=4200.0, heat_capacity=500.0, conductivity=2.0)


def mixture(carrier: Material, particles: Material, fraction: Values) -> Material:
    """A carrier with this `fraction` of its volume taken by particles or droplets.

    k = k_c (k_p + 2 k_c + 2 φ Δ) / (k_p + 2 k_c − φ Δ),  with Δ = k_p − k_c

    Heat capacities add by mass. Range: particles that do not touch, so φ up to about 0.3.
    Source: Maxwell's equation for spheres.

    >>> round(mixture(Material(1, 1, 1.0), Material(1, 1, 0.0), 0.25).conductivity, 4)  # 1.5 / 2.25
    0.6667
    """
    masses = (1 - fraction) * carrier.density, fraction * particles.density
    heat = masses[0] * carrier.heat_capacity + masses[1] * particles.heat_capacity
    base = particles.conductivity + 2 * carrier.conductivity
    excess = fraction * (particles.conductivity - carrier.conductivity)
    density = masses[0] + masses[1]
    return Material(
        density, heat / density, carrier.conductivity * (base + 2 * excess) / (base - excess)
    )


def hausen(graetz: Values) -> Array:
    """Mean Nusselt number of laminar flow over a length L, with Gz = Re Pr d / L.

    Nu = 3.66 + 0.0668 Gz / (1 + 0.04 Gz^(2/3))

    Range: a tube at one temperature, with a developed velocity profile. Source: Hausen (1943), as
    given by the `ht` library, whose example this is:

    >>> float(hausen(1e5 * 1.1 * 0.5 / 5).round(2))
    39.01
    """
    return array(3.66 + 0.0668 * graetz / (1 + 0.04 * array(graetz) ** (2 / 3)))


def gnielinski(reynolds: Values, prandtl: Values, darcy: Values) -> Array:
    """Nusselt number of turbulent flow in a tube whose Darcy friction factor is f.

    Nu = (f/8) (Re − 1000) Pr / (1 + 12.7 √(f/8) (Pr^(2/3) − 1))

    Range: Re 2300 to 5e6, Pr 0.5 to 2000. Source: Gnielinski, International Chemical Engineering
    16 (1976) 359, as given by the `ht` library, whose example this is:

    >>> float(gnielinski(1e5, 1.2, 0.0185).round(2))
    254.63
    """
    eighth, prandtl = array(darcy) / 8, array(prandtl)
    top = eighth * (reynolds - 1000) * prandtl
    return array(top / (1 + 12.7 * np.sqrt(eighth) * (prandtl ** (2 / 3) - 1)))


def churchill_bernstein(reynolds: Values, prandtl: Values) -> Array:
    """Mean Nusselt number of a cylinder in a cross flow, with Re and Nu on its diameter.

    Nu = 0.3 + 0.62 √Re Pr^(1/3) / (1 + (0.4/Pr)^(2/3))^(1/4) × (1 + (Re/282000)^(5/8))^(4/5)

    Range: Re Pr above 0.4. Source: Churchill and Bernstein, Journal of Heat Transfer 99 (1977) 300,
    as given by the `ht` library, whose example this is:

    >>> float(churchill_bernstein(6071, 0.7).round(2))
    40.64
    """
    reynolds, prandtl = array(reynolds), array(prandtl)
    layer = 0.62 * np.sqrt(reynolds) * np.cbrt(prandtl) / (1 + (0.4 / prandtl) ** (2 / 3)) ** 0.25
    return array(0.3 + layer * (1 + (reynolds / 282_000) ** 0.625) ** 0.8)


def duct_nusselt(reynolds: Array, prandtl: Array, slenderness: Values) -> Array:
    """Nusselt number in any regime: `hausen` up to Re 2300, and `gnielinski` from 4000.

    `slenderness` is L / d, where L is the length over which a laminar film grows. Between the two
    regimes Nu is linear in Re, and it never falls as Re rises. Walls are smooth (Colebrook).
    Range: that of each of the two.

    >>> duct_nusselt(array([0.0, 1e5]), array(1.0), 100).round(1)  # 3.66; 0.018 / 8 × 99,000
    array([  3.7, 222.6])
    """
    laminar = hausen(np.minimum(reynolds, _LAMINAR_END) * prandtl / slenderness)
    fast = np.maximum(reynolds, _TURBULENT_START)
    turbulent = gnielinski(fast, prandtl, 4 * colebrook(fast, 0.0))
    share = np.clip((reynolds - _LAMINAR_END) / (_TURBULENT_START - _LAMINAR_END), 0.0, 1.0)
    return array(laminar + share * np.maximum(turbulent - laminar, 0.0))


def film_resistance(coefficient: Values, diameter: Values) -> Array:
    """Resistance of a film (W/m²/K) on a wall of this diameter (m): 1 / (π d h).

    >>> float(film_resistance(100.0, 1 / np.pi).round(6))
    0.01
    """
    return array(1 / (np.pi * diameter * coefficient))


def shell_resistance(diameter_ratio: Values, conductivity: Values) -> Array:
    """Resistance of a tube wall, from outer over inner diameter and k (W/m/K): ln(D/d) / (2π k).

    >>> float(shell_resistance(np.e, 1 / np.pi).round(6))
    0.5
    """
    return array(np.log(diameter_ratio) / (2 * np.pi * conductivity))


def hasan_kabir(time: Values) -> Array:
    """The rock's dimensionless temperature T_D, at the dimensionless time t_D = k t / (ρ c r²).

    T_D = 1.1281 √t_D (1 − 0.3 √t_D) up to t_D = 1.5;  (0.4063 + 0.5 ln t_D) (1 + 0.6/t_D) beyond

    Range: a steady flow of heat, by conduction alone. Source: Hasan and Kabir's approximation of
    the cylindrical source.

    >>> float(hasan_kabir(14.23).round(3))
    1.807
    """
    root, late = np.sqrt(time), np.maximum(time, 1.5)
    early = 1.1281 * root * (1 - 0.3 * root)
    return np.where(array(time) <= 1.5, early, (0.4063 + 0.5 * np.log(late)) * (1 + 0.6 / late))


def rock_resistance(rock: Material, diameter: Values, time: Values) -> Array:
    """Resistance of the rock round a hole (m) after circulating for a time (s): T_D / (2π k).

    T_D is from `hasan_kabir`. Range: as there.

    >>> float(rock_resistance(Material(1.0, 1.0, 1.0), 2.0, 14.23).round(4))  # 1.807 / 2π
    0.2876
    """
    diffusivity = rock.conductivity / (rock.density * rock.heat_capacity)
    return array(
        hasan_kabir(diffusivity * time / (diameter / 2) ** 2) / (2 * np.pi * rock.conductivity)
    )
