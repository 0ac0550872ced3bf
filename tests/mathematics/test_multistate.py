import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose
from support import plain

from worklife.demography import estimators, life_table, markov, multistate, sullivan
from worklife.demography.ages import AgeGrid

GRID = AgeGrid([15, 20, 30, 31, np.inf])
DEATH_RATES = np.array([0.002, 0.01, 0.03, 0.2])
TABLE = life_table.from_death_rates(GRID, DEATH_RATES)


def any_rates(k, high=4.0):
    elements = st.just(0.0) | st.floats(1e-4, high)
    return arrays(float, (3, k, k), elements=elements).map(markov.off_diagonal)


@pytest.mark.parametrize("k", [2, 3, 4])
def test_expectancies_solve_the_forward_equations(k):
    rates = markov.off_diagonal(np.random.default_rng(k).uniform(0, 1.5, (3, k, k)))
    intervals = multistate.close_working_life(
        multistate.equal_mortality(TABLE, multistate.with_retired_group(rates)),
        np.arange(k) < k - 1,
    )
    truth = plain.years_by_status(GRID.bounds[:-1], DEATH_RATES, rates, retire_to=k - 1)
    assert_allclose(multistate.expectancies(intervals)[0], truth, atol=1e-8)


def test_mortality_by_status_solves_the_forward_equations():
    rates = markov.off_diagonal(np.random.default_rng(0).uniform(0, 1.5, (3, 2, 2)))
    deaths = DEATH_RATES[:, None] * [0.5, 2.0]
    intervals = multistate.mortality_by_status(GRID, deaths, multistate.with_retired_group(rates))
    truth = plain.years_by_status(GRID.bounds[:-1], deaths, rates)
    assert_allclose(multistate.expectancies(intervals)[0], truth, atol=1e-8)


@given(any_rates(3))
def test_equal_mortality_by_status_is_the_plain_table(rates):
    rates = multistate.with_retired_group(rates)
    by_status = multistate.mortality_by_status(GRID, np.tile(DEATH_RATES[:, None], 3), rates)
    equal = multistate.equal_mortality(TABLE, rates)
    assert_allclose(multistate.expectancies(by_status), multistate.expectancies(equal), atol=1e-9)


@given(any_rates(3))
def test_a_given_life_tables_own_years_are_kept(rates):
    table = life_table.from_survivors(GRID, TABLE.survivors, TABLE.person_years * 1.003)
    years = multistate.expectancies(
        multistate.equal_mortality(table, multistate.with_retired_group(rates))
    )
    assert (years >= 0).all()
    assert_allclose(years.sum(axis=-1), np.tile(table.life_expectancy[:, None], 3))


@given(st.floats(1e-3, 5), st.floats(1e-3, 5))
def test_two_statuses_equal_the_books_closed_form(exit_rate, entry_rate):
    table = life_table.from_survivors(GRID, TABLE.survivors, TABLE.person_years * 1.001)
    rates = np.tile([[0, exit_rate], [entry_rate, 0]], (4, 1, 1))
    intervals = multistate.equal_mortality(table, rates)
    total, lived = exit_rate + entry_rate, table.person_years[0] / table.survivors[0]
    leaving = table.survival[0] * exit_rate * -np.expm1(-5 * total) / total  # (3.7)
    inactive_years = (exit_rate * lived - leaving) / (total + table.death_rates[0])  # (3.11)
    assert intervals.probabilities[0, 0, 1] == pytest.approx(leaving)
    assert intervals.years[0, 0, 1] == pytest.approx(inactive_years)


def test_a_status_can_be_reached_through_another():
    rates = np.zeros((4, 3, 3))
    rates[:, 2, 1] = rates[:, 1, 0] = 0.2
    probability = multistate.equal_mortality(TABLE, rates).probabilities[0, 2, 0]
    assert probability == pytest.approx(np.exp(-0.01) * (1 - 2 * np.exp(-1)))  # Erlang


def test_sullivan_weights_person_years_by_shares():
    active = np.array([0.3, 1.0, 0.0, 0.1])
    years = sullivan.expectancies(TABLE, np.stack([active, 1 - active], axis=-1))
    assert years[1, 0] == pytest.approx(
        (TABLE.person_years * active)[1:].sum() / TABLE.survivors[1]
    )


def test_occurrence_exposure_is_conapos_formula():
    rates = estimators.occurrence_exposure(np.array([[80.0, 10], [6, 40]]), 0.25)
    assert_allclose(rates, [[0, 10 / (176 / 8)], [6 / (96 / 8), 0]])


@given(any_rates(3, high=2.0), st.sampled_from([0.25, 0.5]))
def test_the_generator_returns_the_rates_behind_the_proportions(rates, years):
    counts = np.array([500.0, 20, 300])[:, None] * markov.exponential(
        years * markov.generator(rates)
    )
    estimate = estimators.generator_rates(counts, years)
    assert not estimate.has_no_logarithm.any()
    assert_allclose(estimate.rates, rates, atol=1e-6)


def test_without_a_logarithm_the_generator_falls_back_and_says_so():
    counts = np.array([[1.0, 3], [3, 1]])
    estimate = estimators.generator_rates(counts, 0.25)
    assert estimate.has_no_logarithm
    assert_allclose(estimate.rates, [[0, 3], [3, 0]])


def test_a_negative_rate_of_the_generator_is_removed_and_flagged():
    estimate = estimators.generator_rates(np.array([[80.0, 20, 0], [10, 60, 30], [5, 5, 90]]), 0.25)
    assert estimate.is_adjusted.tolist() == [True, False, False]
    assert estimate.rates[0, 2] == 0
    assert estimate.rates[0, 1] > 0


def test_nobody_lives_more_years_in_the_last_group_than_it_has():
    grid, is_active = AgeGrid([60, 65, np.inf]), np.array([True, False])
    death_rates = np.broadcast_to([0.005, 0.08], (200, 2, 2))
    rates = np.zeros((200, 2, 2, 2))
    rates[:, 0, 0, 1] = np.linspace(0.05, 2, 200)
    closed = multistate.close_working_life(
        multistate.mortality_by_status(grid, death_rates, rates), is_active
    )
    intervals, is_changed = multistate.retire_within_last_group(closed, death_rates, rates)
    assert intervals.years[:, 0].sum(axis=-1).max() <= 5
    assert is_changed[-1]
    assert not is_changed[0]


@pytest.mark.parametrize("statuses", [2, 3, 4, 6])
def test_extreme_rates_give_the_years_of_the_full_exponential(statuses):
    """Ages without deaths, statuses that are never left, and rates from 1e-6 to 50 a year."""
    grid, random = AgeGrid([15, 16, 20, 45, 65, np.inf]), np.random.default_rng(statuses)
    death_rates = 10 ** random.uniform(-7, -0.5, (3000, 5)) * (random.random((3000, 5)) > 0.15)
    death_rates[:, -1] = 10 ** random.uniform(-2, 0, 3000)
    shape = (3000, 5, statuses, statuses)
    rates = 10 ** random.uniform(-6, 1.7, shape)
    rates *= random.random(shape) > random.random((3000, 1, 1, 1))
    equal = multistate.equal_mortality(life_table.from_death_rates(grid, death_rates), rates)
    by_status = np.repeat(death_rates[..., None], statuses, axis=-1)
    full = multistate.mortality_by_status(grid, by_status, rates)
    assert_allclose(equal.years, full.years, atol=1e-6, equal_nan=False)
    moved = equal.moves.sum(axis=-2) - equal.moves.sum(axis=-1)
    assert_allclose(np.eye(statuses) + moved - equal.deaths, equal.probabilities, atol=1e-7)
