"""Loading a well file: text, YAML, settings, models, then checks across blocks."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from pydantic import ValidationError

from drillcalc.units import SYSTEMS, System
from drillcalc.well.checks import whole_well_faults
from drillcalc.well.errors import InputError, Place, Problem
from drillcalc.well.models.base import Context, Fault
from drillcalc.well.models.well import Well
from drillcalc.well.settings import apply_setting
from drillcalc.well.source import Source
from drillcalc.well.text import decode, read_bytes
from drillcalc.well.translation import faults_from
from drillcalc.well.yaml_reader import read_yaml


def load(path: str | Path = "well.yaml", settings: Iterable[str] = ()) -> Well:
    """Read and check a well file. `settings` are what-ifs such as "mud.density=13.2".

    Raises `InputError` with everything that is wrong.
    """
    path = Path(path)
    content = read_bytes(path)
    digest = hashlib.sha256(content).hexdigest()
    source = Source(str(path), decode(content, str(path)), digest, files=[path])
    return _build(source, settings, path.parent)


def load_text(text: str, settings: Iterable[str] = (), name: str = "well") -> Well:
    """`load` for YAML that is already in memory. Tables are found from the current folder."""
    return _build(Source(name, text, hashlib.sha256(text.encode()).hexdigest()), settings, Path())


def _build(source: Source, settings: Iterable[str], folder: Path) -> Well:
    tree = read_yaml(source)
    if not isinstance(tree, dict) or not tree:
        fix = "a well file has keys such as `hole:` and `mud:`; `drillcalc init` writes one"
        raise InputError(Problem(Place(source.name), "does not describe a well", fix))
    source.tree = tree
    for setting in settings:
        apply_setting(source, setting)
    context = Context(_system(source), source, folder)
    faults: list[Fault] = []
    try:
        well = Well.model_validate(tree, context=context)
    except ValidationError as error:
        faults = list(faults_from(error))
        well = Well.model_construct(**context.valid_blocks)
    faults += whole_well_faults(well, broken={str(fault.key[0]) for fault in faults if fault.key})
    problems = [fault.located(source, context.units) for fault in faults if not fault.odd]
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.place.line or 0))
    for fault in faults:
        context.note(fault.key, fault.cause)
    return well.with_source(source)


def _system(source: Source) -> System:
    name = str(source.tree.get("units", "field")).strip().lower()
    for system in SYSTEMS:
        if name == system:
            return system
    # Nothing else can be judged while bare numbers have no meaning.
    cause, fix = f"`{name}` is not a unit system", f"use one of: {', '.join(SYSTEMS)}"
    raise InputError(Problem(source.place(("units",)), cause, fix))
