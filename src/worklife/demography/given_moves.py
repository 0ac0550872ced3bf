"""Rates from probabilities of moving, and death rates from the deaths seen among moves."""

import numpy as np

from worklife.demography import empty_cells, estimators, markov
from worklife.demography.arrays import Flags, Floats, ratio

# A certain move has no finite rate, so this share of people is left where it was.
LEAST_STAYING = 1e-3


def rates_of_probabilities(probabilities: Floats, years: Floats) -> Floats:
    """The rates Q for which exp(h Q) is nearest to given probabilities.

    This is the matrix logarithm, as in `estimators.generator_rates`. A matrix with an eigenvalue
    near or below zero is first mixed with just enough of the identity, which keeps the shares that
    it leads to, and keeps the rates continuous in the probabilities.

    Args:
        probabilities: `(..., k, k)`, whose rows sum to 1.
        years: `(...)`, the length h of the interval.

    Returns:
        Rates `(..., k, k)` per year, with zeros on the diagonal.

    Each probability of moving is multiplied by -ln(0.7) / 0.3:

    >>> rates_of_probabilities(np.array([[0.9, 0.1], [0.2, 0.8]]), np.array(1.0)).round(3).tolist()
    [[0.0, 0.119], [0.238, 0.0]]
    """
    lowest = np.minimum(np.linalg.eigvals(probabilities).real.min(axis=-1), LEAST_STAYING)
    staying = ((LEAST_STAYING - lowest) / (1 - lowest))[..., None, None]
    mixed = (1 - staying) * probabilities + staying * np.eye(probabilities.shape[-1])
    return estimators.generator_rates(mixed, years).rates


def rates_with_death(probabilities: Floats, years: Floats) -> Floats:
    """`rates_of_probabilities` for probabilities that include dying.

    Where nobody survives, people live half of the interval, as in a life table that ends so.

    Args:
        probabilities: `(..., k, k + 1)`, whose last column is death.
        years: `(...)`, the length of the interval.

    Returns:
        Rates `(..., k, k + 1)` per year, whose last column is the death rate.

    Half die in a year, which takes a rate of ln(2):

    >>> rates_with_death(np.array([[0.5, 0.5]]), np.array(1.0)).round(3).tolist()
    [[0.0, 0.693]]
    """
    k = probabilities.shape[-2]
    stays_dead = np.broadcast_to(np.eye(k + 1)[-1:], (*probabilities.shape[:-2], 1, k + 1))
    rates = rates_of_probabilities(np.concatenate([probabilities, stays_dead], axis=-2), years)
    last_rates = np.eye(k + 1)[-1] * 2 / years[..., None, None]
    return np.where(all_die(probabilities)[..., None, None], last_rates, rates[..., :-1, :])


def all_die(probabilities: Floats) -> Flags:
    """Whether nobody survives the interval, from any status.

    Args:
        probabilities: `(..., k, k + 1)`, whose last column is death.

    Returns:
        Flags `(...)`.

    >>> all_die(np.array([[[0.5, 0.5]], [[0.0, 1.0]]])).tolist()
    [False, True]
    """
    return probabilities[..., :-1].sum(axis=(-2, -1)) == 0


def among_survivors(probabilities: Floats) -> Floats:
    """The probabilities of moving of those who do not die.

    Args:
        probabilities: `(..., k, k + 1)`, whose last column is death.

    Returns:
        Probabilities `(..., k, k)`. In a status that nobody survives, all stay.

    >>> among_survivors(np.array([[0.6, 0.2, 0.2], [0.25, 0.25, 0.5]])).round(3).tolist()
    [[0.75, 0.25], [0.5, 0.5]]
    """
    alive = probabilities[..., :-1]
    return ratio(alive, alive.sum(axis=-1, keepdims=True), np.eye(alive.shape[-1]))


def largest_miss(probabilities: Floats, rates: Floats, years: Floats) -> Floats:
    """How far exp(h Q) lies from the probabilities that the rates were to give.

    Args:
        probabilities: `(..., k, k)`, or `(..., k, k + 1)` with a last column of death.
        rates: Q per year, in the same shape.
        years: `(...)`, the length h of the interval.

    Returns:
        The largest difference `(...)` in any probability; zero where nobody survives.

    >>> probabilities = np.array([[0.9, 0.1], [0.2, 0.8]])
    >>> largest_miss(probabilities, np.zeros((2, 2)), np.array(1.0)).round(3).tolist()
    0.2
    """
    k, columns = rates.shape[-2:]
    square = np.pad(rates, [(0, 0)] * (rates.ndim - 2) + [(0, columns - k), (0, 0)])
    implied = markov.exponential(markov.generator(square) * years[..., None, None])[..., :k, :]
    miss = np.abs(implied - probabilities).max(axis=(-2, -1))
    return np.where(probabilities[..., :k].any(axis=(-2, -1)), miss, 0.0)


def death_rates_by_origin(deaths: Floats, at_risk: Floats, years: float) -> Floats:
    """The death rates of people who were followed, by their status at the start.

    The rate is -ln(1 - q) / h; where all die, they live half of the interval. A status that nobody
    is in at some age takes the rate of all statuses there, and an age with nobody that of the
    nearest ages. So does a last age without deaths, since a life table cannot end on it.

    Args:
        deaths, at_risk: `(status, age)`, the people who died, and all who were followed.
        years: h, for how long they were followed.

    Returns:
        Rates `(status, age)` per year.

    >>> death_rates_by_origin(np.array([[50, 10]]), np.array([[100, 10]]), 1.0).round(3).tolist()
    [[0.693, 2.0]]
    """
    share = ratio(deaths, at_risk)
    with np.errstate(divide="ignore"):
        rates = np.where(share >= 1, 2.0, -np.log1p(-np.minimum(share, 1.0))) / years
    lived = np.where(deaths > 0, ratio(deaths, rates), at_risk * years)
    everyone = empty_cells.neighbours_rate(deaths.sum(axis=0), lived.sum(axis=0))
    is_unknown = at_risk == 0
    is_unknown[:, -1] |= deaths[:, -1] == 0
    return np.where(is_unknown, everyone, rates)


def with_every_origin(probabilities: Floats) -> Floats:
    """Fill the rows of statuses that nobody starts in: people stay, and die as in the frailest.

    Args:
        probabilities: `(..., k, k + 1)`, whose last column is death. An empty row is all zeros.

    Returns:
        Probabilities in the same shape.

    >>> with_every_origin(np.array([[0.8, 0.1, 0.1], [0, 0, 0]])).round(3).tolist()
    [[0.8, 0.1, 0.1], [0.0, 0.9, 0.1]]
    """
    k = probabilities.shape[-2]
    dying = probabilities[..., -1:].max(axis=-2, keepdims=True)
    staying = (1 - dying) * np.eye(k, k + 1) + dying * np.eye(k + 1)[-1]
    return np.where(probabilities.any(axis=-1, keepdims=True), probabilities, staying)
