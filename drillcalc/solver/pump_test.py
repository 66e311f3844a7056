"""How far the model is from `pumps.test`."""

from collections.abc import Iterator

import numpy as np

from drillcalc.messages import Assumption, Caution, Message, Note
from drillcalc.numerics.arrays import array
from drillcalc.solver.cells import build_cells
from drillcalc.solver.circulation import circulate
from drillcalc.well.models.well import Well

_FAR_FROM_TEST = 0.1


def misfit_notes(well: Well) -> Iterator[Note]:
    """The worst reading of the test, taken off bottom at the well's bit depth; or nothing."""
    test = well.pumps.test
    if not (test and well.mud and well.can_circulate):
        return
    rates, measured = array([(each.flow_rate, each.pressure) for each in test]).T
    modelled = circulate(build_cells(well), rates, on_bottom=False).standpipe_pressure
    errors = modelled / measured - 1
    worst = int(np.abs(errors).argmax())
    text = Message(
        "The model is {}{:percent} {} the pump test: {:pressure} against {:pressure} at "
        "{:flow_rate}.",
        "up to " * (len(test) > 1),
        abs(errors[worst]),
        "above" if errors[worst] > 0 else "below",
        *(modelled[worst], measured[worst], rates[worst]),
    )
    if abs(errors[worst]) <= _FAR_FROM_TEST:
        yield Assumption("{}", text)
    else:
        yield Caution("{} Check the nozzles, tools and mud, or run `drillcalc calibrate`.", text)
