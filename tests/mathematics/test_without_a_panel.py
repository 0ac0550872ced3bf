import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose
from scipy.linalg import expm

from worklife.demography import census, indirect, life_table, multistate, sullivan, traditional
from worklife.demography.ages import AgeGrid
from worklife.demography.synthetic_cohort import TwoDates

CLOSED = AgeGrid([12, 15, 20, 25, 30, 40, 50])
OPEN = AgeGrid([*CLOSED.starts, np.inf])
ONE_PEAK = np.array([0.1, 0.4, 0.7, 0.9, 0.8, 0.3])

forms = st.sampled_from(["events", "rates", "uniform"])
grids = st.sampled_from([CLOSED, OPEN])
inner_shares = st.floats(0.01, 0.99)
curves = arrays(float, 6, elements=st.sampled_from([0.0, 1.0]) | inner_shares)


def table_for(grid):
    opened = grid.opened()
    return life_table.from_death_rates(opened, 0.001 * 1.8 ** np.arange(len(opened)))


@given(curves, grids, forms, st.booleans())
def test_any_curve_gives_a_table_through_its_own_shares(curve, grid, form, starts_inactive):
    ordinary = table_for(grid)
    table = traditional.build(grid, curve, ordinary, form, starts_inactive=starts_inactive)
    years = multistate.expectancies(table.intervals)
    assert (years >= 0).all()
    assert (table.moves[:, 0, 1] * table.moves[:, 1, 0] == 0).all()
    if form != "uniform":
        assert_allclose(years.sum(axis=-1), np.tile(ordinary.life_expectancy[:, None], 2))
    middles = grid.starts + np.minimum(grid.widths, 10) / 2
    shares = (table.survivors[:, 0] / table.survivors.sum(axis=-1))[1:6]
    assert_allclose(shares, np.interp(grid.starts[1:], middles, curve), atol=1e-9)


@given(curves, grids, forms)
def test_equal_mortality_by_status_is_the_plain_traditional_table(curve, grid, form):
    ordinary = table_for(grid)
    same = np.tile(ordinary.death_rates[:, None], 2)
    plain, by_status = (traditional.build(grid, curve, ordinary, form, m) for m in (None, same))
    assert_allclose(by_status.intervals.years, plain.intervals.years, atol=1e-7)
    assert_allclose(by_status.survivors, plain.survivors, atol=1e-6)


@pytest.mark.parametrize("form", ["events", "rates"])
@pytest.mark.parametrize("share", [0.0, 0.3, 1.0])
def test_a_flat_curve_has_no_moves(form, share):
    ordinary = table_for(OPEN)
    table = traditional.build(OPEN, np.full(6, share), ordinary, form)
    assert_allclose(table.moves, 0, atol=1e-6)
    assert_allclose(table.person_years[:, 0], share * ordinary.person_years, atol=1e-6)


def test_the_shortcut_for_one_peak_is_the_recursion():
    table = traditional.build(CLOSED, ONE_PEAK, table_for(CLOSED))
    assert table.has_one_peak
    assert_allclose(
        traditional.unimodal_expectancies(table)[:-1],
        multistate.expectancies(table.intervals)[:-1],
        atol=1e-9,
    )
    assert not traditional.build(
        CLOSED, ONE_PEAK[[0, 3, 0, 0, 3, 0]], table_for(CLOSED)
    ).has_one_peak


def test_without_moves_everyone_keeps_their_status():
    ordinary = table_for(OPEN)
    years = multistate.expectancies(multistate.equal_mortality(ordinary, np.zeros((6, 2, 2))))
    assert_allclose(years, ordinary.life_expectancy[:, None, None] * np.eye(2))


def test_the_linear_form_nears_the_exponential_and_knows_its_limit():
    grid = AgeGrid([*range(20, 61), np.inf])
    deaths, rates = np.full((41, 2), 0.02), np.tile([[0, 0.1], [0.2, 0]], (41, 1, 1))
    linear, is_valid = multistate.linear(grid, deaths, rates)
    exact = multistate.mortality_by_status(grid, deaths, rates)
    assert is_valid
    assert_allclose(multistate.expectancies(linear), multistate.expectancies(exact), atol=1e-9)
    assert_allclose(linear.probabilities, exact.probabilities, atol=2e-3)
    assert not multistate.linear(grid, deaths, 50 * rates)[1]


def test_woytinskys_measure_is_the_stay_in_a_stationary_population():
    grid = AgeGrid(range(200))
    people = np.exp(-0.1 * grid.starts) - np.exp(-0.1 * grid.ends)
    assert sullivan.woytinsky_years(grid, people)[30] == pytest.approx(10, rel=2e-3)


@given(st.floats(0, 2), st.floats(0, 2))
def test_the_two_status_closed_form_is_the_exponential_and_inverts(exits, entries):
    exact = expm(3 * np.array([[-exits, exits], [entries, -entries]]))
    pair = indirect.probabilities_of((np.array(exits), np.array(entries)), 3.0)
    assert_allclose(pair, [exact[0, 1], exact[1, 0]], atol=1e-12)
    assert_allclose(indirect.rates_of(pair, np.array(3.0)), [exits, entries], atol=1e-8)


def test_the_diagnostics_recover_probabilities_that_are_constant():
    def step(share):
        return share * 0.9 + (1 - share) * 0.3

    now = np.array(0.2)
    shares = now, step(now), step(step(now))
    assert_allclose(indirect.from_adjacent_groups(*shares), [0.1, 0.3])
    assert_allclose(indirect.from_half_groups(*shares), [0.1 * 1.6, 0.3 * 1.6])


@given(inner_shares, inner_shares, st.floats(0, 0.999))
def test_bounds_lead_to_the_next_share_at_any_weight(now, later, weight):
    now, later = np.array(now), np.array(later)
    leaving, entering = indirect.between_bounds(now, later, weight)
    assert now * (1 - leaving) + (1 - now) * entering == pytest.approx(later)
    assert indirect.implied_weight(now, later, leaving) == pytest.approx(weight, abs=1e-9)


def test_fitting_changes_nothing_when_the_seed_is_the_truth():
    grid = AgeGrid(range(20, 45, 5))
    seed = np.array([0.3, 0.1, 0.2, 0.5]), np.array([0.4, 0.6, 0.2, 0.1])
    shares = [np.array([0.3, 0.7])]
    for exits, entries in zip(*seed, strict=True):
        shares.append(shares[-1] @ expm(5 * np.array([[-exits, exits], [entries, -entries]])))
    assert_allclose(indirect.fitted_rates(grid, np.array(shares)[:4, 0], seed), seed)


def test_a_synthetic_cohort_chains_each_cohorts_change():
    dates = TwoDates(AgeGrid([20, 25, 30, 35]), *np.array([[0.2, 0.5, 0], [0.4, 0.6, 0.25]]), 5)
    # Half of the inactive enter, and then half of the active leave.
    assert_allclose(dates.between_bounds(0).participation, [0.4, 0.7, 0.35])


@given(inner_shares, st.floats(0.1, 10))
def test_death_rates_by_status_return_their_ratio(share, ratio):
    rates = census.rates_by_status(np.array(0.01), np.array(share), np.array(ratio))
    deaths = rates * [share, 1 - share]
    assert deaths.sum() == pytest.approx(0.01)
    assert census.mortality_ratio(*deaths, np.array(share)) == pytest.approx(ratio)
