"""The slow, obvious way to each number, to hold the library against."""

import numpy as np
from scipy.linalg import expm


def years_by_status(bounds, death_rates, rates, retire_to=None):
    """Years ahead `(k, k)` from the first age, by small steps of the forward equations.

    `death_rates` has one more row than `rates`: the open group, in which nobody moves.
    """
    k = rates.shape[-1]
    state, years = np.eye(k), np.zeros((k, k))
    for group, width in enumerate(np.diff(bounds)):
        moves = rates[group] - np.diag(rates[group].sum(axis=1) + death_rates[group])
        steps = 200 * int(width)
        half = expm(moves * width / steps / 2)
        for _ in range(steps):  # Simpson's rule
            middle = state @ half
            end = middle @ half
            years += (state + 4 * middle + end) * width / steps / 6
            state = end
    if retire_to is not None:
        state = state.sum(axis=1, keepdims=True) * np.eye(k)[retire_to]
    return years + state / death_rates[-1]
