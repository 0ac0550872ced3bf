import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose
from scipy.integrate import quad

from worklife.demography import life_table
from worklife.demography.ages import AgeGrid

ABRIDGED = AgeGrid([0, 1, *range(5, 101, 5), np.inf])
any_rates = arrays(float, len(ABRIDGED), elements=st.floats(1e-5, 1.0))


def test_a_constant_death_rate_gives_its_inverse_at_every_age():
    table = life_table.from_death_rates(ABRIDGED, np.full(len(ABRIDGED), 0.02))
    assert_allclose(table.life_expectancy, 50)
    assert_allclose(table.survivors, 100_000 * np.exp(-0.02 * ABRIDGED.starts))


def test_very_high_death_rates_stay_probabilities():
    table = life_table.from_death_rates(AgeGrid([80, 85, 90, np.inf]), np.array([0.6, 0.71, 0.9]))
    assert_allclose(table.survival, [np.exp(-3), np.exp(-3.55), 0])


@given(any_rates)
def test_the_three_forms_of_mortality_give_one_table(rates):
    table = life_table.from_death_rates(ABRIDGED, rates)
    others = [
        life_table.from_death_probabilities(ABRIDGED, 1 - table.survival, rates[-1]),
        life_table.from_survivors(ABRIDGED, table.survivors, open_death_rate=rates[-1]),
    ]
    assert_allclose(table.death_rates, rates, rtol=1e-8)
    for other in others:
        assert_allclose(other.life_expectancy, table.life_expectancy, rtol=1e-8)


def test_a_closed_table_is_continued_along_gompertz():
    grid = AgeGrid(range(40, 86))
    table = life_table.from_death_rates(grid, 4e-5 * np.exp(0.095 * (grid.starts + 0.5)))
    hazard = 4e-5 / 0.095 * np.exp(0.095 * 85)
    truth = quad(lambda t: np.exp(-hazard * np.expm1(0.095 * t)), 0, 60)[0]
    assert table.life_expectancy[-1] == pytest.approx(truth, rel=1e-4)


@given(any_rates)
def test_splitting_groups_equals_building_by_single_ages(rates):
    single = AgeGrid([*range(12, 106), np.inf])
    split = life_table.regroup(life_table.from_death_rates(ABRIDGED, rates), single)
    direct = life_table.from_death_rates(single, rates[ABRIDGED.group_of(single.starts)])
    assert_allclose(split.life_expectancy, direct.life_expectancy, rtol=1e-6)


def test_splitting_keeps_given_person_years():
    grid = AgeGrid([10, 15, 20, np.inf])
    table = life_table.from_survivors(
        grid, np.array([1000.0, 900, 700]), np.array([4800, 3900, 7e3])
    )
    split = life_table.regroup(table, AgeGrid([10, 12, 15, 20]))
    assert_allclose(split.person_years[:2].sum(), 4800)
    assert 960 < split.survivors[1] < 1000  # 4800 is above the linear 4750, so deaths come late
