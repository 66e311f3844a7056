"""Gas wells for tests."""

from drillcalc import load_text
from drillcalc.units import CUBIC_FOOT_PER_MINUTE
from tests.wells import WELLS, as_well, random_description

SCFM = CUBIC_FOOT_PER_MINUTE
EXAMPLE = WELLS / "air.yaml"
UNIFORM = """\
units: field
hole: [{name: Open hole, kind: open, id: 7.875, to: 9000}]
string: [{name: Drill pipe, od: 4.5, id: 3.826}]
bit: {size: 7.875}
gas: {temperature: 560 R, rate: 1500}
cuttings: {diameter: 0.1, density: 156 lbm/ft3}
drilling: {rop: 30}
"""
COLLARS = (
    "string=[{name: Drill pipe, od: 4.5, id: 3.826},"
    " {name: Collars, od: 6.25, id: 2.75, length: 500}]"
)


def uniform_well(*settings, without=""):
    """One hole size and one pipe size, changed as `--set` would, less the text `without`."""
    return load_text(UNIFORM.replace(without, ""), settings)


def random_gas_well(seed, *settings):
    """The geometry of a seeded mud well, drilled with gas."""
    description = random_description(seed)
    for block in ("mud", "pumps", "surface", "formation"):
        del description[block]
    gas = {"specific_gravity": 0.6 + seed % 5 / 10, "surface_temperature": 60}
    description["gas"] = gas | {"temperature_gradient": seed % 3, "wall_correction": seed % 2 == 1}
    description["drilling"] = {"rop": 10 + 7 * (seed % 9)}
    return as_well(description, *settings)
