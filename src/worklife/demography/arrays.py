"""Array types and the small operations that every formula needs."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]


def ratio(numerator: ArrayLike, denominator: ArrayLike, otherwise: ArrayLike = np.nan) -> Floats:
    """Divide, giving `otherwise` where the denominator is zero.

    Args:
        numerator, denominator, otherwise: numbers or arrays that broadcast together.

    Returns:
        The quotients, in the broadcast shape.

    >>> ratio([1, 1], [4, 0]).tolist()
    [0.25, nan]
    """
    top, bottom, fallback = np.broadcast_arrays(numerator, denominator, otherwise)
    return np.divide(top, bottom, out=fallback.astype(float), where=bottom != 0)


def sum_from_end(values: Floats, axis: int = -1) -> Floats:
    """Sum each age group with all the older ones, as T is made from L.

    Args:
        values: any array, with the youngest group first.
        axis: the axis of age.

    Returns:
        The sums, in the shape and unit of `values`.

    >>> sum_from_end(np.array([30, 20, 10])).tolist()
    [60, 30, 10]
    """
    return np.flip(np.cumsum(np.flip(values, axis), axis), axis)


def solve_decreasing(
    function: Callable[[Floats], Floats], target: Floats, low: float, high: float
) -> Floats:
    """Find by bisection, for every element at once, where a decreasing function meets a target.

    Args:
        function: maps an array `(...)` to another, each element decreasing in its argument.
        target: `(...)`, the values to meet.
        low, high: the ends of the search.

    Returns:
        The arguments `(...)`. Where the target is out of reach, the nearer end.

    >>> solve_decreasing(lambda x: 1 / x, np.array([0.5, 0.25]), 1, 10).round(6).tolist()
    [2.0, 4.0]
    """
    below, above = np.full(np.shape(target), low), np.full(np.shape(target), high)
    for _ in range(64):
        middle = (below + above) / 2
        is_too_low = function(middle) > target
        below, above = np.where(is_too_low, middle, below), np.where(is_too_low, above, middle)
    return (below + above) / 2
