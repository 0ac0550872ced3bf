"""What stands in for a cell of a survey in which nobody was seen, or nobody moved."""

import numpy as np

from worklife.demography.arrays import Floats, ratio


def neighbours_rate(events: Floats, exposure: Floats) -> Floats:
    """Events over exposure in the narrowest window of ages around each age that has an event.

    The window grows by one group each way.

    Args:
        events: `(..., age)`, counts.
        exposure: `(..., age)`, person-years.

    Returns:
        Rates `(..., age)` per year; NaN where no age has an event.

    >>> neighbours_rate(np.array([2, 0, 7]), np.array([10, 10, 10])).round(3).tolist()
    [0.2, 0.3, 0.7]
    """
    ages = np.arange(events.shape[-1])
    distance = np.abs(ages[:, None] - ages)
    result = np.full(events.shape, np.nan)
    has_event = (events > 0).any(axis=-1)
    for reach in range(len(ages)):
        if not np.isnan(result[has_event]).any():
            break
        window = (distance <= reach).astype(float)
        pooled = events @ window
        result = np.where(np.isnan(result) & (pooled > 0), ratio(pooled, exposure @ window), result)
    return result


def rate_without_events(donor_rate: Floats, sample_years: Floats) -> Floats:
    """The rate of a move that nobody in a cell was seen to make.

    The cell is joined with as much of the donor as holds one move: 1 / (years + 1 / donor). An
    empty cell takes the donor's rate, and the more people were seen not to move, the lower the
    rate. It is the posterior mean under an exponential prior whose mean is the donor's rate.

    Args:
        donor_rate: `(...)`, the rate of a wider population or of neighbouring ages, per year.
        sample_years: `(...)`, the cell's unweighted person-years.

    Returns:
        Rates `(...)` per year.

    >>> rate_without_events(0.1, np.array([0, 10])).round(3).tolist()
    [0.1, 0.05]
    """
    return donor_rate / (1 + donor_rate * sample_years)


def drawn_rates(borrowed: Floats, random: np.random.Generator) -> Floats:
    """A draw from the posterior of `rate_without_events`.

    Args:
        borrowed: `(...)`, the posterior's mean, per year.
        random: the source of the draws.

    Returns:
        Exponentially distributed rates `(...)`, per year.

    >>> drawn_rates(np.full(100_000, 0.1), np.random.default_rng(1)).mean().round(2).tolist()
    0.1
    """
    return random.exponential(borrowed)


def drawn_shares(borrowed: Floats, random: np.random.Generator) -> Floats:
    """A Dirichlet draw around borrowed shares, as unsure as if they rested on one person.

    Args:
        borrowed: `(..., status)`, shares that sum to 1.
        random: the source of the draws.

    Returns:
        Shares `(..., status)` whose expectation is `borrowed`.

    >>> draws = drawn_shares(np.tile([0.8, 0.2], (100_000, 1)), np.random.default_rng(1))
    >>> draws.mean(axis=0).round(2).tolist()
    [0.8, 0.2]
    """
    parts = random.standard_gamma(borrowed)
    return ratio(parts, parts.sum(axis=-1, keepdims=True), borrowed)


def neighbours_shares(stocks: Floats) -> Floats:
    """Shares by status, in which an empty age takes those of the nearest ages together.

    Args:
        stocks: `(..., age, status)`, people.

    Returns:
        Shares `(..., age, status)`; NaN if every age is empty.

    >>> neighbours_shares(np.array([[8, 2], [0, 0], [4, 6]])).round(3).tolist()
    [[0.8, 0.2], [0.6, 0.4], [0.4, 0.6]]
    """
    is_seen = np.broadcast_to(stocks.sum(axis=-1, keepdims=True), stocks.shape)
    ages = np.arange(stocks.shape[-2])
    distance = np.abs(ages[:, None] - ages)
    shares = ratio(stocks, is_seen)
    for reach in range(1, len(ages)):
        if not np.isnan(shares).any():
            break
        window = (distance <= reach).astype(float)
        shares = np.where(np.isnan(shares), ratio(window @ stocks, window @ is_seen), shares)
    return shares
