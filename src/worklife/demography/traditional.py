"""The traditional working life table (chapter 2): an age group has entries or exits, never both.

The statuses are active and inactive, in that order.

In the examples, 100 people all live from 20 to 70, and nobody works after 60:

>>> grid, participation = AgeGrid([20, 30, 40, 50, 60]), np.array([0.4, 0.8, 0.8, 0.4])
>>> life = LifeTable(grid.opened(), np.full(5, 100.0), np.full(5, 1000.0))
>>> working_life = build(grid, participation, life)
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.special import exprel

from worklife.demography import markov, multistate, sullivan
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio, sum_from_end
from worklife.demography.life_table import LifeTable
from worklife.demography.multistate import ROUNDING, AgeGroupTransitions

Form = Literal["events", "rates", "uniform"]


@dataclass(frozen=True)
class TraditionalTable:
    """A traditional working life table, from `build`.

    `person_years` `(..., age, 2)` and `moves` are those of its survivors.

    Args:
        intervals: the transitions `(..., age, 2, 2)` of one person.
        survivors: `(..., age, 2)`, by status at each exact age, on the life table's radix.
        is_valid: `(...)`, false where death rates are too high for deaths to be spread as the form
            says.

    In the module's example, 80 are active at 40 and 60 at 50, so 20 leave between those ages:

    >>> working_life.moves[:, 0, 1].round(3).tolist()
    [0.0, 0.0, 20.0, 60.0, 0.0]
    """

    intervals: AgeGroupTransitions
    survivors: Floats
    is_valid: Flags

    @property
    def person_years(self) -> Floats:
        return multistate.carry(self.survivors, self.intervals.years)

    @property
    def moves(self) -> Floats:
        """`(..., age, 2, 2)`: exits above the diagonal and entries below it (2.29, 2.32)."""
        return (self.survivors[..., None, None] * self.intervals.moves).sum(axis=-3)

    @property
    def has_one_peak(self) -> Flags:
        """Whether participation falls at some age, and never rises after that."""
        has_exits, has_entries = (self.moves[..., a, b] > 0 for a, b in ((0, 1), (1, 0)))
        is_past_peak = np.logical_or.accumulate(has_exits, axis=-1)
        return is_past_peak[..., -1] & ~(is_past_peak & has_entries).any(axis=-1)


def exact_age_participation(grid: AgeGrid, participation: Floats, starts_inactive: bool) -> Floats:
    """The share active at the start of each group of the opened grid (2.5), 0 after work ends.

    Args:
        grid: the age groups of working life.
        participation: `(..., age)`, each group's share active.
        starts_inactive: whether nobody is active at the first exact age.

    Returns:
        Shares `(..., age)`, with one more age if the grid is closed.

    >>> exact_age_participation(AgeGrid([20, 30, 40]), np.array([0.4, 0.8]), True).round(3).tolist()
    [0.0, 0.6, 0.0]
    """
    shares = sullivan.at_exact_ages(grid, participation)
    if starts_inactive:
        shares[..., 0] = 0.0
    return _on_opened_grid(grid, shares)


def _on_opened_grid(grid: AgeGrid, shares: Floats) -> Floats:
    return shares if grid.is_open else np.concatenate([shares, 0 * shares[..., :1]], axis=-1)


def build(
    grid: AgeGrid,
    participation: Floats,
    table: LifeTable,
    form: Form = "events",
    death_rates: Floats | None = None,
    starts_inactive: bool = False,
) -> TraditionalTable:
    """The traditional working life table for a schedule of participation.

    Args:
        grid: the age groups of working life. If it is closed, all have left by its end.
        participation: `(..., age)`, each group's share active.
        table: a life table on the opened `grid`.
        form: how a group's years are split by status. "events" keeps its observed participation,
            "rates" has constant rates of moving (2.35 to 2.38), and "uniform" takes the mean of the
            participation at its two ends. A split that leaves negative years gives way to a simpler
            one (2.28, 2.31).
        death_rates: `(..., age, 2)` on the opened grid, per year. With them, people keep for a
            whole age group the death rate of the status that they began it in (section 2.6).
        starts_inactive: whether nobody is active at the first exact age.

    Returns:
        The table, on the opened grid.

    In the module's example, the years active are 1000 times the participation:

    >>> build(grid, participation, life).person_years[:4, 0].round(3).tolist()
    [400.0, 800.0, 800.0, 400.0]
    """
    now = exact_age_participation(grid, participation, starts_inactive)
    observed = _on_opened_grid(grid, participation)
    later = np.concatenate([now[..., 1:], observed[..., -1:]], axis=-1)
    mortality, lived = _mortality(table, form, death_rates)
    survival = 1 - mortality * lived
    survival[..., -1, :] = 0.0

    shares = np.stack([now, 1 - now], axis=-1)
    alive = shares * survival
    net = later * alive.sum(axis=-1) - alive[..., 0]
    unmoved = (shares * lived)[..., 0] / (shares * lived).sum(axis=-1)
    is_closed = np.isfinite(table.grid.widths)
    is_emptied = is_closed & ((later == 0) | (later == 1))
    is_rising = np.where(np.abs(net) > ROUNDING, net > 0, observed >= unmoved)
    is_rising = np.where(is_emptied, later == 1, is_rising)

    def of_origin(values: Floats) -> Floats:
        return np.where(is_rising, values[..., 1], values[..., 0])

    # (2.16, 2.17), and with mortality by status (2.67, 2.68).
    moved = ratio(np.where(np.abs(net) > ROUNDING, np.abs(net), 0.0), of_origin(alive), 0.0)
    groups = _Groups(
        grid=table.grid,
        observed=observed,
        unmoved=unmoved,
        is_rising=is_rising,
        moved=np.where(is_emptied, 1.0, np.clip(moved, 0.0, 1.0)),
        death_rate=of_origin(mortality),
        lived=of_origin(lived),
    )
    choices = [groups.part_for(np.where(is_closed, (now + later) / 2, observed)), groups.moved / 2]
    if form == "events":
        choices.insert(0, groups.part_for(observed))
    if form == "rates":
        differs = ~np.isclose(mortality[..., -2:-1, 0], mortality[..., -2:-1, 1], atol=0)
        choices.insert(0, _part_at_constant_rates(groups, not grid.is_open, differs))

    moving = _one_way(groups.moved, is_rising)
    years = lived[..., None] * _one_way(_first_possible(choices), is_rising)
    probabilities, deaths = survival[..., None] * moving, mortality[..., None] * years
    moves = np.eye(2)[:, :, None] * markov.off_diagonal(probabilities + deaths)[..., None, :]
    intervals = AgeGroupTransitions(table.grid, probabilities, years, deaths, moves)
    return TraditionalTable(
        intervals,
        multistate.survivors(intervals, table.survivors[..., :1] * shares[..., 0, :]),
        is_valid=np.asarray((survival[..., :-1, :] > 0).all(axis=(-2, -1))),
    )


def _mortality(table: LifeTable, form: Form, by_status: Floats | None) -> tuple[Floats, Floats]:
    """The death rate and the years lived in the group `(..., age, 2)`, by status at its start."""
    rates = np.stack([table.death_rates] * 2, axis=-1) if by_status is None else by_status
    widths = table.grid.closed_widths[:, None]
    if form == "uniform":
        lived = widths / (1 + widths / 2 * rates)  # (2.60')
    elif by_status is None:
        lived = np.stack([table.person_years / table.survivors] * 2, axis=-1)
    elif form == "rates":
        lived = widths * exprel(-widths * rates)  # (2.79)
    else:
        lost = (widths[:, 0] * table.survivors - table.person_years)[..., None]
        lived = ratio(
            widths, 1 + ratio(lost, table.deaths[..., None], widths / 2) * rates
        )  # (2.60)
    lived[..., -1, :] = 1 / rates[..., -1, :]
    return rates, lived


@dataclass(frozen=True)
class _Groups:
    """Each age group `(..., age)`, as those who start it in the status that people leave see it."""

    grid: AgeGrid
    observed: Floats
    unmoved: Floats
    """The share of the group's years that would be active if nobody moved."""
    is_rising: Flags
    moved: Floats
    """The probability of moving, without mortality."""
    death_rate: Floats
    lived: Floats

    def part_for(self, active: Floats) -> Floats:
        """The part of their years in the other status, if `active` of all years are active."""
        return ratio(active - self.unmoved, self.is_rising - self.unmoved)

    def active_for(self, part: Floats) -> Floats:
        return self.unmoved + part * (self.is_rising - self.unmoved)


def _part_at_constant_rates(groups: _Groups, ends_work: bool, mortality_differs: Flags) -> Floats:
    """The rates form (2.35 to 2.38, 2.86). NaN in the open group, which has no rate."""
    widths, staying = groups.grid.closed_widths, 1 - groups.moved
    with np.errstate(divide="ignore"):
        rates = ratio(-np.log(staying), widths)
    survival = 1 - groups.death_rate * groups.lived
    unmoved_years = ratio(1 - survival * staying, rates + groups.death_rate, groups.lived)
    part = 1 - unmoved_years / groups.lived
    if not ends_work:
        return part
    # Nobody stays past the last group, so its rate is infinite. The book continues the groups
    # before it: their share of active years, or with mortality by status their exit rates.
    scale = ratio(groups.active_for(part), groups.observed, 1.0)[..., -3:-2]
    part[..., -2] = groups.part_for(groups.observed * (scale if scale.size else 1.0))[..., -2]
    if len(widths) >= 4:
        exits = np.where(groups.is_rising | np.isinf(rates), 0.0, rates)
        rate = exits[..., -3] * np.sqrt(ratio(exits[..., -3], exits[..., -4], 0.0))
        years = widths[-2] * exprel(-widths[-2] * (rate + groups.death_rate[..., -2]))
        is_used = mortality_differs[..., 0] & (rate > 0)
        part[..., -2] = np.where(is_used, 1 - years / groups.lived[..., -2], part[..., -2])
    return part


def _first_possible(choices: list[Floats]) -> Floats:
    """The first choice that leaves no negative years (2.28, 2.31); the last is always possible."""
    result = choices[-1]
    for choice in reversed(choices[:-1]):
        result = np.where((choice > -ROUNDING) & (choice < 1 + ROUNDING), choice, result)
    return np.where(result < ROUNDING, 0.0, np.minimum(result, 1.0))


def _one_way(part: Floats, is_rising: Flags) -> Floats:
    """The matrices that move this part of one status to the other."""
    return np.eye(2) + markov.generator(two_way(part * ~is_rising, part * is_rising))


def two_way(exits: Floats, entries: Floats) -> Floats:
    """Exits and entries as matrices with an empty diagonal, the active first.

    Args:
        exits, entries: `(...)`, rates or probabilities.

    Returns:
        Matrices `(..., 2, 2)`, in the same unit.

    >>> two_way(np.array(0.1), np.array(0.3)).tolist()
    [[0.0, 0.1], [0.3, 0.0]]
    """
    return exits[..., None, None] * np.eye(2, k=1) + entries[..., None, None] * np.eye(2, k=-1)


def modal_constant(table: TraditionalTable) -> Floats:
    """The years that the cohort would live inactive if all were active at the peak (2.59).

    Args:
        table: from `build`.

    Returns:
        Person-years `(...)` from the peak on, on the table's radix; NaN without a single peak.

    In the module's example, the active of 40 work 15 of their 30 years, so 100 would rest 1500:

    >>> modal_constant(working_life).round(3).tolist()
    1500.0
    """
    peak = (table.moves[..., 0, 1] > 0).argmax(axis=-1)[..., None, None]
    ahead = np.take_along_axis(sum_from_end(table.person_years, axis=-2), peak, axis=-2)[..., 0, :]
    alive = np.take_along_axis(table.survivors, peak, axis=-2)[..., 0, :]
    constant = ahead.sum(axis=-1) - ahead[..., 0] * ratio(alive.sum(axis=-1), alive[..., 0])
    return np.where(table.has_one_peak, constant, np.nan)


def unimodal_expectancies(table: TraditionalTable) -> Floats:
    """Expectancies by the shortcut for one peak of participation and equal mortality.

    From the peak on, the active years ahead all belong to those who are active now (2.58); before
    it, the active have the same inactive years ahead in all (2.59). NaN where a status is empty.

    Args:
        table: from `build`.

    Returns:
        Years `(..., age, 2, 2)`, as from `multistate.expectancies`.

    In the module's example, the 80 who are active at 40 work 1200 years:

    >>> unimodal_expectancies(working_life)[2].round(3).tolist()
    [[15.0, 15.0], [0.0, 30.0]]
    """
    ahead, alive = sum_from_end(table.person_years, axis=-2), table.survivors
    life = ahead.sum(axis=-1) / alive.sum(axis=-1)
    is_past_peak = np.logical_or.accumulate(table.moves[..., 0, 1] > 0, axis=-1)
    before_peak = life - modal_constant(table)[..., None] / alive.sum(axis=-1)
    of_active = np.where(is_past_peak, ratio(ahead[..., 0], alive[..., 0]), before_peak)
    of_inactive = ratio(ahead[..., 0] - alive[..., 0] * of_active, alive[..., 1])
    active = np.stack([of_active, np.where(is_past_peak, 0.0, of_inactive)], axis=-1)
    return np.stack([active, np.maximum(life[..., None] - active, 0.0)], axis=-1)


def wolfbein_probabilities(intervals: AgeGroupTransitions) -> tuple[Floats, Floats]:
    """The probability of moving to each status within an age group, or of dying before any move.

    First from the table's own events (2.89, 2.95, 2.96), then with the survivors taken to fall on
    a straight line, as Wolfbein did (2.92 to 2.94).

    Args:
        intervals: the transitions of a table from `build`.

    Returns:
        Two arrays `(..., age, 2, 3)`, from each status to activity, inactivity and death.

    In the module's example, 20 of the 80 who are active at 40 leave, and nobody dies:

    >>> [form[2, 0, 1].round(3).tolist() for form in wolfbein_probabilities(working_life.intervals)]
    [0.25, 0.25]
    """
    probabilities = intervals.probabilities
    leaving = 1 - np.diagonal(probabilities, axis1=-2, axis2=-1)[..., None]
    linear = (
        markov.off_diagonal(probabilities) * 2 / (1 + probabilities.sum(axis=-1, keepdims=True))
    )
    from_events, linear = (
        np.concatenate([moving, leaving - moving.sum(axis=-1, keepdims=True)], axis=-1)
        for moving in (intervals.moves.sum(axis=-2), linear)
    )
    return from_events, linear
