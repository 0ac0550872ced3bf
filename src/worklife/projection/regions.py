"""Agreement between regions and the area that they make up."""

import numpy as np

from worklife.demography.arrays import Floats, ratio
from worklife.demography.ipf import fit_to_margins

# A trace of the parent's rate in every seed, so that regions at 0 or 1 can still be moved.
PARENT_TRACE = 1e-9


def fit_to_parent(population: Floats, rates: Floats, parent_rate: Floats) -> Floats:
    """The participation of regions, moved so that its weighted mean is that of their whole.

    The table of region by active or inactive is fitted to each region's population and to the
    parent's split. That multiplies the odds of being active by one factor in all regions, so no
    rate leaves [0, 1].

    Args:
        population: `(region, ...)`, people.
        rates: `(region, ...)`, the shares active. A region without people keeps its own.
        parent_rate: `(...)`, the share active in the whole.

    Returns:
        Shares active `(region, ...)`.

    The odds of 1 and 1/4 are both multiplied by four:

    >>> fit_to_parent(np.array([100, 100]), np.array([0.5, 0.2]), np.array(0.65)).round(3).tolist()
    [0.8, 0.5]
    """
    parent = np.stack([parent_rate, 1 - parent_rate], axis=-1)[None]
    shares = (1 - PARENT_TRACE) * np.stack([rates, 1 - rates], axis=-1) + PARENT_TRACE * parent
    people = population[..., None]
    margins = [people.sum(axis=0, keepdims=True) * parent, people]
    fitted = fit_to_margins(people * shares, margins, tolerance=1e-9)
    return np.divide(fitted[..., 0], fitted.sum(axis=-1), out=rates.copy(), where=population > 0)


def with_same_change(rates: Floats, before: Floats, after: Floats) -> Floats:
    """Participation changed as that of another population changes.

    The same share of the inactive enters, or of the active leaves, so no rate leaves [0, 1].

    Args:
        rates: `(...)`, the shares active to change.
        before, after: `(...)`, those of the other population.

    Returns:
        Shares active `(...)`.

    Half of the inactive enter:

    >>> with_same_change(0.8, 0.5, 0.75).round(3).tolist()
    0.9
    """
    room = np.where(after > before, ratio(1 - rates, 1 - before, 0.0), ratio(rates, before, 0.0))
    return rates + (after - before) * room
