"""What the moves over a short interval imply for a longer one, if the past did not matter."""

import numpy as np

from worklife.demography.arrays import Floats, ratio

ROUNDING = 1e-9


def proportions(counts: Floats) -> Floats:
    """Where those first seen in each status were at the second interview.

    Args:
        counts: `(..., k, k)`, people by status at the two interviews.

    Returns:
        Shares `(..., k, k)` whose rows sum to 1; NaN in a row without people.

    >>> proportions(np.array([[90, 10], [10, 40]])).tolist()
    [[0.9, 0.1], [0.2, 0.8]]
    """
    return ratio(counts, counts.sum(axis=-1, keepdims=True))


def compounded(counts: Floats, times: int) -> Floats:
    """The `proportions` after several intervals: a power of their matrix.

    Args:
        counts: `(..., k, k)`, people by status at the two ends of one interval.
        times: the number of intervals.

    Returns:
        Shares `(..., k, k)`; NaN if they pass through a status that nobody was seen to start from.

    0.9 x 0.9 stay twice, and 0.1 x 0.2 leave and return:

    >>> compounded(np.array([[90, 10], [10, 40]]), 2)[0].round(3).tolist()
    [0.83, 0.17]
    """
    result = np.linalg.matrix_power(np.nan_to_num(proportions(counts)), times)
    return np.where(result.sum(axis=-1, keepdims=True) > 1 - ROUNDING, result, np.nan)
