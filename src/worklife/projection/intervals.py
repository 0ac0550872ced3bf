"""Prediction intervals of participation, and of its sums over ages and sexes.

An interval is a half-width on the angular scale, 2 arcsin sqrt(rate). There a survey's error is of
one size at every rate, and an interval can be moved with its rate without leaving [0, 1].
"""

import numpy as np

from worklife.demography.arrays import Floats, ratio

COVERAGE = 0.8


def angle(rates: Floats) -> Floats:
    return 2 * np.arcsin(np.sqrt(np.clip(rates, 0.0, 1.0)))  # what is clipped is rounding


def rate_of(angles: Floats) -> Floats:
    """The inverse of `angle`, level at 0 and 1 beyond its range."""
    return np.sin(np.clip(angles, 0.0, np.pi) / 2) ** 2


def bounds(rates: Floats, half_widths: Floats) -> tuple[Floats, Floats]:
    """The ends of the intervals. One without width is its rate exactly, whatever the rounding."""
    middle, is_point = angle(rates), half_widths == 0
    lower, upper = (
        np.where(is_point, rates, rate_of(middle + sign * half_widths)) for sign in (-1, 1)
    )
    return np.minimum(lower, rates), np.maximum(upper, rates)


def moved(half_widths: Floats, rates: Floats, others: Floats) -> Floats:
    """Around other rates. The same doubt about the odds is a narrower angle near 0 and 1."""
    return half_widths * np.sqrt(ratio(others * (1 - others), rates * (1 - rates), 1.0))


def margin_of_sum(margins: Floats, correlation: Floats) -> Floats:
    """The margin of a sum, from those of its terms `(..., cell)` and `(..., cell, cell)`."""
    weighted = (margins[..., None, :] @ correlation)[..., 0, :]
    return np.sqrt(np.maximum((weighted * margins).sum(axis=-1), 0.0))
