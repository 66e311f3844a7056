"""Wells for tests: a plain one, seeded random ones, and the paths of the examples."""

from pathlib import Path

import numpy as np
import pytest
import yaml

from drillcalc import load_text

ROOT = Path(__file__).parent.parent
WELLS = ROOT / "wells"

PLAIN = """\
name: Plain
units: field
hole:
  - {name: Casing, kind: casing, id: 8.835, to: 6000}
  - {name: Open hole, kind: open, id: 8.5, to: 10000}
string:
  - {name: Drill pipe, od: 5, id: 4.276}
  - {name: Collars, od: 6.5, id: 2.75, length: 600}
bit: {size: 8.5, nozzles: [13, 13, 13]}
mud:
  density: 12
  readings: {600: 63, 300: 38, 6: 8, 3: 7}
pumps: {flow_rate: 400, max_pressure: 5000}
"""


def plain_well(*settings):
    """The plain well, changed as `--set` would."""
    return load_text(PLAIN, settings)


def shared(name):
    """A file of the reference material kept beside the project; skips the test without it."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"../shared/{name} is not here; it is not distributed with the project")
    return path


def as_well(description, *settings):
    return load_text(yaml.safe_dump(description), settings)


def random_description(seed):
    """A plausible well as a dictionary in field units, with a varied mix of optional features."""
    random = np.random.default_rng(seed)

    def between(low, high):
        return round(float(random.uniform(low, high)), 3)

    def maybe():
        return random.random() < 0.5

    sizes = [(6.125, 3.5, 4.75, 230), (8.5, 5.0, 6.5, 450), (12.25, 5.5, 8.0, 750)]
    bit, pipe, collar, flow = sizes[random.integers(len(sizes))]
    depth, density = between(5000, 16000), between(9, 15)
    hole = [
        {
            "name": "Casing",
            "kind": "casing",
            "id": bit + between(0.1, 0.8),
            "to": depth * between(0.4, 0.8),
        },
        {"name": "Open hole", "kind": "open", "id": bit, "to": depth},
    ]
    string = [
        {"name": "Drill pipe", "od": pipe, "id": pipe - 0.73},
        {"name": "Collars", "od": collar, "id": between(2, 2.7), "length": between(100, 700)},
    ]
    if maybe():
        hole.insert(
            0, {"name": "Riser", "kind": "riser", "id": 19, "to": depth * between(0.05, 0.3)}
        )
    if maybe():
        hole[-1] |= {"washout": between(0, 0.2), "eccentricity": between(0, 0.9)}
    if maybe():
        string[0]["tool_joints"] = {
            "od": pipe + 1.25,
            "id": pipe - 1.4,
            "length": 1.7,
            "spacing": 31,
        }
    if maybe():
        tool = {"loss": between(100, 400), "flow_rate": flow, "density": 10}
        tool |= {
            "min_flow_rate": flow * between(0.3, 0.6),
            "max_flow_rate": flow * between(1.1, 1.5),
        }
        string.append({"name": "MWD", "od": collar, "id": 2.5, "length": 30, "tool": tool})
    plastic, point, angle = between(8, 40), between(8, 30), between(0, 92) * maybe()
    slow = point * between(0.2, 0.6)
    return {
        "name": f"Random {seed}",
        "units": "field",
        "hole": hole,
        "string": string,
        "bit": {"size": bit, "nozzles": [int(size) for size in random.integers(13, 18, 4)]},
        "mud": {
            "density": density,
            "readings": {600: 2 * plastic + point, 300: plastic + point, 6: slow + 1, 3: slow},
            "gels": {"10s": slow + 1, "10min": slow + 6},
        },
        "pumps": {
            "flow_rate": flow * between(0.7, 1.05),
            "max_pressure": between(3500, 6500),
            "max_power": between(700, 2500),
        },
        "surface": {"case": int(random.integers(1, 5))},
        "survey": [
            {"md": md * depth, "inc": inc, "azi": between(30, 60)}
            for md, inc in ((0.0, 0.0), (0.35, 0.0), (0.7, angle), (1.0, angle))
        ],
        "formation": [
            {"tvd": tvd, "pore": density - between(0.3, 2), "fracture": density + between(0.8, 5)}
            for tvd in (0.0, 0.6 * depth, depth)
        ],
    }


def random_well(seed, *settings):
    return as_well(random_description(seed), *settings)
