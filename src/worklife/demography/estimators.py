"""Rates of moving between statuses, from people seen twice.

`counts[..., i, j]` holds those in status i at the first interview and in j at the second, `years`
later. A rate out of a status in which nobody was seen is NaN.
"""

from dataclasses import dataclass

import numpy as np

from worklife.demography import markov
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.ipf import fit_where_possible


def person_years(counts: Floats, years: Floats | float) -> Floats:
    """Years lived in each status between the interviews (3.1, 3.2): h/2 x (first + second).

    Args:
        counts: `(..., k, k)`, people by status at the two interviews.
        years: h, a number or `(...)`, between the interviews.

    Returns:
        Person-years `(..., k)`.

    >>> person_years(np.array([[90, 10], [20, 80]]), 1.0).tolist()
    [105.0, 95.0]
    """
    return (counts.sum(axis=-1) + counts.sum(axis=-2)) * np.asarray(years)[..., None] / 2


def occurrence_exposure(counts: Floats, years: Floats | float) -> Floats:
    """Changes of status per person-year (3.5; CONAPO 2008, 2.13).

    Whoever leaves and returns between the interviews is missed, so high rates are understated.

    Args:
        counts: `(..., k, k)`, people by status at the two interviews.
        years: a number or `(...)`, between the interviews.

    Returns:
        Rates `(..., k, k)` per year, with zeros on the diagonal.

    10 exits in 105 person-years, and 20 entries in 95:

    >>> occurrence_exposure(np.array([[90, 10], [20, 80]]), 1.0).round(3).tolist()
    [[0.0, 0.095], [0.211, 0.0]]
    """
    return markov.off_diagonal(ratio(counts, person_years(counts, years)[..., None]))


def raked(counts: Floats, first: Floats, later: Floats) -> tuple[Floats, Flags]:
    """The counts fitted to the stocks at both interviews, by iterative proportional fitting.

    The later stocks give only their shares, since a cohort's size changes by deaths and by chance.
    Counts whose empty cells rule the stocks out are returned as they are.

    Args:
        counts: `(..., k, k)`, the people who were linked.
        first, later: `(..., k)`, everyone by status at each interview.

    Returns:
        People `(..., k, k)`, and whether each table `(...)` could be fitted.

    >>> fitted, is_met = raked(np.ones((2, 2)), np.array([60.0, 40.0]), np.array([45.0, 45.0]))
    >>> fitted.round(3).tolist(), is_met.tolist()
    ([[30.0, 30.0], [20.0, 20.0]], True)
    """
    later = later * ratio(first.sum(axis=-1), later.sum(axis=-1), 0.0)[..., None]
    k = counts.shape[-1]
    seeds, rows, columns = (
        np.ascontiguousarray(np.moveaxis(people.reshape(-1, *shape), 0, -1))
        for people, shape in ((counts, (k, k)), (first, (k, 1)), (later, (1, k)))
    )
    fitted, is_met = fit_where_possible(seeds, [columns, rows], 1e-7, most_rounds=1000)
    return np.moveaxis(fitted, -1, 0).reshape(counts.shape), is_met.reshape(counts.shape[:-2])


@dataclass(frozen=True)
class GeneratorRates:
    """The result of `generator_rates`, with the remedies that it needed.

    Args:
        rates: `(..., k, k)`, per year, with zeros on the diagonal.
        is_adjusted: `(..., k)`, whether the logarithm had a negative rate out of this status.
        has_no_logarithm: `(...)`, whether no rates give these proportions, so that the rates are
            occurrence-exposure ones.

    >>> generator_rates(np.array([[40, 60], [60, 40]]), 1.0).has_no_logarithm.tolist()
    True
    """

    rates: Floats
    is_adjusted: Flags
    has_no_logarithm: Flags


def generator_rates(counts: Floats, years: Floats | float) -> GeneratorRates:
    """The rates Q for which exp(h Q) equals the observed proportions: (3.41) for k statuses.

    Two remedies apply where no such rates exist. A negative rate becomes zero, and the other rates
    out of that status shrink in proportion so that their total is kept. Where there is no real
    logarithm (for two statuses: the two proportions that move add to 1 or more) the
    occurrence-exposure rates stand in.

    Args:
        counts: `(..., k, k)`, people by status at the two interviews.
        years: h, a number or `(...)`, between the interviews.

    Returns:
        The rates `(..., k, k)` per year, and where each remedy was used.

    With two statuses, proportions a and b that move are multiplied by -ln(1 - a - b) / (a + b):

    >>> generator_rates(np.array([[90, 10], [20, 80]]), 1.0).rates.round(3).tolist()
    [[0.0, 0.119], [0.238, 0.0]]
    """
    at_risk = counts.sum(axis=-1, keepdims=True)
    logs, exists = markov.logarithm(ratio(counts, at_risk, np.eye(counts.shape[-1])))
    moves = markov.off_diagonal(logs / np.asarray(years)[..., None, None])
    moves[np.abs(moves) < 1e-12] = 0.0  # rounding of the logarithm, not a rate
    positive = np.maximum(moves, 0.0)
    total = moves.sum(axis=-1, keepdims=True)
    exists &= (total >= 0).all(axis=(-2, -1))
    rates = positive * ratio(total, positive.sum(axis=-1, keepdims=True), 0.0)
    rates = markov.off_diagonal(np.where(at_risk > 0, rates, np.nan))
    return GeneratorRates(
        rates=np.where(exists[..., None, None], rates, occurrence_exposure(counts, years)),
        is_adjusted=(moves < 0).any(axis=-1) & exists[..., None],
        has_no_logarithm=~exists,
    )


def single_move_rates(probabilities: Floats, years: float) -> Floats:
    """The rates if nobody moved twice in `years`: -ln(1 - probability of leaving) / h (3.47).

    Args:
        probabilities: `(..., k, k)`, of being in each status at the end. The diagonal is ignored.
        years: h, the length of the interval.

    Returns:
        Rates `(..., k, k)` per year, shared among the destinations as the probabilities are.

    >>> single_move_rates(np.array([[0.5, 0.5], [0.1, 0.9]]), 1.0).round(3).tolist()
    [[0.0, 0.693], [0.105, 0.0]]
    """
    moving = markov.off_diagonal(probabilities)
    leaving = np.minimum(moving.sum(axis=-1, keepdims=True), 1 - np.finfo(float).eps)
    return moving * ratio(-np.log1p(-leaving), years * leaving, 0.0)
