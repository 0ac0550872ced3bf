"""Mending a census's participation, and mortality by status: annexes A and B."""

import numpy as np
from scipy.special import expit, logit

from worklife.demography.arrays import Floats, ratio
from worklife.demography.indirect import within_reach
from worklife.demography.ipf import fit_to_margins


def split_open_group(active: Floats, people: Floats, seed: Floats) -> Floats:
    """Share the active of an open age group among its ages, by iterative proportional fitting.

    Args:
        active: `(...)`, the active people of the whole group.
        people: `(..., age)`, everyone at each of its ages.
        seed: `(..., age)`, their participation in a sample. Only its odds ratios by age are kept.

    Returns:
        Active people `(..., age)`.

    The odds of 1 and 1/4 are both multiplied by four:

    >>> people, seed = np.array([100.0, 100.0]), np.array([0.5, 0.2])
    >>> split_open_group(np.array(130.0), people, seed).round(3).tolist()
    [80.0, 50.0]
    """
    shares = np.stack([within_reach(seed), 1 - within_reach(seed)], axis=-1)
    by_status = np.stack([active, np.maximum(people.sum(axis=-1) - active, 0)], axis=-1)
    margins = [by_status[..., None, :], people[..., None]]
    return fit_to_margins(people[..., None] * shares, margins, tolerance=1e-10)[..., 0]


def falling_participation(participation: Floats, middles: Floats, ages: Floats) -> Floats:
    """A seed without a sample: the fall in the log odds over the last two groups, continued.

    Args:
        participation: `(..., group)`, the shares active. A rise is continued as level.
        middles: `(group,)`, the groups' middle ages, in years.
        ages: `(age,)`, the exact ages wanted.

    Returns:
        Shares active `(..., age)`.

    The odds go from 1 to 1/4, and on to 1/16:

    >>> middles, ages = np.array([57.5, 62.5]), np.array([67.5])
    >>> falling_participation(np.array([0.5, 0.2]), middles, ages).round(4).tolist()
    [0.0588]
    """
    odds = logit(within_reach(participation[..., -2:]))
    slope = np.minimum(np.diff(odds, axis=-1) / (middles[-1] - middles[-2]), 0.0)
    return expit(odds[..., -1:] + slope * (ages - middles[-1]))


def verification_factor(active: Floats, found_active: Floats) -> Floats:
    """By how much a probing question raises the labour force of a sample.

    The book first prorates the unstated among both counts, which cancels out.

    Args:
        active: `(...)`, the people who are active by the first question.
        found_active: `(...)`, the others whom the probing question finds to be active.

    Returns:
        Factors `(...)`: 1 + found_active / active, or 1 where nobody is active.

    >>> verification_factor(200, 10).round(3).tolist()
    1.05
    """
    return 1 + ratio(found_active, active, 0.0)


def mortality_ratio(
    active_deaths: Floats, inactive_deaths: Floats, participation: Floats
) -> Floats:
    """The death rate of the active over that of the inactive (B.3).

    Args:
        active_deaths, inactive_deaths: `(...)`, counts of deaths.
        participation: `(...)`, the share of the living who are active.

    Returns:
        Ratios `(...)`; NaN if either rate is zero or unknown.

    20 deaths among 800 active, against 10 among 200 inactive:

    >>> mortality_ratio(20, 10, 0.8).round(3).tolist()
    0.5
    """
    result = ratio(active_deaths * (1 - participation), inactive_deaths * participation)
    return np.where(result > 0, result, np.nan)


def rates_by_status(rates: Floats, participation: Floats, ratios: Floats) -> Floats:
    """The rates of the active and the inactive that have a given mean and ratio (B.5, 5.15).

    Args:
        rates: `(...)`, of the whole population, per year.
        participation: `(...)`, the share active.
        ratios: `(...)`, the rate of the active over that of the inactive.

    Returns:
        Rates `(..., 2)` per year, the active first.

    >>> rates_by_status(0.015, 0.5, 0.5).round(3).tolist()
    [0.01, 0.02]
    """
    inactive = rates / (participation * ratios + 1 - participation)
    return np.stack([ratios * inactive, inactive], axis=-1)
