"""`wbGeometry` to `hole`, and `trajectory` to `survey`."""

from itertools import groupby, pairwise

from drillcalc.messages import Message
from drillcalc.well.models.survey import AZIMUTH, INCLINATION
from drillcalc.well.models.values import DEPTH, DIAMETER
from drillcalc.well.witsml.draft import Amount, Draft, Entry, Gap, Name
from drillcalc.well.witsml.xml_reader import Node

_KINDS = {
    "riser": "riser",
    "casing": "casing",
    "conductor": "casing",
    "curved conductor": "casing",
    "blow out preventer": "casing",
    "liner": "liner",
    "open hole": "open",
}
_ROUNDING = 0.05  # m; a smaller step between sections is neither a gap nor an overlap


def hole_from(geometry: Node, draft: Draft) -> tuple[list[Entry], float]:
    """The sections by depth, and the total depth. Where strings overlap, the innermost counts."""
    spans = []
    for section in geometry.children("wbGeometrySection"):
        top, bottom = (section.amount(name, DEPTH) for name in ("mdTop", "mdBottom"))
        for end in (top, bottom):
            if isinstance(end, Gap):
                cause = f"section `{section.uid}` cannot be placed: {end.reason}"
                raise geometry.refusal(cause, "give every section mdTop and mdBottom")
        if isinstance(top, Amount) and isinstance(bottom, Amount) and bottom.value > top.value:
            spans.append((top.value, bottom.value, section))
        else:
            draft.remarks.append(f"Hole section `{section.uid}` has no length and is left out.")
    if not spans:
        raise geometry.refusal("has no sections", "export it with its wbGeometrySection elements")
    pieces = []
    for above, below in pairwise(sorted({0.0, *(end for span in spans for end in span[:2])})):
        around = [section for top, bottom, section in spans if top <= above and below <= bottom]
        if below - above > _ROUNDING:
            pieces.append((min(around, key=_bore, default=None), below))
            if len(around) > 1:
                draft.remarks.append("Where hole sections overlap, the narrowest is taken.")
    hole = [
        _section(section, max(bottom for _, bottom in run))
        for section, run in groupby(pieces, key=lambda piece: piece[0])
    ]
    return hole, max(span[1] for span in spans)


def _bore(section: Node) -> float:
    """An unknown bore counts as the narrowest, so that the user is asked for it."""
    bore = section.amount("idSection", DIAMETER)
    return bore.value if isinstance(bore, Amount) else 0.0


def _section(section: Node | None, bottom: float) -> Entry:
    to = Amount(bottom, "depth")
    if section is None:
        gap = Gap(Message("no section covers the hole down to {:length}", bottom))
        return {"name": Name("Unknown section"), "kind": gap, "id": gap, "to": to}
    kind = section.text("typeHoleCasing").lower()
    return {
        "name": Name(kind.capitalize() or "Section"),
        "kind": _KINDS.get(kind) or Gap(f"`{kind}` is not riser, casing, liner or open"),
        "id": section.amount("idSection", DIAMETER),
        "to": to,
    }


def survey_from(trajectory: Node, draft: Draft) -> list[Entry]:
    """The stations by depth, each with the file's own TVD, against which ours is checked."""
    stations: list[tuple[float, Entry]] = []
    for station in trajectory.children("trajectoryStation"):
        md = station.amount("md", DEPTH)
        if isinstance(md, Gap) or station.text("statusTrajStation").lower() == "rejected":
            reason = md.reason if isinstance(md, Gap) else "it is marked rejected"
            draft.remarks.append(Message("Station `{}` is left out: {}.", station.uid, reason))
            continue
        row: dict[str, Entry] = {
            "md": md,
            "inc": station.amount("incl", INCLINATION),
            "azi": station.amount("azi", AZIMUTH),
        }
        if isinstance(tvd := station.amount("tvd", DEPTH), Amount):
            row["tvd"] = tvd
        stations.append((md.value, row))
    return [row for _, row in sorted(stations, key=lambda station: station[0])]
