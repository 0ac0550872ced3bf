"""The ordinary life table, from any form of mortality, and its regrouping to other ages."""

from dataclasses import dataclass

import numpy as np
from scipy.special import exprel

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio, solve_decreasing, sum_from_end

RADIX = 100_000.0
# Years of age over which the rise of mortality is measured when a table has to be closed.
GOMPERTZ_SPAN = 10.0


@dataclass(frozen=True)
class LifeTable:
    """Survivors `lx` and person-years `nLx`, each `(..., age)`. The last group is open."""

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
    """
    hazard = np.cumsum(death_rates * grid.closed_widths, axis=-1)
    survivors = RADIX * np.exp(-np.concatenate([np.zeros_like(hazard[..., :1]), hazard], axis=-1))
    if grid.is_open:
        return from_survivors(grid, survivors[..., :-1], open_death_rate=death_rates[..., -1])
    return from_survivors(grid.opened(), survivors)


def with_even_deaths(table: LifeTable) -> LifeTable:
    """The same death rates with q = 2 n m / (2 + n m) and L = d / m (Puebla thesis, 30).

    A group in which that q would reach 1 keeps its own.
    """
    rates, widths = table.death_rates, table.grid.closed_widths
    survival = (2 - widths * rates) / (2 + widths * rates)
    survival = np.where((survival > 0) & (widths > 0), survival, table.survival)
    passed = np.concatenate([np.ones_like(rates[..., :1]), survival[..., :-1]], axis=-1)
    survivors = RADIX * np.cumprod(passed, axis=-1)
    return LifeTable(table.grid, survivors, survivors * ratio(1 - survival, rates, widths))


def from_death_probabilities(
    grid: AgeGrid, death_probabilities: Floats, open_death_rate: Floats | float = np.nan
) -> LifeTable:
    """Build the table from `qx`, below 1 in every closed group: m = -ln(1 - q) / n."""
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
    death rate, the open group continues the Gompertz line of the last ten years of age; it is NaN
    where those years have no deaths.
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
    middles = (grid.starts + grid.closed_widths / 2)[:-1]
    earlier = int(np.abs(middles - (middles[-1] - GOMPERTZ_SPAN)).argmin())
    last_rate = death_rates[..., -1]
    growth = np.maximum(ratio(last_rate, death_rates[..., earlier], 1.0), 1.0)
    slope = ratio(np.log(growth), middles[-1] - middles[earlier], 0.0)
    rate = last_rate * np.exp(slope * (grid.starts[-1] - middles[-1]))
    # With u the cumulated hazard, e = integral of exp(-u) / (rate + slope u): Gauss-Laguerre.
    hazards, weights = np.polynomial.laguerre.laggauss(64)
    return (weights * ratio(1.0, rate[..., None] + slope[..., None] * hazards)).sum(axis=-1)


def regroup(table: LifeTable, grid: AgeGrid) -> LifeTable:
    """Give the table other age groups, followed by an open one.

    Survivors and life expectancy are kept at every age that the two grids share. Within a closed
    group, deaths rise or fall exponentially with age at the pace that gives the group's own
    person-years, which is a constant death rate if the table was built from one. Within the open
    group the death rate is constant.
    """
    if grid.first < table.grid.first:
        raise ValueError(f"the life table starts at {table.grid.first:g}, after {grid.first:g}")
    grid = grid.opened()
    group = table.grid.group_of(grid.starts)
    elapsed = grid.starts - table.grid.starts[group]
    survivors = table.survivors[..., group]
    years_left = sum_from_end(table.person_years)[..., group]

    in_open = group == len(table.grid) - 1
    decay = np.exp(-table.death_rates[..., -1:] * elapsed[in_open])
    survivors[..., in_open] *= decay
    years_left[..., in_open] *= decay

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


def _share_of_time_dead(pace: Floats) -> Floats:
    """The part of an interval lost by those who die in it, if deaths go as exp(pace t), t < 1."""
    is_flat = np.abs(pace) < 1e-3
    steep = np.where(is_flat, 1.0, pace)
    return np.where(is_flat, 0.5 - pace / 12, 1 / steep - 1 / np.expm1(steep))
