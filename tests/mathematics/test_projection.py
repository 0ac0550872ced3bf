import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose

from worklife.demography import empty_cells, ipf, population
from worklife.demography.ages import AgeGrid
from worklife.projection import overlay
from worklife.projection.regions import fit_to_parent

shares = st.sampled_from([0.0, 1.0]) | st.floats(1e-12, 1)


def test_a_cohort_follows_conapos_closed_form():
    exits, entries, active = np.array([0.3, 0.1]), np.array([0.2, 0.5]), np.array([0.4, 0.7])
    rates = np.array([[[0, r], [e, 0]] for r, e in zip(exits, entries, strict=True)])
    first = np.stack([active, 1 - active], axis=-1)
    nodes = overlay.project_shares(first, overlay.cohort_probabilities(rates[None], 5), first[:1])
    r, e = exits.mean(), entries.mean()
    g = (1 - np.exp(-5 * (e + r))) / (e + r)
    assert_allclose(nodes[1, :, 0], [0.4, 0.4 * (1 - r * g) + 0.6 * e * g])


@given(arrays(float, (5, 2), elements=shares))
def test_yearly_participation_passes_through_the_nodes_within_bounds(nodes):
    yearly, _ = overlay.calendar_years(nodes, 5, np.arange(21.0))
    assert_allclose(yearly[::5], nodes, atol=1e-9)
    assert ((yearly >= 0) & (yearly <= 1)).all()


@pytest.mark.parametrize(
    ("bounds", "split", "moving"),
    [
        ([12, 15, 20, 25], [12, 15, 20, 25], slice(1, 3)),
        ([15, 25, 45, np.inf], [15, 25, 45, np.inf], slice(1, 2)),
        ([15, 25, 45, 55, np.inf], [15, 25, 35, 45, 55, np.inf], slice(0, 4)),
        ([15, 16, 17], [15, 16, 17], slice(0, 2)),
    ],
)
def test_cohorts_pass_through_groups_of_one_width(bounds, split, moving):
    cohorts = overlay.cohort_grid(AgeGrid(bounds))
    assert (cohorts.grid, cohorts.moving) == (AgeGrid(split), moving)


def test_ipf_keeps_the_odds_ratio_and_meets_the_margins():
    fitted = ipf.fit_to_margins(
        np.array([[4.0, 1], [1, 1]]), [np.full((2, 1), 3.0), np.full((1, 2), 3.0)]
    )
    assert_allclose(fitted, [[2, 1], [1, 2]])


def test_ipf_refuses_margins_that_cannot_be_met():
    with pytest.raises(ipf.MarginsError):
        ipf.fit_to_margins(np.eye(2), [np.array([[1.0], [2]]), np.array([[2.0, 1]])])


@given(arrays(float, 4, elements=st.integers(0, 10**7)), arrays(float, 4, elements=shares), shares)
def test_fitted_regions_add_up_and_stay_rates(people, rates, parent):
    fitted = fit_to_parent(people, rates, np.array(parent))
    assert ((fitted >= 0) & (fitted <= 1)).all()
    assert (people * fitted).sum() == pytest.approx(people.sum() * parent, rel=1e-8, abs=1e-8)


@given(arrays(float, 4, elements=st.integers(0, 10**6)))
def test_splitting_a_population_keeps_its_totals(counts):
    given_grid, fine = AgeGrid([10, 15, 25, 65, np.inf]), AgeGrid([*range(10, 91), np.inf])
    split = population.regroup(counts, given_grid, fine)
    assert (split >= 0).all()
    assert_allclose(population.regroup(split, fine, given_grid), counts, atol=1e-6)


def test_an_empty_age_pools_the_nearest_ages_that_have_an_event():
    rates = empty_cells.neighbours_rate(np.array([6.0, 2, 0, 0]), np.array([10.0, 10, 5, 5]))
    assert_allclose(rates, [0.6, 0.2, 2 / 20, 2 / 20])
