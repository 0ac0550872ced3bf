"""The projection step that every cohort method shares."""

import numpy as np

from worklife.demography.arrays import Floats
from worklife.demography.multistate import carry


def advance_cohorts(stocks: Floats, survivorship: Floats, newcomers: Floats) -> Floats:
    """Move each age group of `(..., age, status)` into the next one.

    `survivorship` `(..., age - 1, k, k)` takes each group but the last to the next, and
    `newcomers` `(..., k)` fill the first (CONAPO 2008, 2.7).
    """
    return np.concatenate(
        [newcomers[..., None, :], carry(stocks[..., :-1, :], survivorship)], axis=-2
    )
