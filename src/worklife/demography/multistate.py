"""The multistate life table: from what happens within each age group to expectancies."""

from dataclasses import dataclass

import numpy as np

from worklife.demography import markov
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.life_table import LifeTable

# Below this a death rate is too small to divide by, and its correction too small to matter.
NEGLIGIBLE_DEATH_RATE = 1e-9
ROUNDING = 1e-12


@dataclass(frozen=True)
class Intervals:
    """What becomes of a person who starts an age group in each status: `(..., age, k, k)`.

    The last group is open, so its probabilities are zero.
    """

    grid: AgeGrid
    probabilities: Floats
    """Of being alive in each status at the start of the next group."""
    years: Floats
    """Lived in each status within the group."""
    deaths: Floats
    """The probability of dying within the group while in each status."""
    moves: Floats
    """`(..., age, k, k, k)`: the expected number of moves from each status to each other."""


def _at_constant_rates(
    grid: AgeGrid, probabilities: Floats, years: Floats, deaths: Floats, rates: Floats
) -> Intervals:
    # An exact zero comes out of the exponential as about -1e-17; larger errors stay visible.
    probabilities, years, deaths = (
        np.where((own < 0) & (own > -ROUNDING), 0.0, own) for own in (probabilities, years, deaths)
    )
    return Intervals(grid, probabilities, years, deaths, _moves(years, rates))


def _moves(years: Floats, rates: Floats) -> Floats:
    return years[..., None] * markov.off_diagonal(rates)[..., None, :, :]


def equal_mortality(table: LifeTable, rates: Floats) -> Intervals:
    """Intervals that keep the life table's own survivors and person-years (3.7 to 3.11).

    With p, m and L/l from the table and Q from `rates` `(..., age, k, k)`:

        P = p exp(n Q)        E (m I - Q) = I - P

    E is computed as the years under a constant death rate, plus a term for the difference between
    p and exp(-n m). With three or more statuses and rates as low as mortality, that term can make
    an entry negative; such a group takes the constant rate's split of L/l instead, and its deaths
    by status are what balances the moves.
    """
    moves = markov.generator(rates)
    identity = np.eye(moves.shape[-1])
    widths = table.grid.closed_widths
    death_rates, survival, lived = (
        values[..., None, None]
        for values in (table.death_rates, table.survival, table.person_years / table.survivors)
    )
    intensities = moves - death_rates * identity
    constant_p, constant_years = markov.exponential_and_integral(intensities, widths)
    constant_survival = constant_p.sum(axis=-1, keepdims=True)
    unchanged = constant_p / constant_survival
    probabilities = survival * unchanged

    has_deaths = death_rates > NEGLIGIBLE_DEATH_RATE
    whole_life = np.linalg.inv(np.where(has_deaths, -intensities, identity))
    correction = np.where(has_deaths, constant_survival - survival, 0.0) * (unchanged @ whole_life)
    years = constant_years + correction
    is_negative = (years < -ROUNDING).any(axis=(-2, -1), keepdims=True)
    years = np.where(is_negative, constant_years, years)
    years *= lived / years.sum(axis=-1, keepdims=True)
    balance = identity - probabilities + years @ moves
    deaths = np.where(is_negative | ~has_deaths, balance, death_rates * years)
    return _at_constant_rates(table.grid, probabilities, years, deaths, rates)


def mortality_by_status(grid: AgeGrid, death_rates: Floats, rates: Floats) -> Intervals:
    """Intervals on an open grid when each status has its death rate `(..., age, k)`.

    M = Q - diag(m), P = exp(n M), E = integral of exp(t M) over the group (3.14, 3.17, 3.28).
    """
    intensities = _intensities(death_rates, rates)
    probabilities, years = markov.exponential_and_integral(intensities, grid.closed_widths)
    return _with_open_group(grid, probabilities, years, death_rates, rates)


def linear(grid: AgeGrid, death_rates: Floats, rates: Floats) -> tuple[Intervals, Flags]:
    """Intervals if events fall evenly over each group, and whether each table is valid.

    P = (I + n M / 2) / (I - n M / 2) and E = n (I + P) / 2 (3.34). High rates make a probability
    negative, which is why the book rejects this form for five-year groups.
    """
    widths, identity = grid.closed_widths[:, None, None], np.eye(rates.shape[-1])
    half = widths / 2 * _intensities(death_rates, rates)
    probabilities = np.linalg.solve(identity - half, identity + half).astype(float)
    years = widths / 2 * (identity + probabilities)
    intervals = _with_open_group(grid, probabilities, years, death_rates, rates)
    is_valid = (intervals.probabilities >= 0).all(axis=(-3, -2, -1))
    return intervals, is_valid & (probabilities.sum(axis=-1) > 0).all(axis=(-2, -1))


def _intensities(death_rates: Floats, rates: Floats) -> Floats:
    return markov.generator(rates) - markov.diagonal_matrix(death_rates)


def _with_open_group(
    grid: AgeGrid, probabilities: Floats, years: Floats, death_rates: Floats, rates: Floats
) -> Intervals:
    probabilities, years = probabilities.copy(), years.copy()
    probabilities[..., -1, :, :] = 0.0
    years[..., -1, :, :] = np.linalg.inv(-_intensities(death_rates, rates)[..., -1, :, :])
    return _at_constant_rates(grid, probabilities, years, years * death_rates[..., None, :], rates)


def without_entries(rates: Floats, is_active: Flags) -> Floats:
    """The rates `(..., k, k)` with no moves from an inactive status to an active one."""
    return np.where(~is_active[:, None] & is_active, 0.0, rates)


def with_retired_group(rates: Floats) -> Floats:
    """Add the open group, without moves, that follows the end of working life."""
    return np.concatenate([rates, np.zeros_like(rates[..., :1, :, :])], axis=-3)


def retirement(is_active: Flags) -> Floats:
    """The matrix that moves everyone who is active to the first inactive status."""
    identity = np.eye(len(is_active))
    return np.where(is_active[:, None], identity[np.argmin(is_active)], identity)


def close_working_life(intervals: Intervals, is_active: Flags) -> Intervals:
    """Retire all who are still active when they reach the open group (2.56)."""
    probabilities, moves = intervals.probabilities.copy(), intervals.moves.copy()
    moves[..., -2, :, :, :] += _moves(probabilities[..., -2, :, :], retirement(is_active))
    probabilities[..., -2, :, :] = probabilities[..., -2, :, :] @ retirement(is_active)
    return Intervals(intervals.grid, probabilities, intervals.years, intervals.deaths, moves)


def retire_within_last_group(
    closed: Intervals, death_rates: Floats, rates: Floats
) -> tuple[Intervals, Flags]:
    """The book's end of working life, in which nobody is left to retire at the last age.

    The last closed group's years are those in which its rates empty the labour force:
    E (diag(m) - Q) = I - P, with the P of `close_working_life` (3.11). A table whose rates are too
    low for that within the group is left as it was; the second result says which were changed.
    """
    last = (..., -2, slice(None), slice(None))
    death_rate, identity = death_rates[..., -2, None, :], np.eye(rates.shape[-1])
    is_changed = np.asarray((death_rate > NEGLIGIBLE_DEATH_RATE).all(axis=(-2, -1)))
    loss = np.where(is_changed[..., None, None], -_intensities(death_rates, rates)[last], identity)
    lived = (identity - closed.probabilities[last]) @ np.linalg.inv(loss)
    is_changed &= (lived > -ROUNDING).all(axis=(-2, -1))
    lived = np.maximum(lived, 0.0)

    years, deaths, moves = closed.years.copy(), closed.deaths.copy(), closed.moves.copy()
    years[last][is_changed] = lived[is_changed]
    deaths[last][is_changed] = (lived * death_rate)[is_changed]
    moves[..., -2, :, :, :][is_changed] = _moves(lived, rates[last])[is_changed]
    return Intervals(closed.grid, closed.probabilities, years, deaths, moves), is_changed


def accumulate(probabilities: Floats, within: Floats) -> Floats:
    """The life table recursion (2.52): e[x] = E[x] + P[x] e[x + n], down from the open group.

    `within` `(..., age, k, any)` is what a person gathers in each group: years, or moves.
    """
    result = np.array(within)
    for age in reversed(range(result.shape[-3] - 1)):
        result[..., age, :, :] += probabilities[..., age, :, :] @ result[..., age + 1, :, :]
    return result


def expectancies(intervals: Intervals) -> Floats:
    """Years ahead in each status, by exact age and status at that age."""
    return accumulate(intervals.probabilities, intervals.years)


def survivors(intervals: Intervals, first_survivors: Floats) -> Floats:
    """Survivors `(..., age, k)` by status at each exact age (2.12), from those at the first."""
    result = np.empty(intervals.years.shape[:-1])
    result[..., 0, :] = first_survivors
    for age in range(len(intervals.grid) - 1):
        result[..., age + 1, :] = carry(
            result[..., age, :], intervals.probabilities[..., age, :, :]
        )
    return result


def carry(people: Floats, matrices: Floats) -> Floats:
    """Weight each row of `(..., k, k)` by the people `(..., k)` who start in it, and add."""
    return np.einsum("...i,...ij->...j", people, matrices)


def population_expectancies(by_status: Floats, survivors_by_status: Floats) -> Floats:
    """Years ahead in each status for everyone alive at each age, whatever their status (2.54)."""
    return ratio(
        carry(survivors_by_status, by_status), survivors_by_status.sum(axis=-1, keepdims=True)
    )


def with_participation(weights: Floats, participation: Floats, is_active: Flags) -> Floats:
    """Shares `(..., k)` with this participation; `weights` divide the active and the inactive."""
    same_kind = (is_active[:, None] == is_active).astype(float)
    of_kind = np.where(is_active, participation[..., None], 1 - participation[..., None])
    return of_kind * ratio(weights, weights @ same_kind, 1 / same_kind.sum(axis=0))
