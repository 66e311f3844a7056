"""`tubular` to `string` and `bit`."""

from drillcalc.messages import Message
from drillcalc.units import INCH, NOZZLE_32ND
from drillcalc.well.measures import Measure
from drillcalc.well.models.values import DIAMETER, LENGTH, RUNNING_FLOW_RATE
from drillcalc.well.witsml.draft import Amount, Draft, Entry, Gap, Name
from drillcalc.well.witsml.xml_reader import Node

_NOZZLE = Measure("diameter", (2 * NOZZLE_32ND, 64 * NOZZLE_32ND))
_FLOW_AREA = Measure("area", (NOZZLE_32ND**2, 30 * INCH**2))
_TOOL_WORDS = ("while drilling", "mwd", "lwd", "rotary steering", "turbine", "thruster")
_TALLY_TOLERANCE = 0.3  # m


def string_from(tubular: Node, total_depth: float | None, draft: Draft) -> dict[str, Entry]:
    """The `string` and `bit` blocks."""
    parts = _top_down(tubular, draft)
    bit = parts.pop() if len(parts) > 1 and _is_bit(parts[-1]) else None
    string = [_component(part, draft) for part in parts]
    lowest, tip = string[-1]["length"], bit.amount("len", LENGTH) if bit else None
    if isinstance(lowest, Amount) and isinstance(tip, Amount):
        string[-1]["length"] = Amount(lowest.value + tip.value, "length")
        draft.remarks.append("The bit's length is added to the component above it.")
    has_float = tubular.text("valveFloat").lower()
    if has_float in ("true", "1", "false", "0") and not any("float" in row for row in string):
        string[-1]["float"] = "true" if has_float in ("true", "1") else "false"
    end = _bit(bit, tubular)
    tally = sum(row["length"].value for row in string if isinstance(row["length"], Amount))
    if total_depth is None or tally < total_depth - _TALLY_TOLERANCE:
        end["depth"] = Gap(
            Message(
                "WITSML gives no bit depth, and the lengths add up to {:length}; to drill at the "
                "bottom, remove this key and the top component's `length`",
                tally,
            )
        )
    return {"string": list(string), "bit": end}


def _top_down(tubular: Node, draft: Draft) -> list[Node]:
    """WITSML numbers components in the order that they enter the hole."""
    parts = tubular.children("tubularComponent")
    numbers = [part.text("sequence") for part in parts]
    places = [int(number) for number in numbers if number.isdecimal() and len(number) < 10]
    if not parts or len(set(places)) != len(parts):
        cause = "its components' sequence numbers are missing or repeated"
        raise tubular.refusal(
            cause if parts else "has no components", "number them from the bit up"
        )
    parts.sort(key=lambda part: -int(part.text("sequence")))
    if _is_bit(parts[0]) and not _is_bit(parts[-1]):
        draft.remarks.append("The bit has the last sequence number, so the string was reversed.")
        parts.reverse()
    return parts


def _is_bit(part: Node) -> bool:
    return part.text("typeTubularComp").lower().startswith("bit") or bool(
        part.children("bitRecord")
    )


def _component(part: Node, draft: Draft) -> dict[str, Entry]:
    kind = part.text("typeTubularComp").lower()
    name = part.text("description") or kind.capitalize() or "Component"
    row: dict[str, Entry] = {
        "name": Name(name),
        "od": part.amount("od", DIAMETER),
        "id": part.amount("id", DIAMETER),
        "length": part.amount("len", LENGTH),
    }
    if kind.startswith("motor") or part.children("motor"):
        row["motor"] = _flow_range(part, name, draft)
    elif part.children("mwdTool") or any(word in kind for word in _TOOL_WORDS):
        row["tool"] = _flow_range(part, name, draft)
    if "float" in kind:
        row["float"] = "true"
    if part.children("nozzle") or part.children("areaNozzleFlow"):
        row["reamer"] = {"size": part.amount("holeOpener/diaHoleOpener", DIAMETER), **_jets(part)}
    return row


def _flow_range(part: Node, name: str, draft: Draft) -> Entry:
    draft.remarks.append(f"{name}: add the vendor's `loss`, `flow_rate` and `density`.")
    limits: dict[str, Entry] = {}
    for block in ("motor", "mwdTool", "rotarySteerableTool"):
        for key, element in (("min_flow_rate", "flowrateMn"), ("max_flow_rate", "flowrateMx")):
            if part.text(f"{block}/{element}"):
                limits[key] = part.amount(f"{block}/{element}", RUNNING_FLOW_RATE)
    low, high = limits.get("min_flow_rate"), limits.get("max_flow_rate")
    if isinstance(low, Amount) and isinstance(high, Amount) and low.value > high.value:
        template = "flowrateMn {:flow_rate} is above flowrateMx {:flow_rate}"
        return dict.fromkeys(limits, Gap(Message(template, low.value, high.value)))
    return limits


def _jets(part: Node) -> dict[str, Entry]:
    nozzles = [
        each for each in part.children("nozzle") if each.text("typeNozzle").lower() != "blank"
    ]
    if not nozzles and part.text("areaNozzleFlow"):
        return {"tfa": part.amount("areaNozzleFlow", _FLOW_AREA)}
    sizes: list[Entry] = []
    for nozzle in nozzles:
        size = nozzle.amount("diaNozzle", _NOZZLE)
        if isinstance(size, Gap):
            return {"nozzles": size}
        sizes.append(f"{round(size.value / NOZZLE_32ND, 1):g}")
    return {"nozzles": sizes or Gap("the bit has no nozzle or areaNozzleFlow; sizes in 32nds")}


def _bit(bit: Node | None, tubular: Node) -> dict[str, Entry]:
    if bit is None:
        gap = Gap("the tubular has no bit; for an open-ended string, write `shoe:` for `bit:`")
        return {"size": gap, "nozzles": gap}
    sources = ((bit, "bitRecord/diaBit"), (tubular, "diaHoleAssy"), (bit, "od"))
    node, name = next((source for source in sources if source[0].text(source[1])), sources[0])
    return {"size": node.amount(name, DIAMETER), **_jets(bit)}
