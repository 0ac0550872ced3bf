"""Open and wide age groups, against Gompertz's law integrated by scipy and the UN's tables."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import quad
from support.shared import needs_shared, wpp

from worklife.demography import life_table, old_age
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import sum_from_end
from worklife.demography.life_table import LifeTable, regroup
from worklife.methods.core.mortality import death_rates_at
from worklife.methods.core.schedules import Schedules

SINGLE = AgeGrid([*range(65, 111), np.inf])


def gompertz(grid, level=3e-5, slope=0.1):
    def alive(age):
        return np.exp(-level / slope * np.expm1(slope * age))

    ends = np.minimum(grid.ends, 130)
    lived = [quad(alive, start, end)[0] for start, end in zip(grid.starts, ends, strict=True)]
    return LifeTable(grid, alive(grid.starts), np.array(lived))


@pytest.mark.parametrize("open_age", [65, 75, 85])
@pytest.mark.parametrize("slope", [0.085, 0.1])
def test_mortality_goes_on_rising_within_the_open_group(open_age, slope):
    table = gompertz(AgeGrid([*range(50, open_age + 1, 5), np.inf]), slope=slope)
    split, truth = regroup(table, SINGLE), gompertz(SINGLE, slope=slope)
    assert_allclose(split.survivors, truth.survivors, atol=0.005)
    assert_allclose(split.life_expectancy[open_age - 65], table.life_expectancy[-1], rtol=1e-12)


def test_any_open_group_keeps_its_years_and_has_survivors_at_every_age():
    random = np.random.default_rng(1)
    rates = np.exp(random.uniform(np.log(1e-6), np.log(2), (500, 2)))
    rates[:20, 0] = 0
    table = life_table.from_death_rates(AgeGrid([60, 65, np.inf]), rates)
    split = regroup(table, AgeGrid(range(65, 151)))
    assert_allclose(split.life_expectancy[:, 0], 1 / rates[:, 1], rtol=1e-9)
    assert (split.person_years > 0).all()
    assert (np.diff(split.death_rates) > -1e-9).all()


def test_the_split_is_continuous_in_the_rate_before_the_open_group():
    rates = np.stack([np.geomspace(1e-4, 0.2, 4000), np.full(4000, 0.055)], axis=-1)
    split = regroup(life_table.from_death_rates(AgeGrid([60, 65, np.inf]), rates), SINGLE)
    assert np.abs(np.diff(split.survivors / split.survivors[:, :1], axis=0)).max() < 0.001


@pytest.mark.parametrize("bounds", [[15, 65], [15, 25, 55, 65], [15, 45, 55, 65, 75, 85]])
def test_deaths_come_late_in_a_wide_group(bounds):
    truth = gompertz(AgeGrid([*bounds, np.inf]))
    of_rates = life_table.from_death_rates(truth.grid, truth.death_rates)
    of_survivors = life_table.from_survivors(
        truth.grid, truth.survivors, open_death_rate=truth.death_rates[-1]
    )
    for flat, keep_survivors in ((of_rates, False), (of_survivors, True)):
        table = life_table.with_rising_mortality(flat, keep_survivors)
        errors = [abs(t.life_expectancy[0] - truth.life_expectancy[0]) for t in (flat, table)]
        assert errors[1] < errors[0] / 5
    assert_allclose(table.survivors, truth.survivors)
    assert_allclose(life_table.with_rising_mortality(of_rates).death_rates, truth.death_rates)


def test_wide_groups_of_one_death_rate_keep_its_inverse():
    table = life_table.from_death_rates(AgeGrid([0, 40, 60, np.inf]), np.full(3, 0.02))
    assert_allclose(regroup(life_table.with_rising_mortality(table), SINGLE).life_expectancy, 50)


def test_even_deaths_have_no_jump():
    rates = np.stack([np.linspace(0.01, 1, 1000), np.ones(1000)], axis=-1)
    table = life_table.from_death_rates(AgeGrid([90, 95, np.inf]), rates)
    survival = life_table.with_even_deaths(table).survival[:, 0]
    assert survival[0] == pytest.approx(1.95 / 2.05)
    assert -0.005 < np.diff(survival).min() <= np.diff(survival).max() < 0


@pytest.mark.parametrize("last_rates", [[0.05] * 3, [0.07, 0.06, 0.04], [0.001, 0.06, 0.09]])
def test_flat_or_noisy_last_ages_are_closed_with_rising_mortality(last_rates):
    table = life_table.from_death_rates(AgeGrid([70, 75, 80, 85]), np.array(last_rates))
    assert 3 < table.life_expectancy[-1] < 10


@pytest.mark.parametrize("people", [40, 400])
def test_the_open_group_is_sane_and_continuous_from_no_deaths_to_enough(people):
    truth = gompertz(AgeGrid([*range(0, 90, 5), np.inf]))
    exposure = np.tile(people * truth.person_years / truth.person_years[-1], (301, 1))
    deaths = exposure * truth.death_rates
    deaths[:, -1] = np.linspace(0, 30, 301)
    rates, weights = old_age.open_group_rate(truth.grid, deaths, exposure)
    assert 1 / rates[0] == pytest.approx(truth.life_expectancy[-1], abs=0.25)
    assert (1 / rates[:51] < 10).all()
    assert np.abs(np.diff(np.log(rates))).max() < 0.02
    assert_allclose(rates[200:], deaths[200:, -1] / people)
    assert weights[[0, -1]].tolist() == [0, 1]


def test_a_village_has_a_human_open_group_whatever_its_deaths():
    truth = gompertz(AgeGrid([*range(0, 90, 5), np.inf]))
    random = np.random.default_rng(2)
    shares = truth.person_years / truth.person_years.sum()
    exposure = random.poisson(300 * shares, (2000, len(shares))).astype(float)
    rates, _ = old_age.open_group_rate(
        truth.grid, random.poisson(exposure * truth.death_rates), exposure
    )
    assert 1 < (1 / rates).min() < (1 / rates).max() < 15
    assert np.median(1 / rates) == pytest.approx(truth.life_expectancy[-1], abs=1)


def test_death_rates_at_single_ages_rise_within_an_open_group_and_fill_their_own():
    def rates(given, wanted):
        table = gompertz(given)
        columns = {"mx": table.death_rates, "lx": table.survivors}
        columns["person_years"] = table.person_years
        schedules = Schedules(
            pd.DataFrame(index=[0]), given, {n: v[None] for n, v in columns.items()}
        )
        return death_rates_at(schedules, wanted)[0]

    early = AgeGrid([60, 65, np.inf])
    assert_allclose(rates(early, SINGLE)[:30], gompertz(SINGLE).death_rates[:30], rtol=0.05)
    assert_allclose(rates(SINGLE, early), [np.nan, gompertz(early).death_rates[-1]])


@needs_shared
@pytest.mark.parametrize(("open_age", "mean_error"), [(65, 0.01), (75, 0.015), (85, 0.025)])
def test_the_uns_tables_are_recovered_from_an_early_open_group(open_age, mean_error):
    rates = wpp("mortality").pivot(
        index=["country", "period_start", "sex"], columns="age_start", values="mx"
    )
    whole = life_table.from_death_rates(AgeGrid([*rates.columns, np.inf]), rates.to_numpy())
    short = regroup(whole, AgeGrid([open_age - 5, open_age]))
    older = AgeGrid(range(open_age, 101, 5))
    regrouped, truth = (sum_from_end(regroup(t, older).person_years) for t in (short, whole))
    assert (np.abs(regrouped - truth).max(axis=1) / truth[:, 0]).mean() < mean_error
