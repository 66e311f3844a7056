"""Pump speed as a driller sets it: for each pump, and never for all of them together."""

from drillcalc.messages import Message
from drillcalc.report.document import Column


def speed_text(speed: float, pumps: int) -> Message:
    """Each pump's speed (strokes a second), with the number of pumps that are running.

    >>> str(speed_text(1.2, 2))
    '72 spm on each of 2 pumps'
    """
    where = f"each of {pumps} pumps" if pumps > 1 else "one pump"
    return Message("{:stroke_rate} on {}", speed, where)


def speed_column(pumps: int, value: str = "stroke_rate_each") -> Column:
    """A column of each pump's speed, whose heading says how many are running."""
    return Column(f"Each of {pumps} pumps" if pumps > 1 else "Pump speed", value)
