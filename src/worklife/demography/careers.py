"""Individual working lives under a multistate table: their spread, their end and their value.

A table says where people are at the bounds of its age groups. Between the bounds they are followed
at constant rates. Where the table's years in a group are not those of constant rates (it keeps a
life table's person-years, or retires all within the last group), the time lived in that group is
scaled to the table's, so that every mean here is the table's own.
"""

from dataclasses import dataclass

import numpy as np

from worklife.demography import markov, multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.life_table import LifeTable
from worklife.demography.multistate import ROUNDING, AgeGroupTransitions


@dataclass(frozen=True)
class Careers:
    """The age groups in which people can work. Arrays are `(table, age, k, k)`."""

    grid: AgeGrid
    is_active: Flags
    intensities: Floats
    """M = Q - diag(death rates), per year."""
    probabilities: Floats
    years: Floats
    entries: Floats
    """`(table, age, k)`: moves from an inactive status to an active one within the group."""
    survivors: Floats
    """`(table, age, k)`, of one person at the first age."""

    @property
    def starts(self) -> Floats:
        """`(table, age, k + 1, k)`: a person in each status, and then the whole population."""
        shares = ratio(self.survivors, self.survivors.sum(axis=-1, keepdims=True))
        in_each_status = np.broadcast_to(np.eye(len(self.is_active)), self.years.shape)
        return np.concatenate([in_each_status, shares[..., None, :]], axis=-2)

    def for_each_start(self, by_status: Floats) -> Floats:
        """Means `(table, age, k)`, with the whole population's after them."""
        return _times(self.starts, by_status)

    def ahead(self, within: Floats, probabilities: Floats | None = None) -> Floats:
        """What is gathered from each age on, given what is within each group `(table, age, k)`."""
        passing = self.probabilities if probabilities is None else probabilities
        return multistate.accumulate(passing, within[..., None])[..., 0]


def of_table(
    grid: AgeGrid,
    intervals: AgeGroupTransitions,
    rates: Floats,
    death_rates: Floats,
    first_shares: Floats,
    is_active: Flags,
) -> Careers:
    """`grid` is working life, closed or open; the arrays are on the open grid of `intervals`."""
    working = slice(len(grid))
    death_rates = np.broadcast_to(death_rates, rates.shape[:-1])
    intensities = markov.generator(rates) - markov.diagonal_matrix(death_rates)
    entries = (intervals.moves * (~is_active[:, None] & is_active)).sum(axis=(-2, -1))
    survivors = multistate.survivors(intervals, first_shares)
    arrays = (intensities, intervals.probabilities, intervals.years, entries, survivors)
    return Careers(grid, is_active, *(by_age[:, working] for by_age in arrays))


def constant_death_rates(table: LifeTable) -> Floats:
    """The rates `(..., age, 1)` per year that give the table's survivors: -ln(p) / n."""
    closed = -np.log(table.survival[..., :-1]) / table.grid.widths[:-1]
    return np.concatenate([closed, table.death_rates[..., -1:]], axis=-1)[..., None]


def _times(matrices: Floats, vectors: Floats) -> Floats:
    return np.einsum("...ij,...j->...i", matrices, vectors)


def _at_next_age(values: Floats) -> Floats:
    return np.concatenate([values[:, 1:], np.zeros_like(values[:, :1])], axis=1)


def _over_groups(intensities: Floats, grid: AgeGrid) -> tuple[Floats, Floats]:
    """exp(n M) and its integral in each group; in an open one, zero and the inverse of -M."""
    probabilities, years = markov.exponential_and_integral(intensities, grid.closed_widths)
    if grid.is_open:
        probabilities[:, -1], years[:, -1] = 0.0, np.linalg.inv(-intensities[:, -1])
    return probabilities, years


def joined(before: Floats, is_counted: Flags, after: Floats) -> Floats:
    """[[A, D], [0, B]], with ones in D for the statuses counted. Over n years its exponential has
    at its top right the integral of exp(t A) D exp((n - t) B)."""
    link = np.broadcast_to(np.diag(is_counted.astype(float)), before.shape)
    return np.block([[before, link], [np.zeros_like(before), after]])


def _scale(in_table: Floats, at_constant_rates: Floats) -> Floats:
    return ratio(in_table, np.where(at_constant_rates > ROUNDING, at_constant_rates, 0.0), 1.0)


def time_scale(careers: Careers) -> Floats:
    """`(table, age, k)`: the table's years active in each group over those at constant rates."""
    constant = _over_groups(careers.intensities, careers.grid)[1]
    return _scale(careers.years @ careers.is_active, constant @ careers.is_active)


def mean_and_deviation(careers: Careers) -> tuple[Floats, Floats]:
    """Of the years active ahead, in years: `(table, age, start)`.

    With T the years active in a group and R those after it, E[(T + R)^2] is the life table
    recursion of E[T^2] + 2 E[T R].
    """
    k, active, rates = len(careers.is_active), careers.is_active, careers.intensities
    at_end, integral = _over_groups(joined(rates, active, rates), careers.grid)
    scale = time_scale(careers)
    mean = careers.ahead(scale * (integral[..., :k, :k] @ active))
    squared = 2 * scale**2 * (integral[..., :k, k:] @ active)
    crossed = 2 * scale * _times(at_end[..., :k, k:], _at_next_age(mean))
    mean, square = (
        careers.for_each_start(moment) for moment in (mean, careers.ahead(squared + crossed))
    )
    # Where all lives are alike, rounding can leave the variance just below zero.
    return mean, np.sqrt(np.maximum(square - mean**2, 0.0))


def spells(careers: Careers) -> Floats:
    """The expected number of spells of activity ahead, the present one included."""
    return careers.for_each_start(careers.is_active + careers.ahead(careers.entries))


def first_activity(intensities: Floats, is_active: Flags) -> Floats:
    """`(..., k, k)`: the probability of each status being the first active one, at rates that
    never change."""
    held = np.where(is_active[:, None], np.eye(len(is_active)), -intensities)
    return np.linalg.inv(held) * is_active


def final_exit(careers: Careers) -> tuple[Floats, Floats]:
    """The probability of ever being active, and the mean age at which those who are leave for the
    last time, by retiring or dying: `(table, age, start)`.

    The years before the final exit are those active, and those inactive with activity still ahead.
    """
    k, active, grid = len(careers.is_active), careers.is_active, careers.grid
    until_active = np.where(active[:, None], 0.0, careers.intensities)
    both = joined(careers.intensities, ~active, until_active)
    at_end = markov.exponential_and_integral(both, grid.closed_widths)[0]
    constant = _over_groups(careers.intensities, grid)[1]
    reached = at_end[..., k:, k:] @ active
    if grid.is_open:
        reached[:, -1] = first_activity(careers.intensities[:, -1], active).sum(axis=-1)
    ever = careers.ahead(reached, at_end[..., k:, k:] * ~active)

    waiting = _times(at_end[..., :k, k:], np.where(active, 1.0, _at_next_age(ever)))
    if grid.is_open:
        waiting[:, -1] = _times(constant[:, -1], ever[:, -1] * ~active)
    # Retiring within the last group brings exits forward; lengthened years could pass its end.
    working = np.minimum(careers.years @ active, constant @ active)
    years = careers.for_each_start(careers.ahead(working + waiting))
    ever = careers.for_each_start(ever)
    return ever, grid.starts[:, None] + ratio(years, np.where(ever > ROUNDING, ever, 0.0))


def split_at(grid: AgeGrid, ages: list[float]) -> AgeGrid:
    """The grid with further bounds at those of `ages` that lie within it."""
    return AgeGrid(sorted({*grid.bounds, *(age for age in ages if grid.first < age < grid.last)}))


def present_value(careers: Careers, pieces: AgeGrid, earnings: Floats, force: float) -> Floats:
    """The value at each exact age `(table, age, start)` of earnings that flow continuously.

    `earnings` `(table, piece, k)` are per year in each status, on `pieces` from `split_at`. What is
    earned t years on counts exp(-force t), with force = ln((1 + discount) / (1 + growth)) per year.
    The value is NaN where it rests on NaN earnings, or on an open group in which it has no limit.
    """
    grid, identity = careers.grid, np.eye(len(careers.is_active))
    groups = grid.group_of(pieces.starts)
    net = careers.intensities[:, groups] - force * identity
    earnings = np.array(np.broadcast_to(earnings, net.shape[:-1]), dtype=float)
    if grid.is_open:
        is_endless = has_no_limit(careers, force)
        net[is_endless, -1] = -identity
        earnings[is_endless & earnings[:, -1].any(axis=-1), -1] = np.nan
    passing, years = _over_groups(net, pieces)
    scale = _scale(careers.years, _over_groups(careers.intensities, grid)[1])

    within, reached = np.zeros(careers.survivors.shape), identity
    for piece, group in enumerate(groups):
        reached = identity if pieces.starts[piece] == grid.starts[group] else reached
        within[:, group] += _times(reached @ years[:, piece] * scale[:, group], earnings[:, piece])
        reached = reached @ passing[:, piece]
    discounted = careers.probabilities * np.exp(-force * grid.closed_widths)[:, None, None]
    return careers.for_each_start(careers.ahead(within, discounted))


def has_no_limit(careers: Careers, force: float) -> Flags:
    """Whether, in each table's open group, earnings grow as fast as the survivors dwindle."""
    slowest_decay = -np.linalg.eigvals(careers.intensities[:, -1]).real.max(axis=-1)
    return careers.grid.is_open & (slowest_decay + force < ROUNDING)


def years_before_and_after(careers: Careers, age: float) -> tuple[Floats, Floats]:
    """Years active ahead `(table, age, start)` on each side of an exact age."""
    pieces = split_at(careers.grid, [age])
    is_before = (pieces.starts < age)[:, None]
    return (
        present_value(careers, pieces, np.where(is_before, careers.is_active, 0.0), 0.0),
        present_value(careers, pieces, np.where(is_before, 0.0, careers.is_active), 0.0),
    )


def later_statuses(careers: Careers, group: int) -> Floats:
    """`(table, later age, start, k)`: the probability of being alive in each status at the start of
    each group from this one on."""
    result = [careers.starts[:, group]]
    for passed in range(group, len(careers.grid) - 1):
        result.append(result[-1] @ careers.probabilities[:, passed])
    return np.stack(result, axis=1)
