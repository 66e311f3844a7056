"""What a study that takes no samples says of `limits.max_risk`."""

from collections.abc import Iterator

from drillcalc.limits.findings import Findings
from drillcalc.messages import Caution
from drillcalc.well.models.well import Well


def unsampled(well: Well) -> Findings:
    """For a study that judges the file's own values alone: `limits.max_risk` is not checked."""
    reason = "only `check` and `risk` test `limits.max_risk`"
    return Findings(lacking={} if well.limits.max_risk is None else {"max-risk": reason})


def unsampled_notes(well: Well) -> Iterator[Caution]:
    """For a study that searches for the edge of what is safe on the file's own values."""
    if well.limits.max_risk is not None:
        yield Caution(
            "These results do not keep `limits.max_risk`: at the edge of a limit, the chance of "
            "breaking it is about 50%. Put your choice in the file, and run `check`."
        )
