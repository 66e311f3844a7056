"""`limits`: the user's own limits, which `check` tests."""

from drillcalc.well.models.base import Block


class Limits(Block):
    """No keys are defined yet."""
