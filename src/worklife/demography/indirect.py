"""Rates of exit and entry from participation alone (chapter 4).

A pair of arrays is always exits, then entries. Probabilities are without mortality.
"""

import numpy as np
from scipy.special import exprel

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.demography.ipf import fit_to_margins
from worklife.demography.traditional import two_way

Pair = tuple[Floats, Floats]
# Reaching a participation of exactly 0 or 1 would take an infinite rate.
NEARLY_NOBODY = 1e-6


def within_reach(participation: Floats) -> Floats:
    return np.clip(participation, NEARLY_NOBODY, 1 - NEARLY_NOBODY)


def probabilities_of(rates: Pair, years: Floats | float) -> Pair:
    """Of being in the other status after `years` (3.7, 3.8)."""
    factor = years * exprel(-years * (rates[0] + rates[1]))
    return rates[0] * factor, rates[1] * factor


def rates_of(probabilities: Pair, years: Floats, log_memory: Floats | None = None) -> Pair:
    """The inverse (4.5). `log_memory` is ln(1 - both probabilities), if known more exactly."""
    total = probabilities[0] + probabilities[1]
    factor = ratio(-(np.log1p(-total) if log_memory is None else log_memory), years * total, 0.0)
    return probabilities[0] * factor, probabilities[1] * factor


def from_adjacent_groups(now: Floats, later: Floats, last: Floats) -> Pair:
    """The probabilities that take participation through three exact ages unchanged (4.2).

    Most lie outside [0, 1], which is the book's point: a diagnostic, not a way to a table.
    """
    entering = ratio(now * last - later**2, now - later)
    return 1 - ratio(later * (1 - later) - last * (1 - now), now - later), entering


def from_half_groups(now: Floats, middle: Floats, later: Floats) -> Pair:
    """The same for the two halves of one group (4.4)."""
    staying = later + (1 - now) * ratio(later - middle, now - middle) ** 2
    return 1 - staying, ratio(later - now * staying, 1 - now)


def lowest_probabilities(now: Floats, later: Floats) -> Pair:
    """The one-way moves of the traditional table (4.6)."""
    return (
        np.maximum(1 - ratio(later, now, 1.0), 0.0),
        np.maximum(1 - ratio(1 - later, 1 - now, 1.0), 0.0),
    )


def between_bounds(now: Floats, later: Floats, weight: float) -> Pair:
    """From one-way moves at weight 0 towards a status unrelated to the last one at 1 (4.7)."""
    exits, entries = lowest_probabilities(now, later)
    return (1 - weight) * exits + weight * (1 - later), (1 - weight) * entries + weight * later


def implied_weight(now: Floats, later: Floats, leaving: Floats) -> Floats:
    """The weight at which `between_bounds` gives this probability of leaving (4.9)."""
    lowest = lowest_probabilities(now, later)[0]
    return ratio(leaving - lowest, 1 - later - lowest)


def relational_rates(
    grid: AgeGrid, participation: Floats, model_grid: AgeGrid, coefficients: Pair
) -> Pair:
    """Exit coefficient x the share of the model's ages lived active; entry x the rest (4.12).

    Ages of the model that `grid` lacks count as inactive. A group takes the mean coefficient of
    its ages, or of the nearest ones; an open group that of its first age.
    """
    years = np.clip(grid.ends, model_grid.first, model_grid.last) - np.clip(
        grid.starts, model_grid.first, model_grid.last
    )
    level = (participation @ years)[..., None] / (model_grid.last - model_grid.first)
    weights = np.zeros((len(model_grid), len(grid)))
    for group, (start, width) in enumerate(zip(grid.starts, grid.closed_widths, strict=True)):
        ages = start + np.arange(max(width, 1))
        np.add.at(weights[:, group], model_grid.group_of(ages), 1 / len(ages))
    return coefficients[0] @ weights * level, coefficients[1] @ weights * (1 - level)


def fit_probabilities(now: Floats, later: Floats, seed: Pair) -> Pair:
    """The seed's probabilities, scaled by IPF until they take `now` to `later` (section 4.3)."""
    moving = two_way(*seed)
    matrices = moving + np.eye(2) * (1 - moving.sum(axis=-1, keepdims=True))
    origins, ends = (np.stack([active, 1 - active], axis=-1) for active in (now, later))
    fitted = fit_to_margins(origins[..., None] * matrices, [ends[..., None, :], origins[..., None]])
    return fitted[..., 0, 1] / now, fitted[..., 1, 0] / (1 - now)


def _fit(now: Floats, later: Floats, seed: Pair, years: Floats) -> tuple[Pair, Pair, Floats]:
    before = probabilities_of(seed, years)
    after = fit_probabilities(now, later, before)
    # IPF keeps the odds ratio, which gives 1 - both probabilities without cancellation.
    return before, after, np.log(after[0] * after[1] / (before[0] * before[1])) - years * sum(seed)


def cohort_rates(now: Floats, later: Floats, seed: Pair, years: Floats) -> Pair:
    """The `seed` rates, fitted to take each cohort from `now` to `later` (section 4.4.2)."""
    _, after, log_memory = _fit(within_reach(now), within_reach(later), seed, years)
    exits, entries = rates_of(after, years, log_memory)
    return exits * (now + later > 0), entries * (later > 0)


def fitted_rates(
    grid: AgeGrid, exact: Floats, seed: Pair, first_by_probability: bool = True
) -> Pair:
    """The `seed` rates `(..., age)` fitted to participation at the exact start of each group.

    The last group has no later age to fit to, and the first has no active to fit if all start
    inactive. Each follows its neighbour as the seed does (4.13); for the first that is the
    probability of leaving (section 4.3), or else both rates (section 4.4.2).
    """
    now, later, widths = within_reach(exact[..., :-1]), exact[..., 1:], grid.widths[:-1]
    closed = (seed[0][..., :-1], seed[1][..., :-1])
    before, after, log_memory = _fit(now, later, closed, widths)
    is_empty = exact[..., 0] == 0
    if first_by_probability and len(widths) > 1:
        leaving = after[0][..., 1] * before[0][..., 0] / before[0][..., 1]
        memory = 1 - leaving - later[..., 0]
        is_set = is_empty & (memory > 0)
        after[0][..., 0] = np.where(is_set, leaving, after[0][..., 0])
        after[1][..., 0] = np.where(is_set, later[..., 0], after[1][..., 0])
        log_memory[..., 0] = np.where(
            is_set, np.log(np.where(is_set, memory, 1)), log_memory[..., 0]
        )

    def continued(rates: Floats, model: Floats) -> Floats:
        scale = rates / model[..., :-1]
        if not first_by_probability and len(widths) > 1:
            scale[..., 0] = np.where(is_empty, scale[..., 1], scale[..., 0])
        return model * np.concatenate([scale, scale[..., -1:]], axis=-1)

    exits, entries = rates_of(after, widths, log_memory)
    return continued(exits, seed[0]), continued(entries, seed[1])
