"""`gas`: the gas of an air-drilled well."""

from drillcalc.well.models.base import Block


class Gas(Block):
    """No keys are defined yet."""
