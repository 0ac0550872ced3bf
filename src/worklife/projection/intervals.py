"""Prediction intervals of participation, and of its sums over ages and sexes.

An interval is a half-width on the angular scale, 2 arcsin sqrt(rate). There a survey's error is of
one size at every rate, and an interval can be moved with its rate without leaving [0, 1].
"""

import numpy as np

from worklife.demography.arrays import Floats, ratio

COVERAGE = 0.8


def angle(rates: Floats) -> Floats:
    """Shares on the angular scale: 2 arcsin sqrt(rate).

    Args:
        rates: `(...)`, shares from 0 to 1.

    Returns:
        Angles `(...)`, in radians from 0 to pi.

    >>> (angle(np.array([0.0, 0.5, 1.0])) / np.pi).round(3).tolist()
    [0.0, 0.5, 1.0]
    """
    return 2 * np.arcsin(np.sqrt(np.clip(rates, 0.0, 1.0)))  # what is clipped is rounding


def rate_of(angles: Floats) -> Floats:
    """The inverse of `angle`, level at 0 and 1 beyond its range.

    Args:
        angles: `(...)`, in radians.

    Returns:
        Shares `(...)`: sin(angle / 2) squared.

    >>> rate_of(np.array([-1.0, np.pi / 3, 4.0])).round(3).tolist()
    [0.0, 0.25, 1.0]
    """
    return np.sin(np.clip(angles, 0.0, np.pi) / 2) ** 2


def bounds(rates: Floats, half_widths: Floats) -> tuple[Floats, Floats]:
    """The ends of the intervals. One without width is its rate exactly, whatever the rounding.

    Args:
        rates: `(...)`, shares.
        half_widths: `(...)`, angles.

    Returns:
        The lower and upper shares, each `(...)`.

    The angles are pi / 3 and 2 pi / 3:

    >>> np.round(bounds(0.5, np.pi / 6), 3).tolist()
    [0.25, 0.75]
    """
    middle, is_point = angle(rates), half_widths == 0
    lower, upper = (
        np.where(is_point, rates, rate_of(middle + sign * half_widths)) for sign in (-1, 1)
    )
    return np.minimum(lower, rates), np.maximum(upper, rates)


def moved(half_widths: Floats, rates: Floats, others: Floats) -> Floats:
    """Half-widths moved to other rates.

    The same doubt about the odds is a narrower angle near 0 and 1.

    Args:
        half_widths: `(...)`, angles.
        rates, others: `(...)`, the shares that they lie around, and those that they are moved to.

    Returns:
        Angles `(...)`, in proportion to sqrt(rate (1 - rate)).

    >>> moved(0.1, 0.5, 0.9).round(3).tolist()
    0.06
    """
    return half_widths * np.sqrt(ratio(others * (1 - others), rates * (1 - rates), 1.0))


def margin_of_sum(margins: Floats, correlation: Floats) -> Floats:
    """The margin of error of a sum: sqrt(m' R m).

    Args:
        margins: `(..., cell)`, m, those of its terms, in one unit.
        correlation: `(..., cell, cell)`, R, of their errors.

    Returns:
        Margins `(...)`, in that unit.

    >>> margins = np.array([3.0, 4.0])
    >>> margin_of_sum(margins, np.eye(2)).tolist(), margin_of_sum(margins, np.ones((2, 2))).tolist()
    (5.0, 7.0)
    """
    weighted = (margins[..., None, :] @ correlation)[..., 0, :]
    return np.sqrt(np.maximum((weighted * margins).sum(axis=-1), 0.0))
