import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose
from scipy import linalg
from support.shared import needs_shared, published

from worklife.demography import life_table, markov
from worklife.demography.ages import AgeGrid
from worklife.projection import flows, survivorship, vital
from worklife.projection.step import grow_older
from worklife.synthetic.country import as_sparse_matrix, random_step

rates = st.just(0.0) | st.floats(1e-6, 8)


@given(st.integers(0, 99), st.integers(1, 6), st.integers(2, 9))
def test_the_structured_step_is_the_matrix_product(seed, places, ages):
    step, stocks = random_step(places, ages, seed)
    later = grow_older(step.advance(stocks).present.sum(axis=-2))
    assert_allclose(later.ravel(), as_sparse_matrix(step) @ stocks.ravel())


@needs_shared
def test_the_matrix_has_the_blocks_of_tabahs_table_5():
    matrix = as_sparse_matrix(random_step(4, 17, seed=0)[0]).toarray().reshape(2 * (2, 4, 17, 2))
    labels = {
        "female": 0,
        "male": 1,
        "urban": 0,
        "rural": 1,
        "v": 0,
        "w": 2,
        "active": 0,
        "inactive": 1,
    }
    for _, row in published("table_5", "tabah_1968").iterrows():
        to, of = (
            (
                labels[row[f"{end}_sex"]],
                labels[row[f"{end}_area"]] + labels[row[f"{end}_region"]],
                slice(None),
                labels[row[f"{end}_status"]],
            )
            for end in ("to", "from")
        )
        block = matrix[to][:, *of]
        assert (block.diagonal(-1).any(), block[0].any()) == (
            row["has_subdiagonal"],
            row["has_first_row"],
        )


@given(arrays(float, (4, 3, 3), elements=rates), st.floats(0, 0.5), st.sampled_from([0.25, 5, 40]))
def test_the_exponential_and_its_integral_are_scipys(moves, mortality, years):
    intensities = markov.generator(moves) - mortality * np.eye(3)
    block = np.zeros((4, 6, 6))
    block[:, :3, :3], block[:, :3, 3:] = intensities, np.eye(3)
    summed = np.concatenate(markov.exponential_and_integral(intensities, np.array(years)), axis=-1)
    assert_allclose(summed, linalg.expm(block * years)[:, :3], atol=1e-10)


@given(rates, rates, st.floats(0.04, 0.3), st.floats(-0.02, 0.02))
def test_rates_equal_at_all_ages_give_one_survivorship_by_both_ways(
    exits, entries, deaths, migrants
):
    def at(ages):
        moves = np.tile([[0, exits], [entries, 0]], (ages, 1, 1))
        return moves, np.full((ages, 2), deaths), np.full((ages, 2), migrants)

    table = survivorship.through_life_table(*at(31), step=5, groups=4)
    cohort = survivorship.at_cohort_rates(*at(5), step=5)
    for name, values in vars(table).items():
        assert_allclose(values[1:], vars(cohort)[name][1:], atol=1e-7, err_msg=name)


@given(st.floats(25, 95))
def test_mortality_moves_to_any_life_expectancy(target):
    grid = AgeGrid([*range(111), np.inf])
    standard = 0.02 * np.exp(-grid.starts) + 5e-5 * np.exp(0.09 * grid.starts)
    moved = vital.with_life_expectancy(grid, standard, np.array(target))
    assert life_table.from_death_rates(grid, moved).life_expectancy[0] == pytest.approx(target)


@pytest.mark.parametrize("last", [60, np.inf])
def test_a_stationary_labour_force_replaces_itself(last):
    grid, people = AgeGrid([20, 30, 40, last]), np.array([[10.0, 10, 20]] * 2)
    yearly = flows.yearly_flows(
        grid, people, np.array([[0.5, 0.9, 0.6]] * 2), np.zeros((1, 3)), 0.0
    )
    assert_allclose(yearly["entries"][0], [0.5, 0.4, 0, 0])
    assert yearly["entries"].sum() == pytest.approx(
        yearly["exits"].sum() + yearly["net_loss"].sum()
    )
