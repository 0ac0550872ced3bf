"""The multistate life table: from what happens within each age group to expectancies.

In the examples, the active retire for good at 0.05 a year, and everyone dies at 0.05 a year:

>>> grid, is_active = AgeGrid([60, 70, np.inf]), np.array([True, False])
>>> death_rates, rates = np.full((2, 2), 0.05), np.tile([[0, 0.05], [0, 0]], (2, 1, 1))
>>> transitions = mortality_by_status(grid, death_rates, rates)
"""

from dataclasses import dataclass

import numpy as np

from worklife.demography import markov
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.life_table import LifeTable

# Below this a death rate is too small to divide by.
NEGLIGIBLE_DEATH_RATE = 1e-6
ROUNDING = 1e-12


@dataclass(frozen=True)
class AgeGroupTransitions:
    """What becomes of a person who starts an age group in each status, which is the row.

    Args:
        grid: the age groups. The last is open, so its probabilities are zero.
        probabilities: `(..., age, k, k)`, P, of being alive in each status at the start of the next
            group.
        years: `(..., age, k, k)`, E, lived in each status within the group.
        deaths: `(..., age, k, k)`, the probability of dying within the group while in each status.
        moves: `(..., age, k, k, k)`, the expected number of moves from each status to each other.

    In the module's example, everyone either survives a group or dies in it:

    >>> (transitions.probabilities + transitions.deaths).sum(axis=-1).round(6).tolist()
    [[1.0, 1.0], [1.0, 1.0]]
    """

    grid: AgeGrid
    probabilities: Floats
    years: Floats
    deaths: Floats
    moves: Floats


# The released name, which users' code imports.
Intervals = AgeGroupTransitions


def _without_rounding(values: Floats) -> Floats:
    """An exact zero comes out of the exponential as about -1e-17; larger errors stay visible."""
    return np.where((values < 0) & (values > -ROUNDING), 0.0, values)


def _at_constant_rates(
    grid: AgeGrid, probabilities: Floats, years: Floats, deaths: Floats, rates: Floats
) -> AgeGroupTransitions:
    probabilities, years, deaths = map(_without_rounding, (probabilities, years, deaths))
    return AgeGroupTransitions(grid, probabilities, years, deaths, _moves(years, rates))


def _moves(years: Floats, rates: Floats) -> Floats:
    return years[..., None] * markov.off_diagonal(rates)[..., None, :, :]


def equal_mortality(table: LifeTable, rates: Floats) -> AgeGroupTransitions:
    """Transitions that keep the life table's own survivors and person-years (3.7 to 3.11).

    With p, m and L/l from the table and Q from `rates` `(..., age, k, k)`:

        P = p exp(n Q)        E (m I - Q) = I - P

    The rows of Q sum to zero, so Q = A [I, -1], where A is Q without its last column. Then any
    f(Q) = f(0) I + A g(R) [I, -1], with g(z) = (f(z) - f(0)) / z and R = [I, -1] A, which is one
    size smaller. With J the integral of exp(t R):

        g(R) = p J  for P        g(R) = (L/l I - p J) / (m I - R)  for E

    With three or more statuses and rates as low as mortality, E can have a negative entry. Such a
    group, and one in which the division loses digits, splits L/l as a constant death rate would.
    Its deaths by status balance the moves.

    Args:
        table: the life table `(..., age)` of every status.
        rates: `(..., age, k, k)` on its grid, moves per year.

    Returns:
        The transitions `(..., age, k, k)`.

    With the rates of the module's example, exp(-0.5) of the half who survive are still active:

    >>> table = LifeTable(grid, np.array([100, 50]), np.array([750, 500]))
    >>> equal_mortality(table, rates).probabilities[0, 0].round(3).tolist()
    [0.303, 0.197]
    """
    shape = np.broadcast_shapes(table.survivors.shape, rates.shape[:-2])
    death_rates, survival, lived = (
        np.asfortranarray(np.broadcast_to(column, shape))[..., None, None]
        for column in (table.death_rates, table.survival, table.person_years / table.survivors)
    )
    rates = np.asfortranarray(np.broadcast_to(rates, (*shape, *rates.shape[-2:])))
    moves, widths = markov.generator(rates), table.grid.closed_widths
    reduced = moves[..., :-1, :-1] - moves[..., -1:, :-1]
    kept = markov.exponential_and_integral(reduced, widths)[1] * survival
    loss = markov.plus_diagonal(-reduced, np.maximum(death_rates[..., 0], NEGLIGIBLE_DEATH_RATE))
    spread = markov.divided(markov.plus_diagonal(-kept, lived[..., 0]), loss)
    probabilities, years = _whole(moves, kept, survival), _whole(moves, spread, lived)

    odd = (years < 0).any(axis=(-2, -1)) | (death_rates[..., 0, 0] < NEGLIGIBLE_DEATH_RATE)
    if moves.shape[-1] > 2:  # where statuses barely connect, m I - R is nearly singular
        left = markov.product(years, moves) - death_rates * years - probabilities
        odd |= np.abs(markov.plus_diagonal(left, 1.0)).max(axis=(-2, -1)) > ROUNDING
    odd[..., -1] = False  # the open group's E is the inverse of m I - Q, negative only by rounding
    years[..., -1, :, :] = np.maximum(years[..., -1, :, :], 0.0)
    deaths = death_rates * years
    if odd.any():
        identity = np.eye(moves.shape[-1])
        constant = markov.exponential_and_integral(
            moves[odd] - death_rates[odd] * identity, np.broadcast_to(widths, odd.shape)[odd]
        )[1]
        years[odd] = np.maximum(constant, 0.0) * lived[odd] / constant.sum(axis=-1, keepdims=True)
        deaths[odd] = _without_rounding(identity - probabilities[odd] + years[odd] @ moves[odd])
    return AgeGroupTransitions(table.grid, probabilities, years, deaths, _moves(years, rates))


def _whole(moves: Floats, reduced: Floats, at_zero: Floats) -> Floats:
    """f(Q), from g(R) and f(0)."""
    whole = np.empty_like(moves)
    whole[..., :-1] = markov.product(moves[..., :-1], reduced)
    whole[..., -1] = -whole[..., :-1].sum(axis=-1)
    markov.plus_diagonal(whole, at_zero[..., 0])
    whole[np.abs(whole) < ROUNDING * at_zero] = 0.0  # a status that cannot be reached
    return whole


def mortality_by_status(grid: AgeGrid, death_rates: Floats, rates: Floats) -> AgeGroupTransitions:
    """Transitions at constant rates, when each status has its death rate.

    M = Q - diag(m), P = exp(n M), E = integral of exp(t M) over the group (3.14, 3.17, 3.28).

    Args:
        grid: the age groups, of which the last is open.
        death_rates: `(..., age, k)`, m, per year.
        rates: `(..., age, k, k)`, moves per year.

    Returns:
        The transitions `(..., age, k, k)`.

    In the module's example, exp(-0.5) of the active of 60 reach 70, and exp(-1) still work:

    >>> mortality_by_status(grid, death_rates, rates).probabilities[0, 0].round(3).tolist()
    [0.368, 0.239]
    """
    intensities = _intensities(death_rates, rates)
    probabilities, years = markov.exponential_and_integral(intensities, grid.closed_widths)
    return _with_open_group(grid, probabilities, years, death_rates, rates)


def linear(grid: AgeGrid, death_rates: Floats, rates: Floats) -> tuple[AgeGroupTransitions, Flags]:
    """Transitions if events fall evenly over each group, and whether each table is valid.

    P = (I + n M / 2) / (I - n M / 2) and E = n (I + P) / 2 (3.34). High rates make a probability
    negative, which is why the book rejects this form for five-year groups.

    Args:
        grid: the age groups, of which the last is open.
        death_rates: `(..., age, k)`, per year.
        rates: `(..., age, k, k)`, moves per year.

    Returns:
        The transitions `(..., age, k, k)`, and flags `(...)` that are false where a probability is
        negative or nobody survives a closed group.

    In the module's example, (1 - 0.5) / (1 + 0.5) stay active:

    >>> even, is_valid = linear(grid, death_rates, rates)
    >>> even.probabilities[0, 0, 0].round(3).tolist(), is_valid.tolist()
    (0.333, True)
    """
    widths, identity = grid.closed_widths[:, None, None], np.eye(rates.shape[-1])
    half = widths / 2 * _intensities(death_rates, rates)
    probabilities = np.linalg.solve(identity - half, identity + half).astype(float)
    years = widths / 2 * (identity + probabilities)
    intervals = _with_open_group(grid, probabilities, years, death_rates, rates)
    is_valid = (intervals.probabilities >= 0).all(axis=(-3, -2, -1))
    return intervals, is_valid & (probabilities.sum(axis=-1) > 0).all(axis=(-2, -1))


def in_discrete_time(intervals: AgeGroupTransitions) -> AgeGroupTransitions:
    """The same probabilities, if each person moves or dies at most once in a group, at its middle.

    E = n (I + P) / 2, which is a Markov chain's expectancy with the half-interval correction. The
    open group stays as it is.

    Args:
        intervals: the transitions `(..., age, k, k)` whose probabilities are kept.

    Returns:
        The transitions with other years, deaths and moves.

    In the module's example, 5 (1 + exp(-1)) years are active:

    >>> in_discrete_time(transitions).years[0, 0, 0].round(3).tolist()
    6.839
    """
    closed = np.s_[..., :-1, :, :]
    probabilities = intervals.probabilities[closed]
    identity = np.eye(probabilities.shape[-1])
    years, deaths, moves = intervals.years.copy(), intervals.deaths.copy(), intervals.moves.copy()
    years[closed] = intervals.grid.widths[:-1, None, None] / 2 * (identity + probabilities)
    deaths[closed] = identity * _without_rounding(1 - probabilities.sum(axis=-1, keepdims=True))
    moves[..., :-1, :, :, :] = _moves(identity, probabilities)
    return AgeGroupTransitions(intervals.grid, intervals.probabilities, years, deaths, moves)


def _intensities(death_rates: Floats, rates: Floats) -> Floats:
    return markov.generator(rates) - markov.diagonal_matrix(death_rates)


def _with_open_group(
    grid: AgeGrid, probabilities: Floats, years: Floats, death_rates: Floats, rates: Floats
) -> AgeGroupTransitions:
    probabilities, years = probabilities.copy(), years.copy()
    probabilities[..., -1, :, :] = 0.0
    years[..., -1, :, :] = np.linalg.inv(-_intensities(death_rates, rates)[..., -1, :, :])
    return _at_constant_rates(grid, probabilities, years, years * death_rates[..., None, :], rates)


def without_entries(rates: Floats, is_active: Flags) -> Floats:
    """The rates with no moves from an inactive status to an active one.

    Args:
        rates: `(..., k, k)`, moves per year.
        is_active: `(k,)`, which statuses are in the labour force.

    Returns:
        Rates `(..., k, k)` per year.

    >>> without_entries(np.array([[0, 0.1], [0.3, 0]]), np.array([True, False])).tolist()
    [[0.0, 0.1], [0.0, 0.0]]
    """
    return np.where(~is_active[:, None] & is_active, 0.0, rates)


def with_retired_group(rates: Floats) -> Floats:
    """Add the open group, without moves, that follows the end of working life.

    Args:
        rates: `(..., age, k, k)` on a closed grid, moves per year.

    Returns:
        Rates `(..., age + 1, k, k)` per year.

    >>> with_retired_group(np.array([[[0, 0.1], [0.3, 0]]]))[:, 0, 1].tolist()
    [0.1, 0.0]
    """
    return np.concatenate([rates, np.zeros_like(rates[..., :1, :, :])], axis=-3)


def retirement(is_active: Flags) -> Floats:
    """The matrix that moves everyone who is active to the first inactive status.

    Args:
        is_active: `(k,)`, which statuses are in the labour force. One at least is not.

    Returns:
        Probabilities `(k, k)`.

    >>> retirement(np.array([True, False])).tolist()
    [[0.0, 1.0], [0.0, 1.0]]
    """
    identity = np.eye(len(is_active))
    return np.where(is_active[:, None], identity[np.argmin(is_active)], identity)


def close_working_life(intervals: AgeGroupTransitions, is_active: Flags) -> AgeGroupTransitions:
    """Retire all who are still active when they reach the open group (2.56).

    Args:
        intervals: the transitions `(..., age, k, k)`.
        is_active: `(k,)`, which statuses are in the labour force.

    Returns:
        The transitions, with other probabilities and moves in the last closed group.

    In the module's example, all of the exp(-0.5) who reach 70 are then inactive:

    >>> close_working_life(transitions, is_active).probabilities[0, 0].round(3).tolist()
    [0.0, 0.607]
    """
    probabilities, moves = intervals.probabilities.copy(), intervals.moves.copy()
    moves[..., -2, :, :, :] += _moves(probabilities[..., -2, :, :], retirement(is_active))
    probabilities[..., -2, :, :] = probabilities[..., -2, :, :] @ retirement(is_active)
    return AgeGroupTransitions(
        intervals.grid, probabilities, intervals.years, intervals.deaths, moves
    )


def retire_within_last_group(
    closed: AgeGroupTransitions, death_rates: Floats, rates: Floats
) -> tuple[AgeGroupTransitions, Flags]:
    """The book's end of working life, in which nobody is left to retire at the last age.

    The last closed group's years are those in which its rates empty the labour force:
    E (diag(m) - Q) = I - P, with the P of `close_working_life` (3.11). A table whose rates are too
    low for that within the group is left as it was; the second result says which were changed.

    Args:
        closed: the transitions from `close_working_life`.
        death_rates: `(..., age, k)`, per year.
        rates: `(..., age, k, k)`, moves per year.

    Returns:
        The transitions, and the flags `(...)`.

    With ten times the exits of the module's example, the active stay 1 / (0.5 + 0.05) years:

    >>> closed = close_working_life(mortality_by_status(grid, death_rates, 10 * rates), is_active)
    >>> retired, is_changed = retire_within_last_group(closed, death_rates, 10 * rates)
    >>> retired.years[0, 0, 0].round(3).tolist(), is_changed.tolist()
    (1.818, True)
    """
    last = (..., -2, slice(None), slice(None))
    death_rate, identity = death_rates[..., -2, None, :], np.eye(rates.shape[-1])
    is_changed = np.asarray((death_rate > NEGLIGIBLE_DEATH_RATE).all(axis=(-2, -1)))
    loss = np.where(is_changed[..., None, None], -_intensities(death_rates, rates)[last], identity)
    lived = (identity - closed.probabilities[last]) @ np.linalg.inv(loss)
    is_changed &= (lived > -ROUNDING).all(axis=(-2, -1))
    # Where the active die less, their deaths can call for more years than the group has.
    is_changed &= (lived.sum(axis=-1) < closed.grid.widths[-2] + ROUNDING).all(axis=-1)
    lived = np.maximum(lived, 0.0)

    years, deaths, moves = closed.years.copy(), closed.deaths.copy(), closed.moves.copy()
    years[last][is_changed] = lived[is_changed]
    deaths[last][is_changed] = (lived * death_rate)[is_changed]
    moves[..., -2, :, :, :][is_changed] = _moves(lived, rates[last])[is_changed]
    return AgeGroupTransitions(closed.grid, closed.probabilities, years, deaths, moves), is_changed


def accumulate(probabilities: Floats, within: Floats) -> Floats:
    """The life table recursion (2.52): e[x] = E[x] + P[x] e[x + n], down from the open group.

    Args:
        probabilities: `(..., age, k, k)`, P, of reaching the next group in each status.
        within: `(..., age, k, any)`, E, what a person gathers in each group: years, or moves.

    Returns:
        What is gathered from each exact age on, in the shape and unit of `within`.

    >>> accumulate(np.array([[[0.5]], [[0.0]]]), np.array([[[7.5]], [[10.0]]])).ravel().tolist()
    [12.5, 10.0]
    """
    result = np.array(within)
    for age in reversed(range(result.shape[-3] - 1)):
        result[..., age, :, :] += markov.product(
            probabilities[..., age, :, :], result[..., age + 1, :, :]
        )
    return result


def expectancies(intervals: AgeGroupTransitions) -> Floats:
    """Years ahead in each status, by exact age and status at that age.

    Args:
        intervals: the transitions `(..., age, k, k)`.

    Returns:
        Years `(..., age, k, k)`. The row is the status at that age, and sums to its life
        expectancy.

    In the module's example, the active work 1 / 0.1 of their 1 / 0.05 years:

    >>> expectancies(transitions)[0, 0].round(3).tolist()
    [10.0, 10.0]
    """
    return accumulate(intervals.probabilities, intervals.years)


def survivors(intervals: AgeGroupTransitions, first_survivors: Floats) -> Floats:
    """The survivors by status at each exact age (2.12).

    Args:
        intervals: the transitions `(..., age, k, k)`.
        first_survivors: `(..., k)`, people or shares at the first age.

    Returns:
        Survivors `(..., age, k)`, in the same unit.

    In the module's example, exp(-1) are still active at 70:

    >>> survivors(transitions, np.array([1000, 0])).round().tolist()
    [[1000.0, 0.0], [368.0, 239.0]]
    """
    result = np.empty(intervals.years.shape[:-1])
    result[..., 0, :] = first_survivors
    for age in range(len(intervals.grid) - 1):
        result[..., age + 1, :] = carry(
            result[..., age, :], intervals.probabilities[..., age, :, :]
        )
    return result


def carry(people: Floats, matrices: Floats) -> Floats:
    """Weight each row of a matrix by the people who start in it, and add.

    Args:
        people: `(..., k)`, by status at the start.
        matrices: `(..., k, k)`, for one person: probabilities, years or deaths.

    Returns:
        Totals `(..., k)`, by the status of the column.

    >>> carry(np.array([100, 50]), np.array([[0.9, 0.1], [0.2, 0.8]])).round(3).tolist()
    [100.0, 50.0]
    """
    return np.einsum("...i,...ij->...j", people, matrices)


def population_expectancies(by_status: Floats, survivors_by_status: Floats) -> Floats:
    """Years ahead in each status for everyone alive at each age, whatever their status (2.54).

    Args:
        by_status: `(..., age, k, k)`, years from `expectancies`.
        survivors_by_status: `(..., age, k)`, from `survivors`.

    Returns:
        Years `(..., age, k)`; NaN where nobody is alive.

    >>> population_expectancies(np.array([[[12, 8], [4, 16]]]), np.array([[75, 25]])).tolist()
    [[10.0, 10.0]]
    """
    return ratio(
        carry(survivors_by_status, by_status), survivors_by_status.sum(axis=-1, keepdims=True)
    )


def with_participation(weights: Floats, participation: Floats, is_active: Flags) -> Floats:
    """Shares by status that add up to a given participation.

    Args:
        weights: `(..., k)`, people or shares that divide the active among their statuses, and the
            inactive among theirs. Where either have none, they are divided evenly.
        participation: `(...)`, the share active.
        is_active: `(k,)`, which statuses are in the labour force.

    Returns:
        Shares `(..., k)` that sum to 1.

    >>> is_active = np.array([True, True, False])
    >>> with_participation(np.array([45, 5, 50]), np.array(0.8), is_active).round(3).tolist()
    [0.72, 0.08, 0.2]
    """
    same_kind = (is_active[:, None] == is_active).astype(float)
    of_kind = np.where(is_active, participation[..., None], 1 - participation[..., None])
    return of_kind * ratio(weights, weights @ same_kind, 1 / same_kind.sum(axis=0))
