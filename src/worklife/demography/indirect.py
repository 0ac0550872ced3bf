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
    """Participation held `NEARLY_NOBODY` away from 0 and 1, so that finite rates can reach it.

    Args:
        participation: `(...)`, the shares active.

    Returns:
        Shares `(...)`.

    >>> within_reach(np.array([0.0, 0.5, 1.0])).round(6).tolist()
    [1e-06, 0.5, 0.999999]
    """
    return np.clip(participation, NEARLY_NOBODY, 1 - NEARLY_NOBODY)


def probabilities_of(rates: Pair, years: Floats | float) -> Pair:
    """The probabilities of being in the other status after some years at constant rates (3.7, 3.8).

    Each rate is multiplied by (1 - exp(-years s)) / s, where s is the sum of the two.

    Args:
        rates: of exit and of entry, each `(...)`, per year.
        years: a number or `(...)`.

    Returns:
        The probabilities of exit and of entry, each `(...)`.

    >>> np.round(probabilities_of((0.1, 0.3), 1.0), 3).tolist()
    [0.082, 0.247]
    """
    factor = years * exprel(-years * (rates[0] + rates[1]))
    return rates[0] * factor, rates[1] * factor


def rates_of(probabilities: Pair, years: Floats, log_memory: Floats | None = None) -> Pair:
    """The constant rates that give probabilities of exit and entry (4.5).

    Each probability is multiplied by -ln(1 - s) / (years s), where s is the sum of the two.

    Args:
        probabilities: of exit and of entry, each `(...)`, with a sum below 1.
        years: `(...)`, the length of the interval.
        log_memory: `(...)`, ln(1 - s), if it is known more exactly.

    Returns:
        The rates of exit and of entry, each `(...)`, per year.

    >>> np.round(rates_of((0.1, 0.2), 1.0), 3).tolist()
    [0.119, 0.238]
    """
    total = probabilities[0] + probabilities[1]
    factor = ratio(-(np.log1p(-total) if log_memory is None else log_memory), years * total, 0.0)
    return probabilities[0] * factor, probabilities[1] * factor


def from_adjacent_groups(now: Floats, later: Floats, last: Floats) -> Pair:
    """The probabilities that take participation through three exact ages unchanged (4.2).

    Most lie outside [0, 1], which is the book's point: a diagnostic, not a way to a table.

    Args:
        now, later, last: `(...)`, the shares active at three evenly spaced exact ages.

    Returns:
        The probabilities of exit and of entry over one interval, each `(...)`; NaN if `now` equals
        `later`.

    0.4 x 0.9 + 0.6 x 0.4 is 0.6, and 0.6 x 0.9 + 0.4 x 0.4 is 0.7:

    >>> np.round(from_adjacent_groups(0.4, 0.6, 0.7), 3).tolist()
    [0.1, 0.4]
    """
    entering = ratio(now * last - later**2, now - later)
    return 1 - ratio(later * (1 - later) - last * (1 - now), now - later), entering


def from_half_groups(now: Floats, middle: Floats, later: Floats) -> Pair:
    """The probabilities over a group whose two halves have the same ones (4.4).

    Like `from_adjacent_groups`, it is a diagnostic whose results can lie outside [0, 1].

    Args:
        now, middle, later: `(...)`, the shares active at the group's start, middle and end.

    Returns:
        The probabilities of exit and of entry over the whole group, each `(...)`.

    Each half has exits of 0.1 and entries of 0.4, so 0.9 x 0.9 + 0.1 x 0.4 stay active:

    >>> np.round(from_half_groups(0.4, 0.6, 0.7), 3).tolist()
    [0.15, 0.6]
    """
    staying = later + (1 - now) * ratio(later - middle, now - middle) ** 2
    return 1 - staying, ratio(later - now * staying, 1 - now)


def lowest_probabilities(now: Floats, later: Floats) -> Pair:
    """The one-way moves of the traditional table (4.6).

    Args:
        now, later: `(...)`, a cohort's shares active at two ages.

    Returns:
        The probabilities of exit and of entry, each `(...)`. One of the two is zero.

    >>> np.round(lowest_probabilities(0.8, 0.6), 3).tolist()
    [0.25, 0.0]
    """
    return (
        np.maximum(1 - ratio(later, now, 1.0), 0.0),
        np.maximum(1 - ratio(1 - later, 1 - now, 1.0), 0.0),
    )


def between_bounds(now: Floats, later: Floats, weight: float) -> Pair:
    """Probabilities between the least and the most movement that take `now` to `later` (4.7).

    Args:
        now, later: `(...)`, a cohort's shares active at two ages.
        weight: from 0, for one-way moves, to 1, for a status unrelated to the last one.

    Returns:
        The probabilities of exit and of entry, each `(...)`.

    Halfway between (0.25, 0) and (0.4, 0.6):

    >>> np.round(between_bounds(0.8, 0.6, 0.5), 3).tolist()
    [0.325, 0.3]
    """
    exits, entries = lowest_probabilities(now, later)
    return (1 - weight) * exits + weight * (1 - later), (1 - weight) * entries + weight * later


def implied_weight(now: Floats, later: Floats, leaving: Floats) -> Floats:
    """The weight at which `between_bounds` gives this probability of leaving (4.9).

    Args:
        now, later: `(...)`, a cohort's shares active at two ages.
        leaving: `(...)`, the probability of exit between them.

    Returns:
        Weights `(...)`, outside [0, 1] for a probability outside the bounds.

    >>> implied_weight(0.8, 0.6, 0.325).round(3).tolist()
    0.5
    """
    lowest = lowest_probabilities(now, later)[0]
    return ratio(leaving - lowest, 1 - later - lowest)


def relational_rates(
    grid: AgeGrid, participation: Floats, model_grid: AgeGrid, coefficients: Pair
) -> Pair:
    """Rates of exit and entry from a model pattern by age and the level of participation (4.12).

    The exit rate is its coefficient times the share of the model's ages lived active, and the entry
    rate its coefficient times the rest.

    Ages of the model that `grid` lacks count as inactive. A group takes the mean coefficient of
    its ages, or of the nearest ones; an open group that of its first age.

    Args:
        grid: the age groups of the participation and of the result.
        participation: `(..., age)`, the shares active.
        model_grid: the closed age groups of the model.
        coefficients: of exit and of entry, each `(..., model age)`, per year.

    Returns:
        The rates of exit and of entry, each `(..., age)`, per year.

    >>> grid, coefficients = AgeGrid([20, 30]), (np.array([0.2]), np.array([0.4]))
    >>> np.round(relational_rates(grid, np.array([0.75]), grid, coefficients), 3).tolist()
    [[0.15], [0.1]]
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
    """The seed's probabilities, scaled by IPF until they take `now` to `later` (section 4.3).

    Args:
        now, later: `(...)`, a cohort's shares active at two ages, above 0 and below 1.
        seed: the probabilities of exit and of entry, each `(...)`. Their odds ratio is kept.

    Returns:
        The probabilities of exit and of entry, each `(...)`.

    The seed's odds of staying, 9 and 1, become 3 and 3:

    >>> half, seed = np.array(0.5), (np.array(0.1), np.array(0.5))
    >>> np.round(fit_probabilities(half, half, seed), 3).tolist()
    [0.25, 0.25]
    """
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
    """The `seed` rates, fitted to take each cohort from `now` to `later` (section 4.4.2).

    Args:
        now, later: `(...)`, each cohort's shares active at two dates.
        seed: positive rates of exit and of entry, each `(...)`, per year.
        years: `(...)`, between the dates.

    Returns:
        The rates of exit and of entry, each `(...)`, per year.

    >>> rates = cohort_rates(np.array(0.5), np.array(0.7), (np.array(0.1), np.array(0.1)), 5.0)
    >>> leaving, entering = probabilities_of(rates, 5.0)
    >>> (0.5 * (1 - leaving) + 0.5 * entering).round(3).tolist()
    0.7
    """
    _, after, log_memory = _fit(within_reach(now), within_reach(later), seed, years)
    exits, entries = rates_of(after, years, log_memory)
    return exits * (now + later > 0), entries * (later > 0)


def fitted_rates(
    grid: AgeGrid, exact: Floats, seed: Pair, first_by_probability: bool = True
) -> Pair:
    """Rates of exit and entry fitted to participation at the exact start of each age group.

    The last group has no later age to fit to, and the first has no active to fit if all start
    inactive. Each follows its neighbour as the seed does (4.13); for the first that is the
    probability of leaving (section 4.3), or else both rates (section 4.4.2).

    Args:
        grid: two or more age groups.
        exact: `(..., age)`, the shares active at the start of each.
        seed: positive rates of exit and of entry, each `(..., age)`, per year.
        first_by_probability: whether a first group without active people follows its neighbour by
            the probability of leaving, rather than by both rates.

    Returns:
        The rates of exit and of entry, each `(..., age)`, per year.

    >>> seed = np.full(2, 0.1), np.full(2, 0.1)
    >>> rates = fitted_rates(AgeGrid([20, 25, 30]), np.array([0.5, 0.7]), seed)
    >>> leaving, entering = probabilities_of(rates, 5.0)
    >>> (0.5 * (1 - leaving[0]) + 0.5 * entering[0]).round(3).tolist()
    0.7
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
