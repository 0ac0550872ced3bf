"""What stands in for a cell of a survey in which nobody was seen, or nobody moved."""

import numpy as np

from worklife.demography.arrays import Floats, ratio


def neighbours_rate(events: Floats, exposure: Floats) -> Floats:
    """Events over exposure in the narrowest window of ages around each age that has an event.

    Age is the last axis. The window grows by one group each way; the result is NaN where no age
    has an event.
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
    """The rate of a move that nobody made in `sample_years` unweighted person-years.

    The cell is joined with as much of the donor as holds one move: 1 / (years + 1 / donor). An
    empty cell takes the donor's rate, and the more people were seen not to move, the lower the
    rate. It is the posterior mean under an exponential prior whose mean is the donor's rate.
    """
    return donor_rate / (1 + donor_rate * sample_years)


def drawn_rates(borrowed: Floats, random: np.random.Generator) -> Floats:
    """A draw from the posterior of `rate_without_events`."""
    return random.exponential(borrowed)


def drawn_shares(borrowed: Floats, random: np.random.Generator) -> Floats:
    """Shares `(..., status)` around these, as unsure as if they rested on one person."""
    parts = random.standard_gamma(borrowed)
    return ratio(parts, parts.sum(axis=-1, keepdims=True), borrowed)


def neighbours_shares(stocks: Floats) -> Floats:
    """Shares by status `(..., age, status)`; an empty age takes those of the nearest ages."""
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
