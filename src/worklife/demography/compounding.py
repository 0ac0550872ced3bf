"""What the moves over a short interval imply for a longer one, if the past did not matter."""

import numpy as np

from worklife.demography.arrays import Floats, ratio

ROUNDING = 1e-9


def proportions(counts: Floats) -> Floats:
    """Of those first seen in each status `(..., k, k)`; NaN if nobody was."""
    return ratio(counts, counts.sum(axis=-1, keepdims=True))


def compounded(counts: Floats, times: int) -> Floats:
    """The proportions after `times` intervals; NaN if they pass through a status that nobody was
    seen to start from."""
    result = np.linalg.matrix_power(np.nan_to_num(proportions(counts)), times)
    return np.where(result.sum(axis=-1, keepdims=True) > 1 - ROUNDING, result, np.nan)
