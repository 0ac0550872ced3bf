"""The ordinary life table, from any form of mortality, and its regrouping to other ages."""

from dataclasses import dataclass

import numpy as np
from scipy.special import exprel

from worklife.demography import old_age
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio, solve_decreasing, sum_from_end

RADIX = 100_000.0
# Years of age over which the rise of mortality is measured when a table has to be closed.
GOMPERTZ_SPAN = 15.0
# An open group that starts here is on the plateau, where the death rate no longer rises.
PLATEAU_AGE = 100.0
# Within a group of more years than this, a constant death rate misplaces the deaths.
WIDE_GROUP = 5.0
# Mortality does not rise with age before this one.
ADULT_AGE = 20.0
# The most by which rising mortality may multiply a wide group's cumulated hazard.
MOST_HAZARD_FACTOR = 10.0


@dataclass(frozen=True)
class LifeTable:
    """A stack of ordinary life tables. Every column derived from it is `(..., age)`.

    `deaths` are in the unit of the survivors, `death_rates` per year and `life_expectancy` in
    years.

    Args:
        grid: the age groups, of which the last is open.
        survivors: `(..., age)`, `lx`, the people alive at the start of each group.
        person_years: `(..., age)`, `nLx`, the years that they live within it.

    >>> table = LifeTable(AgeGrid([60, 70, np.inf]), np.array([100, 50]), np.array([750, 500]))
    >>> table.life_expectancy.tolist(), table.survival.tolist()
    ([12.5, 10.0], [0.5, 0.0])
    """

    grid: AgeGrid
    survivors: Floats
    person_years: Floats

    @property
    def survivors_at_end(self) -> Floats:
        return np.concatenate(
            [self.survivors[..., 1:], np.zeros_like(self.survivors[..., :1])], axis=-1
        )

    @property
    def deaths(self) -> Floats:
        return self.survivors - self.survivors_at_end

    @property
    def survival(self) -> Floats:
        """The probability of reaching the next group."""
        return self.survivors_at_end / self.survivors

    @property
    def death_rates(self) -> Floats:
        return self.deaths / self.person_years

    @property
    def life_expectancy(self) -> Floats:
        return sum_from_end(self.person_years) / self.survivors


def from_death_rates(grid: AgeGrid, death_rates: Floats) -> LifeTable:
    """Build the table from `mx`, constant within each group: p = exp(-n m), L = d / m.

    No rate, however high, takes a probability out of [0, 1]. A closed last group, or an open one
    whose rate is NaN or zero, is closed as `from_survivors` describes.

    Args:
        grid: the age groups.
        death_rates: `(..., age)`, per year.

    Returns:
        The life table on the opened grid, with `RADIX` people at the first age.

    At a constant rate, life expectancy is its inverse at every age:

    >>> table = from_death_rates(AgeGrid([60, 70, np.inf]), np.array([0.05, 0.05]))
    >>> table.life_expectancy.round(3).tolist()
    [20.0, 20.0]
    """
    hazard = np.cumsum(death_rates * grid.closed_widths, axis=-1)
    survivors = RADIX * np.exp(-np.concatenate([np.zeros_like(hazard[..., :1]), hazard], axis=-1))
    if grid.is_open:
        return from_survivors(grid, survivors[..., :-1], open_death_rate=death_rates[..., -1])
    return from_survivors(grid.opened(), survivors)


def with_even_deaths(table: LifeTable) -> LifeTable:
    """The same death rates with q = 2 n m / (2 + n m) and L = d / m (Puebla thesis, 30).

    That q would reach 1 at n m = 2. So from n m = 1, where a third survive, survival goes on
    falling as it does under a constant rate.

    Args:
        table: the life table whose death rates are kept.

    Returns:
        The life table on the same grid, with `RADIX` people at the first age.

    With n m = 0.5, q is 1 / 2.5:

    >>> table = from_death_rates(AgeGrid([60, 70, np.inf]), np.array([0.05, 0.1]))
    >>> with_even_deaths(table).survivors.round().tolist()
    [100000.0, 60000.0]
    """
    rates, widths = table.death_rates, table.grid.closed_widths
    even = np.minimum(widths * rates, 1.0)
    survival = (2 - even) / (2 + even) * np.exp(even - widths * rates)
    return _with_survival(table, np.where(widths > 0, survival, 0.0))


def _with_survival(table: LifeTable, survival: Floats) -> LifeTable:
    """The table's death rates, with other probabilities of reaching the next group."""
    rates, widths = table.death_rates, table.grid.closed_widths
    passed = np.concatenate([np.ones_like(rates[..., :1]), survival[..., :-1]], axis=-1)
    survivors = RADIX * np.cumprod(passed, axis=-1)
    return LifeTable(table.grid, survivors, survivors * ratio(1 - survival, rates, widths))


def wide_groups(grid: AgeGrid) -> np.ndarray:
    """The positions of the closed groups of adults in which mortality rises too much to ignore.

    Args:
        grid: the age groups.

    Returns:
        The indices of the closed groups wider than `WIDE_GROUP` years that end after `ADULT_AGE`.

    >>> wide_groups(AgeGrid([0, 15, 65, 70, np.inf])).tolist()
    [1]
    """
    return np.flatnonzero((grid.closed_widths > WIDE_GROUP) & (grid.ends > ADULT_AGE))


def with_rising_mortality(table: LifeTable, keep_survivors: bool = False) -> LifeTable:
    """Let mortality rise within wide groups such as 15-64, at the pace that the next group shows.

    The table keeps its death rates, or else its survivors. Where the next group's rate is no
    higher, nothing changes.

    Args:
        table: a life table.
        keep_survivors: whether to keep the survivors and change the person-years.

    Returns:
        The life table on the same grid.

    Later deaths leave more years lived, so the same rate takes more of them:

    >>> table = from_death_rates(AgeGrid([15, 65, np.inf]), np.array([0.005, 0.06]))
    >>> rising = with_rising_mortality(table)
    >>> rising.death_rates.round(6).tolist(), (rising.deaths[0] > table.deaths[0]).tolist()
    ([0.005, 0.06], True)
    """
    wide = wide_groups(table.grid)
    if not len(wide):
        return table
    rates, widths = table.death_rates, table.grid.widths[wide]
    spans = np.where(table.grid.closed_widths > 0, table.grid.widths / 2, ratio(1.0, rates, 0.0))
    growth = np.maximum(ratio(rates[..., wide + 1], rates[..., wide], 1.0), 1.0)
    slope = np.log(growth) / (widths / 2 + np.minimum(spans[..., wide + 1], ADULT_AGE))
    pace = np.minimum(slope, old_age.MOST_SLOPE) * widths

    points, weights = np.polynomial.legendre.leggauss(32)
    part = (points + 1) / 2
    hazard_so_far = part * exprel(pace[..., None] * part) / exprel(pace)[..., None]

    def years_lived(hazard: Floats) -> Floats:
        return widths * (np.exp(-hazard[..., None] * hazard_so_far) @ weights) / 2

    survival = table.survival
    if keep_survivors:
        person_years = table.person_years.copy()
        lived = years_lived(-np.log(survival[..., wide]))
        person_years[..., wide] = table.survivors[..., wide] * lived
        return LifeTable(table.grid, table.survivors, person_years)

    constant = rates[..., wide] * widths
    factor = solve_decreasing(
        lambda factor: np.expm1(-constant * factor) / years_lived(constant * factor),
        -rates[..., wide],
        1.0,
        MOST_HAZARD_FACTOR,
    )
    survival[..., wide] = np.exp(-constant * factor)
    return _with_survival(table, survival)


def from_death_probabilities(
    grid: AgeGrid, death_probabilities: Floats, open_death_rate: Floats | float = np.nan
) -> LifeTable:
    """Build the table from `qx`, below 1 in every closed group: m = -ln(1 - q) / n.

    Args:
        grid: the age groups.
        death_probabilities: `(..., age)`, of dying within each group. An open group's is ignored.
        open_death_rate: a number or `(...)`, per year, for an open grid. If NaN, see
            `from_survivors`.

    Returns:
        The life table on the opened grid, with `RADIX` people at the first age.

    >>> table = from_death_probabilities(AgeGrid([60, 70, np.inf]), np.array([0.2, 1.0]), 0.1)
    >>> table.survivors.round().tolist()
    [100000.0, 80000.0]
    """
    closed = len(grid) - grid.is_open
    death_rates = np.empty(np.shape(death_probabilities))
    death_rates[..., :closed] = -np.log1p(-death_probabilities[..., :closed]) / grid.widths[:closed]
    if grid.is_open:
        death_rates[..., -1] = open_death_rate
    return from_death_rates(grid, death_rates)


def from_survivors(
    grid: AgeGrid,
    survivors: Floats,
    person_years: Floats | float = np.nan,
    open_death_rate: Floats | float = np.nan,
) -> LifeTable:
    """Build the table from `lx` on an open grid, keeping the person-years that are not NaN.

    The others follow from a constant death rate within the group. With neither person-years nor a
    death rate, the open group continues the Gompertz line of the last 15 years of age; it is NaN
    where those years have no deaths.

    Args:
        grid: the age groups, of which the last is open.
        survivors: `(..., age)`, the people alive at the start of each, on any radix.
        person_years: `(..., age)`, `nLx` on the same radix, or NaN.
        open_death_rate: a number or `(...)`, per year, or NaN.

    Returns:
        The life table.

    The 50 deaths of the first group take 50 / (ln(2) / 10) person-years:

    >>> table = from_survivors(AgeGrid([60, 70, np.inf]), np.array([100, 50]), open_death_rate=0.1)
    >>> table.person_years.round(1).tolist()
    [721.3, 500.0]
    """
    widths = grid.widths[:-1]
    death_rates = np.log(survivors[..., :-1] / survivors[..., 1:]) / widths
    closed = survivors[..., :-1] * widths * exprel(-widths * death_rates)
    years_left, is_given = ratio(1.0, open_death_rate), np.asarray(open_death_rate) > 0
    if not is_given.all():
        years_left = np.where(is_given, years_left, _gompertz_life_expectancy(grid, death_rates))
    implied = np.concatenate([closed, (survivors[..., -1] * years_left)[..., None]], axis=-1)
    return LifeTable(grid, survivors, np.where(np.isnan(person_years), implied, person_years))


def _gompertz_life_expectancy(grid: AgeGrid, death_rates: Floats) -> Floats:
    """Life expectancy at the start of the open group, from the rates of the closed groups."""
    if len(grid) < 2:
        return np.full(death_rates.shape[:-1], np.nan)
    first = min(int(np.searchsorted(grid.starts, grid.starts[-1] - GOMPERTZ_SPAN)), len(grid) - 2)
    last_ages = AgeGrid(grid.starts[first:])
    hazards = death_rates[..., first:] * last_ages.widths
    return old_age.years_left_after(last_ages, hazards, last_ages.widths)


def regroup(table: LifeTable, grid: AgeGrid) -> LifeTable:
    """Give the table other age groups, followed by an open one.

    Survivors and life expectancy are kept at every age that the two grids share. Within a closed
    group, deaths rise or fall exponentially with age at the pace that gives the group's
    person-years, which is a constant death rate if the table was built from one. Within the open
    group mortality goes on rising from the last closed one (`old_age.line_within_open_group`). It
    is constant from `PLATEAU_AGE`, and in a table whose only group is the open one.

    Args:
        table: a life table.
        grid: the groups wanted. Starting before the table does raises `ValueError`.

    Returns:
        The life table on the opened `grid`, whose survivors keep the radix of `table`.

    exp(-0.25) reach 65:

    >>> table = from_death_rates(AgeGrid([60, 70, np.inf]), np.array([0.05, 0.1]))
    >>> regroup(table, AgeGrid([60, 65])).survivors.round().tolist()
    [100000.0, 77880.0]
    """
    if grid.first < table.grid.first:
        raise ValueError(f"the life table starts at {table.grid.first:g}, after {grid.first:g}")
    grid = grid.opened()
    group = table.grid.group_of(grid.starts)
    elapsed = grid.starts - table.grid.starts[group]
    survivors = table.survivors[..., group]
    years_left = sum_from_end(table.person_years)[..., group]

    in_open = group == len(table.grid) - 1
    beyond = in_open & (elapsed > 0)
    if beyond.any():
        rate, slope = (column[..., None] for column in _line_within_open_group(table))
        survivors[..., beyond] *= np.exp(-old_age.cumulated_hazard(rate, slope, elapsed[beyond]))
        later_rate = old_age.rate_after(rate, slope, elapsed[beyond])
        years_left[..., beyond] = survivors[..., beyond] * old_age.life_expectancy(
            later_rate, slope
        )

    inside = ~in_open & (elapsed > 0)
    if inside.any():
        split, years = group[inside], elapsed[inside]
        width, deaths = table.grid.widths[split], table.deaths[..., split]
        lost = survivors[..., inside] * width - table.person_years[..., split]
        pace = solve_decreasing(_share_of_time_dead, ratio(lost, deaths * width, 0.5), -200, 200)
        part = years / width
        dead = deaths * part * exprel(pace * part) / exprel(pace)
        years_left[..., inside] -= years * (
            survivors[..., inside] - dead * _share_of_time_dead(pace * part)
        )
        survivors[..., inside] -= dead

    person_years = -np.diff(years_left, append=0.0, axis=-1)
    return LifeTable(grid, survivors, person_years)


def _line_within_open_group(table: LifeTable) -> tuple[Floats, Floats]:
    grid, rates = table.grid, table.death_rates
    if len(grid) < 2 or grid.starts[-1] >= PLATEAU_AGE:
        return rates[..., -1], np.full(rates.shape[:-1], old_age.FLAT)
    return old_age.line_within_open_group(1 / rates[..., -1], rates[..., -2], grid.widths[-2])


def _share_of_time_dead(pace: Floats) -> Floats:
    """The part of an interval lost by those who die in it, if deaths go as exp(pace t), t < 1."""
    is_flat = np.abs(pace) < 1e-3
    steep = np.where(is_flat, 1.0, pace)
    return np.where(is_flat, 0.5 - pace / 12, 1 / steep - 1 / np.expm1(steep))
