"""`temperature`: the well's temperature."""

from drillcalc.well.models.base import Block


class TemperatureProfile(Block):
    """No keys are defined yet."""
