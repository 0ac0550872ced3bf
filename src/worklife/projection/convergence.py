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
    """From 0 in the year `start` to 1 in the year `end` and after; 0 throughout without an end."""
    return 0.0 * years if end is None else np.clip((years - start) / max(end - start, 1), 0.0, 1.0)


def probabilities(curve: Floats) -> Pair:
    """The exits and entries from each age to the next that keep a curve `(..., age)` as it is."""
    return indirect.lowest_probabilities(curve[..., :-1], curve[..., 1:])


def converge(curve: Floats, references: Pair, weights: Pair) -> Floats:
    """The curve `(year, ..., age)` as its probabilities move to those of two reference curves.

    Pairs are exit, then entry; `weights` are by year. A reference gives exits from its own peak
    on, and entries before it. The first age moves with the entries.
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
    """Factors `(year, ..., age)` by which the young fall `paces` times as far again as they did."""
    fall = np.minimum(ratio(curve, earlier, 1.0), 1.0)
    return np.stack([fall ** (pace * np.interp(ages, YOUTH_ENDS, [1, 0])) for pace in paces])
