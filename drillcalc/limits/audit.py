"""One well against every limit that it has the data for. This is what `check` says."""

from drillcalc.limits.findings import Findings
from drillcalc.limits.planned import judge_plan
from drillcalc.well.models.well import Well


def audit(well: Well) -> Findings:
    """The findings on the well as planned, and with `limits.max_risk` on its chances too."""
    found = judge_plan(well)
    if well.limits.max_risk is not None and not well.gas:
        from drillcalc.limits.risk import judge_risk

        found += judge_risk(well)
    return found
