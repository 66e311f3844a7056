"""Well hydraulics: `load` a well, pass it to a study, and read the result in SI.

Each name is imported when first used, which keeps the command quick to start.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from drillcalc.report.data import as_dict
    from drillcalc.studies.hydraulics import hydraulics
    from drillcalc.studies.sweep import sweep
    from drillcalc.units import from_si, to_si
    from drillcalc.well.errors import InputError
    from drillcalc.well.load import load, load_text
    from drillcalc.well.models.well import Well

__version__ = "0.1.0"
__all__ = [
    "InputError",
    "Well",
    "as_dict",
    "from_si",
    "hydraulics",
    "load",
    "load_text",
    "sweep",
    "to_si",
]

# Any other name is a study, in the module of that name.
_MODULES = {
    "InputError": "well.errors",
    "Well": "well.models.well",
    "as_dict": "report.data",
    "from_si": "units",
    "load": "well.load",
    "load_text": "well.load",
    "to_si": "units",
}


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'drillcalc' has no attribute {name!r}")
    return getattr(import_module(f"drillcalc.{_MODULES.get(name, f'studies.{name}')}"), name)
