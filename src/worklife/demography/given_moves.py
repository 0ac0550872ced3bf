"""Rates from probabilities of moving, and death rates from the deaths seen among moves."""

import numpy as np

from worklife.demography import empty_cells, estimators, markov
from worklife.demography.arrays import Flags, Floats, ratio

# A certain move has no finite rate, so this share of people is left where it was.
LEAST_STAYING = 1e-3


def rates_of_probabilities(probabilities: Floats, years: Floats) -> Floats:
    """The rates Q per year for which exp(h Q) is nearest to `probabilities` `(..., k, k)`.

    `years` `(...)` is h. This is the matrix logarithm, as in `estimators.generator_rates`. A matrix
    with an eigenvalue near or below zero is first mixed with just enough of the identity, which
    keeps the shares that it leads to, and keeps the rates continuous in the probabilities.
    """
    lowest = np.minimum(np.linalg.eigvals(probabilities).real.min(axis=-1), LEAST_STAYING)
    staying = ((LEAST_STAYING - lowest) / (1 - lowest))[..., None, None]
    mixed = (1 - staying) * probabilities + staying * np.eye(probabilities.shape[-1])
    return estimators.generator_rates(mixed, years).rates


def rates_with_death(probabilities: Floats, years: Floats) -> Floats:
    """The same for `(..., k, k + 1)`, whose last column is death.

    Where nobody survives, people live half of the interval, as in a life table that ends so.
    """
    k = probabilities.shape[-2]
    stays_dead = np.broadcast_to(np.eye(k + 1)[-1:], (*probabilities.shape[:-2], 1, k + 1))
    rates = rates_of_probabilities(np.concatenate([probabilities, stays_dead], axis=-2), years)
    last_rates = np.eye(k + 1)[-1] * 2 / years[..., None, None]
    return np.where(all_die(probabilities)[..., None, None], last_rates, rates[..., :-1, :])


def all_die(probabilities: Floats) -> Flags:
    return probabilities[..., :-1].sum(axis=(-2, -1)) == 0


def among_survivors(probabilities: Floats) -> Floats:
    """`(..., k, k)`: the probabilities `(..., k, k + 1)` of those who do not die."""
    alive = probabilities[..., :-1]
    return ratio(alive, alive.sum(axis=-1, keepdims=True), np.eye(alive.shape[-1]))


def largest_miss(probabilities: Floats, rates: Floats, years: Floats) -> Floats:
    """How far exp(h Q) lies from each matrix of `probabilities`, with a column of death or not."""
    k, columns = rates.shape[-2:]
    square = np.pad(rates, [(0, 0)] * (rates.ndim - 2) + [(0, columns - k), (0, 0)])
    implied = markov.exponential(markov.generator(square) * years[..., None, None])[..., :k, :]
    miss = np.abs(implied - probabilities).max(axis=(-2, -1))
    return np.where(probabilities[..., :k].any(axis=(-2, -1)), miss, 0.0)


def death_rates_by_origin(deaths: Floats, at_risk: Floats, years: float) -> Floats:
    """Death rates `(status, age)` of people followed for `years`, by their status at the start.

    The rate is -ln(1 - q) / h; where all die, they live half of the interval. A status that nobody
    is in at some age takes the rate of all statuses there, and an age with nobody that of the
    nearest ages. So does a last age without deaths, since a life table cannot end on it.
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
    """Fill the empty rows of `(..., k, k + 1)`: people stay, and die as in the frailest status."""
    k = probabilities.shape[-2]
    dying = probabilities[..., -1:].max(axis=-2, keepdims=True)
    staying = (1 - dying) * np.eye(k, k + 1) + dying * np.eye(k + 1)[-1]
    return np.where(probabilities.any(axis=-1, keepdims=True), probabilities, staying)
