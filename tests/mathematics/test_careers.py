"""The spread, end and value of working life, against closed forms and simulated lives."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.lives import simulate

from worklife.demography import career_quantiles, careers, life_table, multistate
from worklife.demography.ages import AgeGrid

LEVELS = [0.1, 0.25, 0.5, 0.75, 0.9]
TWO = np.array([True, False])
THREE = np.array([True, True, False])
FOUR = np.array([True, True, False, False])


def lives_of(bounds, rates, death_rates, is_active, first):
    """One table with mortality by status. The arrays have a row for each group of `bounds`."""
    grid = AgeGrid(bounds)
    rates, death_rates = np.array([rates], float), np.array([death_rates], float)
    if not grid.is_open:
        rates = multistate.with_retired_group(rates)
        death_rates = np.concatenate([death_rates, np.ones_like(death_rates[:, :1])], axis=1)
    intervals = multistate.mortality_by_status(grid.opened(), death_rates, rates)
    if not grid.is_open:
        intervals = multistate.close_working_life(intervals, is_active)
    return careers.of_table(grid, intervals, rates, death_rates, np.array([first]), is_active)


def constant(bounds, exit_rate, entry_rate, death_rate):
    groups = len(bounds) - 1
    rates = [[[0, exit_rate], [entry_rate, 0]]] * groups
    return lives_of(bounds, rates, [[death_rate] * 2] * groups, TWO, [0.5, 0.5])


@pytest.mark.parametrize("bounds", [[20, np.inf], [20, 21, 30, 47, np.inf]])
def test_without_reentry_working_life_is_exponential(bounds):
    lives = constant(bounds, 0.08, 0, 0.02)
    mean, deviation = careers.mean_and_deviation(lives)
    ever, exit_age = careers.final_exit(lives)
    assert_allclose(mean[0, 0], [10, 0, 5], atol=1e-9)
    assert_allclose(deviation[0, 0], [10, 0, np.sqrt(75)], atol=1e-6)
    assert_allclose(ever[0, 0], [1, 0, 0.5], atol=1e-12)
    assert_allclose(exit_age[0, 0], [30, np.nan, 30])
    assert_allclose(careers.spells(lives)[0, 0], [1, 0, 0.5])
    quantiles = career_quantiles.quantiles(lives, LEVELS)[:, 0, 0]
    assert_allclose(quantiles[:, 0], -10 * np.log1p(-np.array(LEVELS)), atol=0.005)
    assert_allclose(quantiles[:, 2], [0, 0, 0, 10 * np.log(2), 10 * np.log(5)], atol=0.005)
    before, after = careers.years_before_and_after(lives, 33)
    assert_allclose([before[0, 0, 0], after[0, 0, 0]], [10 - 10 * np.exp(-1.3), 10 * np.exp(-1.3)])


def test_with_reentry_and_no_last_age_spells_are_geometric():
    lives = constant([20, 25, np.inf], 0.3, 0.15, 0.05)
    returns = 0.15 / 0.2
    spells = 1 / (1 - 0.3 / 0.35 * returns)
    assert_allclose(careers.spells(lives)[0, 0, :2], [spells, returns * spells])
    ever, exit_age = careers.final_exit(lives)
    assert_allclose(ever[0, 0, :2], [1, returns])
    assert_allclose(exit_age[0, 0, 0], 20 + spells / 0.35 + (spells - 1) / 0.2)
    median = career_quantiles.quantiles(lives, [0.5])[0, 0, 0, 0]
    assert median == pytest.approx(np.log(2) * spells / 0.35, abs=0.01)


def test_those_who_work_to_the_last_age_have_exactly_those_years():
    quantiles = career_quantiles.quantiles(constant([55, 60, 65], 0.04, 0, 0.01), LEVELS)
    assert_allclose(quantiles[:, 0, 0, 0], [2.107, 5.754, 10, 10, 10], atol=0.002)


@pytest.mark.parametrize("rate", [2, 6])
def test_the_error_of_percentiles_at_high_rates_is_foreseen(rate):
    lives = constant([20, 60], rate, rate, 1e-9)
    # So many spells give a normal distribution, of variance t / (4 x rate).
    error = career_quantiles.quantiles(lives, [0.9])[0, 0, 0, 2] - 20 - 1.2816 * np.sqrt(10 / rate)
    foreseen = career_quantiles.lattice_error(
        careers.mean_and_deviation(lives)[1], careers.spells(lives)
    )
    assert foreseen[0, 0, 2] / 2 < error < foreseen[0, 0, 2]


def test_the_present_value_is_an_annuity():
    lives, force = constant([20, 30, 60], 0.08, 0, 0.02), np.log(1.05 / 1.02)
    pieces = careers.split_at(lives.grid, [10, 42, 70])
    earnings = np.array([[100.0, 0], [100, 0], [300, 0]])
    decay = 0.1 + force
    by_hand = (100 + 200 * np.exp(-22 * decay) - 300 * np.exp(-40 * decay)) / decay
    assert careers.present_value(lives, pieces, earnings, force)[0, 0, 0] == pytest.approx(by_hand)


@pytest.mark.parametrize(
    ("force", "last_earnings", "expected"),
    [(-0.01, 1, 100), (-0.02, 1, np.nan), (-0.03, 1, np.nan), (-0.03, 0, 100 * np.expm1(0.4))],
)
def test_an_open_group_has_a_value_only_if_it_has_a_limit(force, last_earnings, expected):
    lives = constant([20, 60, np.inf], 0, 0, 0.02)
    earnings = np.array([[1.0, 0], [last_earnings, 0]])
    assert_allclose(careers.present_value(lives, lives.grid, earnings, force)[0, 0, 0], expected)


def test_a_rare_entrant_leaves_by_the_last_age():
    grid, single = AgeGrid([60, 70]), AgeGrid([*range(60, 100), np.inf])
    gompertz = life_table.from_death_rates(single, 1e-4 * np.exp(0.08 * single.starts[None]))
    table = life_table.regroup(gompertz, grid)
    rates = multistate.with_retired_group(np.array([[[[0, 0], [1e-4, 0]]]]))
    intervals = multistate.close_working_life(multistate.equal_mortality(table, rates), TWO)
    death_rates = careers.constant_death_rates(table)
    lives = careers.of_table(grid, intervals, rates, death_rates, np.eye(2)[1:], TWO)
    assert 69 < careers.final_exit(lives)[1][0, 0, 1] < 70


def random_case(seed, is_active, bounds):
    random, shape = np.random.default_rng(seed), (len(bounds) - 1, len(is_active))
    rates = np.exp(random.uniform(np.log(0.02), np.log(2), (*shape, shape[1])))
    rates[-1, ~is_active] /= 20
    death_rates = np.geomspace(0.003, 0.08, shape[0])[:, None] * random.uniform(0.5, 1.5, shape)
    return rates * (1 - np.eye(shape[1])), death_rates, random.dirichlet(np.ones(shape[1]))


@pytest.mark.parametrize("start", ["first", "last", "all"])
@pytest.mark.parametrize(
    ("is_active", "bounds"),
    [
        (TWO, list(range(15, 91, 5))),
        (TWO, [70, 75]),
        (THREE, [30, 31, 32, 40, 55, 65, np.inf]),
        (FOUR, [50, 53, 60, 70]),
    ],
)
def test_every_figure_matches_simulated_lives(is_active, bounds, start):
    people, k = 100_000, len(is_active)
    rates, death_rates, shares = random_case(len(bounds), is_active, bounds)
    lives = lives_of(bounds, rates, death_rates, is_active, shares)
    row = {"first": 0, "last": k - 1, "all": k}[start]
    first = np.random.default_rng(1).choice(k, people, p=np.vstack([np.eye(k), shares])[row])
    pay, force, pension_age = is_active * np.arange(1.0, k + 1), 0.025, bounds[-2] + 2
    seen = simulate(bounds, rates, death_rates, is_active, first, 2, pension_age, force, pay)

    def agrees(computed, sample):
        error = 4 * sample.std() / np.sqrt(sample.count())
        assert computed == pytest.approx(sample.mean(), abs=error + 1e-9)

    at = (0, 0, row)
    mean, deviation = careers.mean_and_deviation(lives)
    ever, exit_age = careers.final_exit(lives)
    agrees(mean[at], seen["years"])
    agrees(deviation[at] ** 2, (seen["years"] - seen["years"].mean()) ** 2)
    agrees(ever[at], seen["years"] > 0)
    agrees(exit_age[at], seen["exit"])
    agrees(careers.spells(lives)[at], seen["spells"])
    agrees(careers.years_before_and_after(lives, pension_age)[1][at], seen["late"])
    agrees(careers.present_value(lives, lives.grid, pay, force)[at], seen["value"])
    later = careers.later_statuses(lives, 0)[0, :, row] @ is_active
    for age, probability in zip(bounds, later, strict=False):
        agrees(probability, seen[f"active_at_{age}"])
    for level, years in zip(LEVELS, career_quantiles.quantiles(lives, LEVELS), strict=True):
        error = 4 * np.sqrt(level * (1 - level) / people)
        low, high = seen["years"].quantile([level - error, level + error])
        assert low - 0.125 <= years[at] <= high + 0.125


@pytest.mark.parametrize("is_active", [TWO, THREE, FOUR])
@pytest.mark.parametrize("is_within", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_means_are_the_tables_when_its_years_are_not_of_constant_rates(is_active, is_within, seed):
    grid, single = AgeGrid([15, 20, 40, 41, 65, 75]), AgeGrid([*range(15, 100), np.inf])
    gompertz = life_table.from_death_rates(single, 5e-5 * np.exp(0.09 * single.starts[None]))
    table = life_table.regroup(gompertz, grid)
    rates, _, shares = random_case(seed, is_active, grid.bounds)
    rates[-1, is_active, -1] = 0.4
    rates[-1, ~is_active] = 0
    rates = multistate.with_retired_group(rates[None])
    intervals = multistate.close_working_life(multistate.equal_mortality(table, rates), is_active)
    if is_within:
        by_status = np.broadcast_to(table.death_rates[..., None], rates.shape[:-1])
        intervals, is_changed = multistate.retire_within_last_group(intervals, by_status, rates)
        assert is_changed.all()
    death_rates = careers.constant_death_rates(table)
    lives = careers.of_table(grid, intervals, rates, death_rates, shares[None], is_active)
    expected = (multistate.expectancies(intervals) @ is_active)[:, :-1]

    assert abs(careers.time_scale(lives) - 1).max() > 1e-3
    mean, deviation = (moment[..., :-1] for moment in careers.mean_and_deviation(lives))
    assert_allclose(mean, expected, atol=1e-10)
    assert_allclose(sum(careers.years_before_and_after(lives, 67))[..., :-1], expected, atol=1e-10)
    for group, masses in career_quantiles.distributions(lives, 0.9):
        years = np.arange(masses.shape[-1]) / 4
        assert masses.min() > -1e-12
        assert_allclose(masses.sum(axis=-1), 1)
        assert_allclose(masses @ years, expected[:, group], atol=1e-10)
        spread = np.sqrt(np.maximum(masses @ years**2 - expected[:, group] ** 2, 0))
        assert_allclose(spread, deviation[:, group], atol=0.06)
