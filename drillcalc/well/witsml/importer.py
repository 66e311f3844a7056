"""Choosing one object of each kind, and assembling the well file from them."""

import re
from collections.abc import Sequence
from pathlib import Path

from drillcalc.messages import words
from drillcalc.units import System
from drillcalc.well.errors import InputError, Problem, option_error
from drillcalc.well.load import load_text
from drillcalc.well.witsml.draft import Draft, Gap, Name
from drillcalc.well.witsml.fluids import mud_from
from drillcalc.well.witsml.geometry import hole_from, survey_from
from drillcalc.well.witsml.tubular import string_from
from drillcalc.well.witsml.xml_reader import KINDS, Node, read_objects

_DEPTH_ELEMENTS = (
    "wbGeometrySection/mdBottom",
    "trajectoryStation/md",
    "tubularComponent/len",
    "md",
)


def import_witsml(
    paths: Sequence[Path], system: System | None = None, use: Sequence[str] = ()
) -> Draft:
    """A well file from WITSML files. `use` picks by name or uid among objects of one kind."""
    objects = _read_all(paths)
    draft = Draft(system or _system(objects))
    for wanted in use:
        if not any(wanted in (node.uid, node.text("name")) for node in objects):
            raise option_error("--use", f"no object is called `{wanted}`", _choices(objects))
    chosen = {
        kind: _choose([node for node in objects if node.kind == kind], use, draft) for kind in KINDS
    }
    geometry, tubular, trajectory, report = chosen.values()
    bores = [node.text("nameWellbore") or node.text("nameWell") for node in chosen.values() if node]
    if len(set(bores)) > 1:
        draft.remarks.append(
            f"The objects name different wellbores: {', '.join(dict.fromkeys(bores))}."
        )
    blocks, total_depth = draft.blocks, None
    blocks |= {"name": Name(bores[0] or "Imported well"), "units": draft.system}
    blocks["hole"] = Gap("no wbGeometry was given; list name, kind, id and to for each section")
    if geometry:
        blocks["hole"], total_depth = hole_from(geometry, draft)
    blocks["string"] = Gap("no tubular was given; list name, od, id and length for each component")
    blocks["bit"] = Gap("no tubular was given; give size and nozzles")
    if tubular:
        blocks |= string_from(tubular, total_depth, draft)
        draft.remarks.append("Tool joints are not imported: add `tool_joints` to the drill pipe.")
    no_mud = Gap("no fluidsReport was given; give density and readings")
    blocks["mud"] = mud_from(report, draft) if report else no_mud
    not_held = Gap("these WITSML objects do not hold it")
    blocks["pumps"] = {"flow_rate": not_held, "max_pressure": not_held}
    if trajectory and (survey := survey_from(trajectory, draft)):
        blocks["survey"] = survey
    else:
        draft.remarks.append(
            "No trajectory stations: the well is vertical unless you add `survey`."
        )
    draft.remarks.append("Add `surface` and `formation` to count surface loss and check ECD.")
    for block, node in zip(("hole", "string", "survey", "mud"), chosen.values(), strict=True):
        draft.comments[block] = f"From {node.label}" if node else "Not in the WITSML files"
    draft.comments["pumps"] = "The rig's pumps"
    draft.remarks += _conflicts(draft)
    return draft


def _read_all(paths: Sequence[Path]) -> list[Node]:
    objects: list[Node] = []
    problems: list[Problem] = []
    for path in dict.fromkeys(paths):
        try:
            objects += read_objects(path)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return objects


def _system(objects: list[Node]) -> System:
    units = (node.unit(name) for name in _DEPTH_ELEMENTS for node in objects)
    return "field" if next(filter(None, units), "").startswith("ft") else "metric"


def _choices(objects: list[Node]) -> str:
    return "choose with --use: " + "; ".join(f"{node.uid} ({node.label})" for node in objects)


def _choose(objects: list[Node], use: Sequence[str], draft: Draft) -> Node | None:
    objects = [node for node in objects if {node.uid, node.text("name")} & set(use)] or objects
    if len(objects) < 2:
        return objects[0] if objects else None
    days = sorted(node.text("dTim")[:10] for node in objects)
    if (
        days[0]
        and days[-1] != days[-2]
        and len({node.text("nameWellbore") for node in objects}) == 1
    ):
        draft.remarks.append(f"Of {len(objects)} fluids reports, the latest ({days[-1]}) is used.")
        return max(objects, key=lambda node: node.text("dTim"))
    raise objects[0].refusal(
        f"there are {len(objects)} of these, and a well has one", _choices(objects)
    )


def _conflicts(draft: Draft) -> list[str]:
    """What the well reader finds wrong with the imported values themselves."""
    text = draft.text()
    waiting = {gap.partition(":")[0] for gap in draft.gaps()}
    try:
        return [
            re.sub(r"^well:\d+: ", "Check ", oddity) for oddity in load_text(text).source.oddities
        ]
    except InputError as error:
        return [
            f"Correct {problem.place.key}: {words(problem.cause, draft.system)}."
            for problem in error.problems
            if problem.place.key not in waiting
        ]
