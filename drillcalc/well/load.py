"""Loading a well file: text, YAML, settings, models, then checks across blocks."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from pydantic import ValidationError

from drillcalc.units import SYSTEMS, System
from drillcalc.well.checks import whole_well_faults
from drillcalc.well.errors import InputError, Problem, file_error, refusal_of
from drillcalc.well.models.base import Context, Fault
from drillcalc.well.models.well import Well
from drillcalc.well.settings import apply_setting
from drillcalc.well.source import Key, Source
from drillcalc.well.text import CODE_PAGE, MEGABYTE, code_page_doubt, decode, read_bytes
from drillcalc.well.translation import MOST_FAULTS, faults_from
from drillcalc.well.yaml_reader import read_yaml

MOST_WELL_BYTES = 2 * MEGABYTE


def load(path: str | Path = "well.yaml", settings: Iterable[str] = ()) -> Well:
    """Read and check the well file at `path`. `settings` are what-ifs such as "mud.density=13.2".

    Returns the well, in SI. Raises `InputError` with everything that is wrong.
    """
    return build_well(read_source(Path(path)), settings)


def load_text(text: str, settings: Iterable[str] = (), name: str = "well") -> Well:
    """`load` for YAML `text` that is already in memory, which errors call `name`.

    `settings` are as for `load`. Tables are found from the current folder. Returns the well, in SI.
    """
    return build_well(_parsed(Source(name, text, text.encode(errors="replace"))), settings)


def read_source(path: Path) -> Source:
    """The first half of `load`: the file's text and its tree of keys. Raises `InputError`."""
    content = read_bytes(path, MOST_WELL_BYTES)
    text, encoding = decode(content, str(path))
    source = Source(str(path), text, content, files=[path])
    if encoding == CODE_PAGE:
        source.oddities += _code_page_doubts(source)
    return _parsed(source)


def _code_page_doubts(source: Source) -> Iterator[str]:
    for number, line in enumerate(source.typed_lines, start=1):
        if doubt := code_page_doubt(f" {line}".partition(" # ")[0].strip()):
            yield f"{source.place_of_line(number)}: {doubt}."


def _parsed(source: Source) -> Source:
    tree = read_yaml(source)
    if not isinstance(tree, dict) or not tree:
        fix = "a well file has keys such as `hole:` and `mud:`; `drillcalc init` writes one"
        raise file_error(source.name, "does not describe a well", fix)
    source.tree = tree
    return source


def build_well(source: Source, settings: Iterable[str] = ()) -> Well:
    """The second half of `load`: the well that `source` describes. Raises `InputError`."""
    for setting in settings:
        apply_setting(source, setting)
    context = Context(_system(source), source, source.files[0].parent if source.files else Path())
    well, faults = _validate(context)
    if faults or source.problems:
        problems = [*source.problems, *(fault.located(source, context.units) for fault in faults)]
        problems.sort(key=lambda each: (each.place.file != source.name, each.place.line or 0))
        raise refusal_of([*problems, *_other_system(context, faults)], MOST_FAULTS)
    scale = well.scale
    for typed, measure in context.to_judge if well.mud else ():  # the likely ranges are a mud's
        if oddity := measure.unlikely(typed.strip(), context.units, scale):
            context.note(typed.key, oddity)
    return well.with_source(source, context.resolved)


def _validate(context: Context) -> tuple[Well, list[Fault]]:
    """The well, which is whole only if there are no faults."""
    faults: list[Fault] = []
    meant: set[Key] = set()
    try:
        well = Well.model_validate(context.source.tree, context=context)
    except ValidationError as error:
        faults, meant = faults_from(error)
        faults = [context.resolved.as_typed(fault) for fault in faults]
        well = Well.model_construct(**context.valid_blocks)
        broken = {str(key[0]) for key in (*meant, *(fault.key for fault in faults)) if key}
        broken |= context.source.tree.keys() - context.valid_blocks.keys()
        broken |= {"hole", "string"} - context.valid_blocks.keys()
    else:
        broken = set()
    for fault in map(context.resolved.as_typed, whole_well_faults(well, broken)):
        if fault.odd:
            context.note(fault.place or fault.key, fault.cause)
        else:
            faults.append(fault)
    return well, faults


def _other_system(context: Context, faults: list[Fault]) -> Iterator[Problem]:
    """Where every number makes sense in another system, the slip is likely `units` itself."""
    source = context.source
    for system in SYSTEMS if faults else ():
        trial = Context(system, replace(source, oddities=[], files=[]), context.folder)
        if system != context.units and not _validate(trial)[1] and not trial.source.oddities:
            cause = f"bare numbers are read as `{context.units}`, but all of them fit `{system}`"
            fix = f"if that is what they are, write `units: {system}`: it changes depths too"
            yield Problem(source.place(("units",)), cause, fix)


def _system(source: Source) -> System:
    typed = source.tree.get("units", "field")
    name = typed.strip().lower() if isinstance(typed, str) else ""
    for system in SYSTEMS:
        if name == system:
            return system
    # Nothing else can be judged while bare numbers have no meaning.
    cause = f"`{typed}` is not a unit system" if name else "names no unit system"
    fix = "use field (ft, lbm/gal, psi), metric (m, sg, bar) or si (m, kg/m³, kPa)"
    raise InputError(*source.problems, Problem(source.place(("units",)), cause, fix))
