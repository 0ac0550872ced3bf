"""Mending a census's participation, and mortality by status: annexes A and B."""

import numpy as np
from scipy.special import expit, logit

from worklife.demography.arrays import Floats, ratio
from worklife.demography.indirect import within_reach
from worklife.demography.ipf import fit_to_margins


def split_open_group(active: Floats, people: Floats, seed: Floats) -> Floats:
    """The `active` `(...)` of an open group, shared among its `people` `(..., age)` by IPF.

    `seed` is their participation in a sample; only its pattern by age is kept.
    """
    shares = np.stack([within_reach(seed), 1 - within_reach(seed)], axis=-1)
    by_status = np.stack([active, np.maximum(people.sum(axis=-1) - active, 0)], axis=-1)
    margins = [by_status[..., None, :], people[..., None]]
    return fit_to_margins(people[..., None] * shares, margins, tolerance=1e-10)[..., 0]


def falling_participation(participation: Floats, middles: Floats, ages: Floats) -> Floats:
    """A seed without a sample: the fall in the log odds over the last two groups, continued."""
    odds = logit(within_reach(participation[..., -2:]))
    slope = np.minimum(np.diff(odds, axis=-1) / (middles[-1] - middles[-2]), 0.0)
    return expit(odds[..., -1:] + slope * (ages - middles[-1]))


def verification_factor(active: Floats, found_active: Floats) -> Floats:
    """By how much a probing question raises the labour force of a sample.

    The book first prorates the unstated among both counts, which cancels out.
    """
    return 1 + ratio(found_active, active, 0.0)


def mortality_ratio(
    active_deaths: Floats, inactive_deaths: Floats, participation: Floats
) -> Floats:
    """The death rate of the active over that of the inactive (B.3); NaN if either is unknown."""
    result = ratio(active_deaths * (1 - participation), inactive_deaths * participation)
    return np.where(result > 0, result, np.nan)


def rates_by_status(rates: Floats, participation: Floats, ratios: Floats) -> Floats:
    """Rates `(..., 2)` of the active and the inactive with this mean and ratio (B.5, 5.15)."""
    inactive = rates / (participation * ratios + 1 - participation)
    return np.stack([ratios * inactive, inactive], axis=-1)
