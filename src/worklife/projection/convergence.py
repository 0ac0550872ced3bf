"""Participation at single ages that moves towards another's (Bermudez and Planelles 2011, 4.1)."""

import numpy as np
from scipy.special import softmax

from worklife.demography import indirect, markov, traditional
from worklife.demography.arrays import Floats, ratio
from worklife.demography.indirect import Pair
from worklife.projection.overlay import project_shares

# Delayed entry acts in full up to the first of these ages, and not at all from the second.
YOUTH_ENDS = (25, 30)
# Ages whose participation is within about this of the highest share the place of the peak.
PLATEAU = 0.002


def progress(years: Floats, start: int, end: int | None) -> Floats:
    """How far a change that runs on a straight line has gone.

    Args:
        years: `(year,)`, calendar years.
        start, end: the years in which it begins and is complete. Without an end it never begins.

    Returns:
        Shares `(year,)`, from 0 to 1.

    >>> progress(np.array([2020, 2025, 2050]), 2020, 2040).tolist()
    [0.0, 0.25, 1.0]
    """
    return 0.0 * years if end is None else np.clip((years - start) / max(end - start, 1), 0.0, 1.0)


def probabilities(curve: Floats) -> Pair:
    """The one-way exits and entries from each age to the next that keep a curve as it is.

    Args:
        curve: `(..., age)`, the shares active at single ages.

    Returns:
        The yearly probabilities of exit and of entry, each `(..., age - 1)`.

    >>> np.round(probabilities(np.array([0.5, 0.75, 0.6])), 3).tolist()
    [[0.0, 0.2], [0.5, 0.0]]
    """
    return indirect.lowest_probabilities(curve[..., :-1], curve[..., 1:])


def converge(curve: Floats, references: Pair, weights: Pair) -> Floats:
    """Participation year by year, as its probabilities move to those of two reference curves.

    A reference gives exits from its own peak on, and entries before it. The first age moves with
    the entries.

    Args:
        curve: `(..., age)`, the shares active at single ages in the first year.
        references: the curves `(..., age)` whose exits and whose entries are approached.
        weights: for exits and for entries, each `(year,)`, from `progress`.

    Returns:
        Shares active `(year, ..., age)`.

    Once every cohort has lived under the reference's probabilities, the curve is the reference:

    >>> curve, reference, weights = np.array([0.2, 0.6, 0.3]), np.array([0.5, 0.8, 0.4]), np.ones(4)
    >>> converge(curve, (reference, reference), (weights, weights))[-1].round(3).tolist()
    [0.5, 0.8, 0.4]
    """
    present = probabilities(curve)
    # The chance that the peak is still ahead: on a plateau, no one age is the peak.
    ahead = [
        1 - np.cumsum(softmax(reference / PLATEAU, axis=-1), axis=-1)[..., :-1]
        for reference in references
    ]
    exits = present[0] + (1 - ahead[0]) * (probabilities(references[0])[0] - present[0])
    entries = present[1] + ahead[1] * (probabilities(references[1])[1] - present[1])
    moves = traditional.two_way(
        present[0] + np.multiply.outer(weights[0][:-1], exits - present[0]),
        present[1] + np.multiply.outer(weights[1][:-1], entries - present[1]),
    )
    first = curve[..., 0] + np.multiply.outer(weights[1][1:], (references[1] - curve)[..., 0])
    shares, youngest = (np.stack([active, 1 - active], axis=-1) for active in (curve, first))
    return project_shares(shares, np.eye(2) + markov.generator(moves), youngest)[..., 0]


def delay(earlier: Floats, curve: Floats, ages: Floats, paces: Floats) -> Floats:
    """The factors by which the participation of the young goes on falling as it did.

    The factor is (curve / earlier) ^ pace, which fades out over `YOUTH_ENDS`. A rise is not
    continued.

    Args:
        earlier, curve: `(..., age)`, the shares active at a past date and at present.
        ages: `(age,)`, in years.
        paces: `(year,)`, how many times the past fall is repeated by each year.

    Returns:
        Factors `(year, ..., age)`, at most 1.

    >>> earlier, curve = np.array([0.5]), np.array([0.4])
    >>> delay(earlier, curve, np.array([20]), np.array([0, 1, 2])).round(3).tolist()
    [[1.0], [0.8], [0.64]]
    """
    fall = np.minimum(ratio(curve, earlier, 1.0), 1.0)
    return np.stack([fall ** (pace * np.interp(ages, YOUTH_ENDS, [1, 0])) for pace in paces])
