"""Agreement between regions and the area that they make up."""

import numpy as np

from worklife.demography.arrays import Floats, ratio
from worklife.demography.ipf import fit_to_margins

# A trace of the parent's rate in every seed, so that regions at 0 or 1 can still be moved.
PARENT_TRACE = 1e-9


def fit_to_parent(population: Floats, rates: Floats, parent_rate: Floats) -> Floats:
    """Participation rates `(region, ...)` whose weighted mean is the parent's rate `(...)`.

    The table of region by active or inactive is fitted to each region's population and to the
    parent's split. That multiplies the odds of being active by one factor in all regions, so no
    rate leaves [0, 1].
    """
    parent = np.stack([parent_rate, 1 - parent_rate], axis=-1)[None]
    shares = (1 - PARENT_TRACE) * np.stack([rates, 1 - rates], axis=-1) + PARENT_TRACE * parent
    people = population[..., None]
    margins = [people.sum(axis=0, keepdims=True) * parent, people]
    fitted = fit_to_margins(people * shares, margins, tolerance=1e-9)
    return np.divide(fitted[..., 0], fitted.sum(axis=-1), out=rates.copy(), where=population > 0)


def with_same_change(rates: Floats, before: Floats, after: Floats) -> Floats:
    """Participation `rates`, changed as others change from `before` to `after`.

    The same share of the inactive enters, or of the active leaves, so no rate leaves [0, 1].
    """
    room = np.where(after > before, ratio(1 - rates, 1 - before, 0.0), ratio(rates, before, 0.0))
    return rates + (after - before) * room
