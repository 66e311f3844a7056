"""`fluidsReport` to `mud`."""

from drillcalc.well.models.values import DIAL, MUD_DENSITY, PRESSURE, VISCOSITY
from drillcalc.well.witsml.draft import Amount, Draft, Entry
from drillcalc.well.witsml.xml_reader import Node

_SPEEDS = (600, 300, 200, 100, 6, 3)
_GELS = {"10s": "gel10Sec", "10min": "gel10Min", "30min": "gel30Min"}


def mud_from(report: Node, draft: Draft) -> Entry:
    """The first sample that has a density, with its readings at the lowest pressure."""
    samples = report.children("fluid")
    if not samples:
        raise report.refusal("has no fluid", "export it with its fluid elements")
    fluid = next((sample for sample in samples if sample.text("density")), samples[0])
    if len(samples) > 1:
        where = fluid.text("locationSample") or "no location"
        draft.remarks.append(f"Of {len(samples)} mud samples, `{fluid.uid}` ({where}) is used.")
    mud: dict[str, Entry] = {"density": fluid.amount("density", MUD_DENSITY)}
    runs = [
        run
        for run in fluid.children("rheometer")
        if run.text("vis600Rpm") and run.text("vis300Rpm")
    ]
    if runs:
        run = min(runs, key=_pressure)
        names = {str(speed): f"vis{speed}Rpm" for speed in _SPEEDS}
        mud["readings"] = {
            key: run.amount(name, DIAL, "deg") for key, name in names.items() if run.text(name)
        }
        if len(runs) > 1:
            draft.remarks.append(f"Of {len(runs)} viscometer runs, `{run.uid}` is used.")
    else:
        mud |= {"pv": fluid.amount("pv", VISCOSITY), "yp": fluid.amount("yp", DIAL)}
    if gels := {key: name for key, name in _GELS.items() if fluid.text(name)}:
        mud["gels"] = {key: fluid.amount(name, DIAL) for key, name in gels.items()}
    return mud


def _pressure(run: Node) -> float:
    pressure = run.amount("presRheom", PRESSURE)
    return pressure.value if isinstance(pressure, Amount) else 0.0
