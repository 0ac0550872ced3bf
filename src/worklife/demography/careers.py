"""Individual working lives under a multistate table: their spread, their end and their value.

A table says where people are at the bounds of its age groups. Between the bounds they are followed
at constant rates. Where the table's years in a group are not those of constant rates (it keeps a
life table's person-years, or retires all within the last group), the time lived in that group is
scaled to the table's, so that every mean here is the table's own.

Results are by `start`: a person in each of the k statuses, and then the whole population.

In the examples, all are active at 60, retire for good at 0.05 a year and die at 0.05 a year:

>>> grid, death_rates = AgeGrid([60, 70, np.inf]), np.full((1, 2, 2), 0.05)
>>> rates, is_active = np.tile([[0, 0.05], [0, 0]], (1, 2, 1, 1)), np.array([True, False])
>>> table = multistate.mortality_by_status(grid, death_rates, rates)
>>> lives = of_table(grid, table, rates, death_rates, np.array([[1, 0]]), is_active)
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
    """A stack of multistate tables, over the age groups in which people can work. See `of_table`.

    Args:
        grid: those age groups.
        is_active: `(k,)`, which statuses are in the labour force.
        intensities: `(table, age, k, k)`, M = Q - diag(death rates), per year.
        probabilities, years: `(table, age, k, k)`, as in `multistate.AgeGroupTransitions`.
        entries: `(table, age, k)`, moves from an inactive status to an active one within the group.
        survivors: `(table, age, k)`, of one person at the first age.

    In the module's example, the active have 1 / 0.1 years of activity ahead at any age:

    >>> lives.ahead(lives.years @ lives.is_active)[0, :, 0].round(3).tolist()
    [10.0, 10.0]
    """

    grid: AgeGrid
    is_active: Flags
    intensities: Floats
    probabilities: Floats
    years: Floats
    entries: Floats
    survivors: Floats

    @property
    def starts(self) -> Floats:
        """`(table, age, k + 1, k)`: a person in each status, and then the whole population."""
        shares = ratio(self.survivors, self.survivors.sum(axis=-1, keepdims=True))
        in_each_status = np.broadcast_to(np.eye(len(self.is_active)), self.years.shape)
        return np.concatenate([in_each_status, shares[..., None, :]], axis=-2)

    def for_each_start(self, by_status: Floats) -> Floats:
        """The means `by_status` `(table, age, k)`, with the whole population's after them."""
        return _times(self.starts, by_status)

    def ahead(self, within: Floats, probabilities: Floats | None = None) -> Floats:
        """What is gathered from each age on, given what is `within` each group `(table, age, k)`.

        `probabilities` `(table, age, k, k)` of reaching the next group replace the table's, if
        given.
        """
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
    """The careers of a stack of multistate tables.

    Args:
        grid: the age groups of working life, closed or open.
        intervals: the tables, with one leading axis. Its open grid is that of the arrays below.
        rates: `(table, age, k, k)`, the moves per year that the tables were built from.
        death_rates: `(table, age, k)` per year, or from `constant_death_rates`.
        first_shares: `(table, k)`, the shares by status at the first age.
        is_active: `(k,)`, which statuses are in the labour force.

    Returns:
        The `Careers` that the other functions take.

    In the module's example, exp(-1) are still active at 70:

    >>> lives = of_table(grid, table, rates, death_rates, np.array([[1, 0]]), is_active)
    >>> lives.survivors[0, :, 0].round(3).tolist()
    [1.0, 0.368]
    """
    working = slice(len(grid))
    death_rates = np.broadcast_to(death_rates, rates.shape[:-1])
    intensities = markov.generator(rates) - markov.diagonal_matrix(death_rates)
    entries = (intervals.moves * (~is_active[:, None] & is_active)).sum(axis=(-2, -1))
    survivors = multistate.survivors(intervals, first_shares)
    arrays = (intensities, intervals.probabilities, intervals.years, entries, survivors)
    return Careers(grid, is_active, *(by_age[:, working] for by_age in arrays))


def constant_death_rates(table: LifeTable) -> Floats:
    """The constant death rates that give a life table's survivors: -ln(p) / n.

    Args:
        table: a life table `(..., age)`. Its open group keeps its rate.

    Returns:
        Rates `(..., age, 1)` per year, the same for every status.

    >>> halving = LifeTable(AgeGrid([60, 70, np.inf]), np.array([100, 50]), np.array([750, 500]))
    >>> constant_death_rates(halving).round(4).tolist()
    [[0.0693], [0.1]]
    """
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
    """The block matrix [[A, D], [0, B]], for the moments of the time in some statuses.

    Over n years that exponential has at its top right the integral of exp(t A) D exp((n - t) B).

    Args:
        before, after: `(..., k, k)`, the intensities A and B, per year.
        is_counted: `(k,)`, the statuses that have a one on the diagonal of D.

    Returns:
        The matrices `(..., 2 k, 2 k)`.

    >>> joined(np.array([[-0.1]]), np.array([True]), np.array([[-0.2]])).tolist()
    [[-0.1, 1.0], [0.0, -0.2]]
    """
    link = np.broadcast_to(np.diag(is_counted.astype(float)), before.shape)
    return np.block([[before, link], [np.zeros_like(before), after]])


def _scale(in_table: Floats, at_constant_rates: Floats) -> Floats:
    return ratio(in_table, np.where(at_constant_rates > ROUNDING, at_constant_rates, 0.0), 1.0)


def time_scale(careers: Careers) -> Floats:
    """The table's years active in each group over those at constant rates.

    Args:
        careers: from `of_table`.

    Returns:
        Ratios `(table, age, k)`, by status at the group's start; 1 where no years are active.

    The module's example has constant rates:

    >>> time_scale(lives)[0, :, 0].round(3).tolist()
    [1.0, 1.0]
    """
    constant = _over_groups(careers.intensities, careers.grid)[1]
    return _scale(careers.years @ careers.is_active, constant @ careers.is_active)


def mean_and_deviation(careers: Careers) -> tuple[Floats, Floats]:
    """The mean and the standard deviation, among people, of the years active ahead.

    With T the years active in a group and R those after it, E[(T + R)^2] is the life table
    recursion of E[T^2] + 2 E[T R].

    Args:
        careers: from `of_table`.

    Returns:
        Two arrays `(table, age, start)`, in years.

    In the module's example the years are exponential, so both are 1 / 0.1:

    >>> [moment[0, 0, 0].round(3).tolist() for moment in mean_and_deviation(lives)]
    [10.0, 10.0]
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
    """The expected number of spells of activity ahead, the present one included.

    Args:
        careers: from `of_table`.

    Returns:
        Spells `(table, age, start)`.

    In the module's example nobody returns:

    >>> spells(lives)[0, 0].round(3).tolist()
    [1.0, 0.0, 1.0]
    """
    return careers.for_each_start(careers.is_active + careers.ahead(careers.entries))


def first_activity(intensities: Floats, is_active: Flags) -> Floats:
    """The probability of each status being the first active one, at rates that never change.

    Args:
        intensities: `(..., k, k)`, M = Q - diag(death rates), per year.
        is_active: `(k,)`, which statuses are in the labour force.

    Returns:
        Probabilities `(..., k, k)`, by present status. What a row lacks of 1 is death before entry.

    The inactive enter at 0.3 a year and die at 0.1:

    >>> intensities = np.array([[-0.1, 0.0], [0.3, -0.4]])
    >>> first_activity(intensities, np.array([True, False]))[:, 0].round(3).tolist()
    [1.0, 0.75]
    """
    held = np.where(is_active[:, None], np.eye(len(is_active)), -intensities)
    return np.linalg.inv(held) * is_active


def final_exit(careers: Careers) -> tuple[Floats, Floats]:
    """The probability of ever being active, and the mean age at the last exit of those who are.

    That exit is by retiring or by dying. The years before it are those active, and those inactive
    with activity still ahead.

    Args:
        careers: from `of_table`.

    Returns:
        Probabilities and exact ages, each `(table, age, start)`. The age is NaN if nobody will
        work.

    In the module's example, the active of 60 leave after 1 / 0.1 years:

    >>> ever, age = final_exit(lives)
    >>> ever[0, 0, 0].round(3).tolist(), age[0, 0, 0].round(3).tolist()
    (1.0, 70.0)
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
    """Age groups with further bounds.

    Args:
        grid: the groups to split.
        ages: exact ages. Those outside the grid are ignored.

    Returns:
        The finer grid.

    >>> split_at(AgeGrid([60, 70]), [65, 80]).bounds
    (60.0, 65.0, 70.0)
    """
    return AgeGrid(sorted({*grid.bounds, *(age for age in ages if grid.first < age < grid.last)}))


def present_value(careers: Careers, pieces: AgeGrid, earnings: Floats, force: float) -> Floats:
    """The expected value, at each exact age, of earnings that flow continuously.

    What is earned t years on counts exp(-force t).

    Args:
        careers: from `of_table`.
        pieces: the careers' grid, or a finer one from `split_at`.
        earnings: `(table, piece, k)`, money per year in each status.
        force: ln((1 + discount) / (1 + growth)), per year.

    Returns:
        Money `(table, age, start)`. It is NaN where it rests on NaN earnings, or on an open group
        in which it has no limit.

    In the module's example, 1000 a year while active is worth 1000 / (0.1 + force):

    >>> present_value(lives, lives.grid, np.array([1000, 0]), 0.025)[0, 0, 0].round(2).tolist()
    8000.0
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
    """Whether, in each table's open group, earnings grow as fast as the survivors dwindle.

    Args:
        careers: from `of_table`.
        force: as in `present_value`, per year.

    Returns:
        Flags `(table,)`, all false on a closed grid.

    In the module's example the survivors dwindle by 0.05 a year:

    >>> has_no_limit(lives, -0.04).tolist(), has_no_limit(lives, -0.06).tolist()
    ([False], [True])
    """
    slowest_decay = -np.linalg.eigvals(careers.intensities[:, -1]).real.max(axis=-1)
    return careers.grid.is_open & (slowest_decay + force < ROUNDING)


def years_before_and_after(careers: Careers, age: float) -> tuple[Floats, Floats]:
    """The years active ahead on each side of an exact age, such as the pension age.

    Args:
        careers: from `of_table`.
        age: in years. It need not be a bound of the grid.

    Returns:
        The years before it and those after it, each `(table, age, start)`.

    In the module's example, 10 exp(-0.5) of the ten years come after 65:

    >>> [years[0, 0, 0].round(2).tolist() for years in years_before_and_after(lives, 65)]
    [3.93, 6.07]
    """
    pieces = split_at(careers.grid, [age])
    is_before = (pieces.starts < age)[:, None]
    return (
        present_value(careers, pieces, np.where(is_before, careers.is_active, 0.0), 0.0),
        present_value(careers, pieces, np.where(is_before, 0.0, careers.is_active), 0.0),
    )


def later_statuses(careers: Careers, group: int) -> Floats:
    """The probability of being alive in each status at the start of each group from one on.

    Args:
        careers: from `of_table`.
        group: the index of the age group at whose start people are taken.

    Returns:
        Probabilities `(table, later age, start, k)`. The first later age is that start itself.

    In the module's example, exp(-0.5) of the active of 60 reach 70, and exp(-1) still work:

    >>> later_statuses(lives, 0)[0, 1, 0].round(3).tolist()
    [0.368, 0.239]
    """
    result = [careers.starts[:, group]]
    for passed in range(group, len(careers.grid) - 1):
        result.append(result[-1] @ careers.probabilities[:, passed])
    return np.stack(result, axis=1)
