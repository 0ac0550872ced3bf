"""Array types and the small operations that every formula needs."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]


def ratio(numerator: ArrayLike, denominator: ArrayLike, otherwise: ArrayLike = np.nan) -> Floats:
    """Divide, giving `otherwise` where the denominator is zero."""
    top, bottom, fallback = np.broadcast_arrays(numerator, denominator, otherwise)
    return np.divide(top, bottom, out=fallback.astype(float), where=bottom != 0)


def sum_from_end(values: Floats, axis: int = -1) -> Floats:
    """Sum each age group with all the older ones, as T is made from L."""
    return np.flip(np.cumsum(np.flip(values, axis), axis), axis)


def solve_decreasing(
    function: Callable[[Floats], Floats], target: Floats, low: float, high: float
) -> Floats:
    """Find by bisection, for every element at once, where a decreasing function meets a target."""
    below, above = np.full(np.shape(target), low), np.full(np.shape(target), high)
    for _ in range(64):
        middle = (below + above) / 2
        is_too_low = function(middle) > target
        below, above = np.where(is_too_low, middle, below), np.where(is_too_low, above, middle)
    return (below + above) / 2
