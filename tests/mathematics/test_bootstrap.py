import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import stats

from worklife.demography import bootstrap, estimators, smoothing


def test_the_spread_of_a_total_is_the_textbook_stratified_variance():
    random = np.random.default_rng(0)
    stratum = np.repeat(np.arange(6), [2, 2, 3, 5, 8, 20])
    totals = random.normal(10 * stratum, 3)
    group, is_alone = bootstrap.resampling_groups(stratum, 0 * stratum)
    spread = bootstrap.Spread()
    for first in range(0, 4000, 700):
        spread.add(totals @ bootstrap.multipliers(group, range(first, first + 700), seed=1))
    variance = sum((stratum == h).sum() * totals[stratum == h].var(ddof=1) for h in range(6))
    assert_allclose(spread.standard_error, np.sqrt(variance), rtol=0.04)
    assert not is_alone.any()


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 3)), min_size=2, max_size=30))
def test_no_unit_is_drawn_alone_and_each_group_keeps_its_size(units):
    stratum, entry = np.array(units).T
    group, is_alone = bootstrap.resampling_groups(stratum, entry)
    assert np.bincount(group).min() >= 2
    assert (is_alone == (np.bincount(stratum)[stratum] == 1)).all()
    draws = bootstrap.multipliers(group, range(3), seed=0)
    assert_allclose(np.bincount(group, draws[:, 2]), np.bincount(group))
    assert_allclose(draws[:, 2:], bootstrap.multipliers(group, range(2, 3), seed=0))


def test_a_simple_sample_gets_wilsons_interval():
    for events in (0, 3, 40):
        share = np.array(events / 40)
        wilson = bootstrap.share_interval(share, np.sqrt(share * (1 - share) / 40), 1.959964, 40)
        assert_allclose(
            wilson, stats.binomtest(events, 40).proportion_ci(method="wilson"), atol=1e-6
        )


def test_the_ends_of_a_rates_interval_are_two_of_their_own_errors_away():
    ends = np.array(bootstrap.rate_interval(np.array(9 / 50), np.array(3 / 50), np.array(2.0))) * 50
    assert_allclose((9 - ends) / np.sqrt(ends), [2, -2])


def test_raking_keeps_the_odds_ratio_and_leaves_what_it_cannot_fit():
    counts = np.array([[[80.0, 5], [10, 40]], [[80, 0], [0, 40]]])
    stocks = np.array([[100.0, 60]] * 2), np.array([[220.0, 100]] * 2)
    raked, is_met = estimators.raked(counts, *stocks)
    assert is_met.tolist() == [True, False]
    assert_allclose([raked[0].sum(axis=1), raked[0].sum(axis=0)], [[100, 60], [110, 50]], rtol=1e-6)
    assert_allclose(np.prod(np.diag(raked[0])) / (raked[0, 0, 1] * raked[0, 1, 0]), 64)
    assert (raked[1] == counts[1]).all()


def test_a_spline_follows_ample_data_and_its_parent_where_there_are_none():
    ages = np.arange(15, 80) + 0.5
    basis, true = smoothing.spline_basis(ages), np.sin(ages / 8) - 2
    trials = np.array([[1e6], [0.0]]) + 0 * ages
    events, family = trials / (1 + np.exp(-true)), np.arange(2)
    assert_allclose(
        smoothing.fit_curves(basis, events, trials, None, family).logits(0)[0], true, atol=0.01
    )
    parent = np.full(trials.shape, -1.0)
    shrunk = smoothing.fit_curves(basis, events, trials, parent, family).logits(parent)
    assert_allclose(shrunk, [true, parent[1]], atol=0.01)
