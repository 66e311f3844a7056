"""Array types and small helpers."""

from typing import Any

import numpy as np

Array = np.ndarray[Any, np.dtype[np.float64]]
Mask = np.ndarray[Any, np.dtype[np.bool_]]
Index = np.ndarray[Any, np.dtype[np.intp]]
Values = Array | float


def array(values: object) -> Array:
    """Anything numeric as a float array, without a copy where it already is one."""
    return np.asarray(values, float)


def divide(top: Values, bottom: Values, otherwise: Values = 0.0) -> Array:
    """top / bottom, and `otherwise` where the bottom is zero.

    >>> divide(array([1.0, 1.0]), array([2.0, 0.0]), -1.0)
    array([ 0.5, -1. ])
    """
    if isinstance(otherwise, float) and np.count_nonzero(bottom) == np.size(bottom):
        return np.asarray(top / bottom, np.float64)
    defined = array(bottom) != 0
    return np.where(defined, top / np.where(defined, bottom, 1.0), otherwise)


def flow_area(outer: Values, inner: Values = 0.0) -> Array:
    """Area of a circle, or of the ring between two diameters.

    >>> float(flow_area(3.0, 1.0) / np.pi)
    2.0
    """
    return array(np.pi / 4 * (outer**2 - inner**2))


def running_total(values: Array) -> Array:
    """Sums along the last axis, starting from zero: one more entry than `values`.

    >>> running_total(array([1, 2, 3]))
    array([0., 1., 3., 6.])
    """
    totals = np.zeros((*values.shape[:-1], values.shape[-1] + 1))
    np.add.accumulate(values, -1, np.float64, totals[..., 1:])
    return totals


def steps_of(values: Array) -> Array:
    """The differences along the last axis. It is `np.diff`, at a fifth of the cost of a call.

    >>> steps_of(array([1, 3, 6]))
    array([2., 3.])
    """
    return values[..., 1:] - values[..., :-1]


def clipped(values: Values, low: Values, high: Values) -> Array:
    """`np.clip`, at a third of the cost of a call."""
    return np.minimum(np.maximum(values, low), high)


def pick(values: Array, index: Index) -> Array:
    """values[..., index] along the last axis, with the leading axes of both broadcast.

    >>> pick(array([[1, 2], [3, 4]]), np.array([[1], [0]])).tolist()
    [[2.0], [3.0]]
    """
    if values.ndim == 1:
        return values[index]
    if index.ndim == 1:
        return values[..., index]
    rank = max(values.ndim, index.ndim)
    return np.take_along_axis(
        values[(None,) * (rank - values.ndim)], index[(None,) * (rank - index.ndim)], axis=-1
    )
