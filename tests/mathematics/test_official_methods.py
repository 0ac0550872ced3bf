import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose
from support.shared import needs_shared, published

from worklife.demography import graduation
from worklife.demography.ages import AgeGrid
from worklife.projection import cohort_ratios, convergence, overlay, sex_ratios, trends

shares = st.sampled_from([0.0, 1.0]) | st.floats(1e-6, 1)
AGES = np.arange(15.0, 70)


def test_a_robust_line_passes_over_a_break():
    x = np.arange(12.0)
    y = 2 + 0.5 * x + 0.01 * (-1) ** x
    y[3], y[7] = 40, np.nan
    assert_allclose(trends.robust_line(x, y), [2, 0.5], atol=0.01)


@needs_shared
def test_the_spline_of_conapos_totals_peaks_where_it_says():
    totals = published("table_2_2", "conapo_2008").groupby("year")["labour_force"].sum()
    yearly = overlay.calendar_years(totals.to_numpy() / 1e8, 5, np.arange(46.0))[0]
    assert (2005 + yearly.argmax(), round(100 * yearly.max(), 1)) == (2042, 61.9)


@pytest.mark.parametrize("damping", [0.0, 0.68, 1.0])
def test_damped_growth_is_the_sources_recursion(damping):
    series = [0.5, 0.45]
    for _ in range(12):
        series.append(series[-1] * (series[-1] / series[-2]) ** damping)
    damped = trends.damped_growth(*np.array([series[0], series[7], 7, damping]), np.arange(14.0))
    assert_allclose(damped, series)


def test_regional_factors_recover_those_of_a_simulated_region():
    staying, entering = np.random.default_rng(0).uniform(0.2, 0.8, (2, 14))
    curve = [0.3]
    for stay, enter in zip(staying, entering, strict=True):
        curve.append(1.1 * stay * curve[-1] + 0.7 * enter * (1 - curve[-1]))
    factors, correlation = trends.regional_factors(np.array(curve), staying, entering)
    assert_allclose([*factors, correlation], [1.1, 0.7, 1])


def test_graduation_nears_the_truth_and_leaves_firm_rates_alone():
    random, truth = np.random.default_rng(1), 0.1 * np.exp(0.25 * np.arange(12))
    events = np.maximum(random.poisson(8, (200, 12)), 1)
    rough = truth * events / 8
    smooth = graduation.graduate(rough, events, 10)
    assert np.log(smooth / truth).std() < 0.6 * np.log(rough / truth).std()
    assert_allclose(graduation.graduate(rough, 1e6 * events, 10), rough, rtol=1e-3)


@given(arrays(float, 5, elements=shares))
def test_the_single_age_curve_keeps_every_mean_within_bounds(means):
    grid, single = AgeGrid([16, 20, 25, 55, 65, np.inf]), AgeGrid([*range(16, 76), np.inf])
    weights = np.linspace(3, 1, len(single))
    curve = graduation.at_single_ages(grid, means, single, weights, jump=65)
    assert ((curve > -1e-12) & (curve < 1 + 1e-12)).all()
    assert_allclose(graduation.group_means(grid, curve, single, weights), means, atol=1e-9)


@given(arrays(float, 6, elements=shares))
def test_a_curve_is_a_fixed_point_of_its_own_probabilities(curve):
    still = np.zeros(8)
    assert_allclose(
        convergence.converge(curve, (curve[::-1],) * 2, (still, still))[-1], curve, atol=1e-12
    )


def test_a_converged_curve_becomes_its_reference_as_cohorts_pass():
    present, reference = np.array([[0.2, 0.6, 0.9, 0.5, 0.1], [0.5, 0.8, 0.95, 0.8, 0.4]])
    weights = convergence.progress(np.arange(12), 0, 4)
    curves = convergence.converge(present, (reference, reference), (weights, weights))
    assert_allclose(curves[[0, 1, -1]], [present, [0.275, *present[1:]], reference])


def true_ratio(born, age):
    """A curve of the source's family, whose level is logistic over cohorts."""
    x = (age - 14) / 10
    return (1 / (1 + 3 * np.exp(-2 * x)) + 1.2 * np.exp(-2 * x)) / (
        1 + np.exp(-0.04 * (born - 1950))
    )


def test_cohort_ratios_recover_a_known_future():
    years = np.arange(1975, 2031)[:, None]
    truth = true_ratio(years - AGES, AGES)
    men = np.full((36, len(AGES)), 0.8)
    ratios, is_fitted, _ = sex_ratios.project_ratios(truth[:36] * men, men, AGES, 65, future=20)
    errors, held = np.abs(ratios - truth[35:]), np.abs(truth[35] - truth[-1])
    assert errors[0].max() < 1e-9
    assert errors[-1].mean() < 0.25 * held.mean()
    assert is_fitted[-1, (AGES >= 45) & (AGES < 65)].all()
    assert not is_fitted[-1, AGES < 35].any()


@pytest.mark.parametrize("shift", [1, 2])
def test_two_censuses_continue_a_stable_population(shift):
    people = np.tile(1000 * 0.9 ** np.arange(12), (2, 3, 1))
    later = 1.2 * people
    changes = cohort_ratios.change_ratios(people, later, shift)
    children = cohort_ratios.child_woman_ratios(later, shift)
    assert_allclose(cohort_ratios.advance(later, changes, children), 1.2 * later)
