"""`trip`: how the string is tripped."""

from drillcalc.well.models.base import Block


class Trip(Block):
    """No keys are defined yet."""
