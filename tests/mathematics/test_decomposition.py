"""The parts of a difference in years active, and short intervals compounded."""

from functools import partial

import numpy as np
import pytest
from numpy.testing import assert_allclose

from worklife.demography import compounding, multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.decomposition import decompose

GRID = AgeGrid([15, 20, 35, 60, np.inf])
IS_ACTIVE = np.array([True, True, False])


def side(seed):
    random = np.random.default_rng(seed)
    return {
        "deaths": random.uniform(0.005, 0.08, (20, 4, 3)),
        "rates": random.uniform(0, 1, (20, 4, 3, 3)) * (1 - np.eye(3)),
        "shares": random.dirichlet(np.ones(3), 20),
    }


def parts_of(*sides, grid=GRID, is_active=IS_ACTIVE):
    tables = [partial(multistate.mortality_by_status, grid, side["deaths"]) for side in sides]
    rates, shares = ([side[name] for side in sides] for name in ("rates", "shares"))
    of_shares, parts = decompose(tables, rates, shares, is_active)
    return {"shares": of_shares[:, None], **parts}


def years_active(schedules):
    intervals = multistate.mortality_by_status(GRID, schedules["deaths"], schedules["rates"])
    return ((multistate.expectancies(intervals)[:, 0] @ IS_ACTIVE) * schedules["shares"]).sum(
        axis=-1
    )


def test_the_parts_sum_to_the_difference_and_change_sign_with_it():
    forth, back = parts_of(side(1), side(2)), parts_of(side(2), side(1))
    total = sum(part.sum(axis=-1) for part in forth.values())
    assert_allclose(total, years_active(side(1)) - years_active(side(2)), atol=1e-11)
    for name, part in forth.items():
        assert_allclose(part, -back[name], atol=1e-11)


@pytest.mark.parametrize(
    ("cause", "array", "cell"),
    [
        ("mortality", "deaths", (0,)),
        ("entry", "rates", (2, 1)),
        ("exit", "rates", (0, 2)),
        ("other_moves", "rates", (1, 0)),
    ],
)
def test_a_single_change_takes_the_whole_difference_at_its_age(cause, array, cell):
    changed = side(1)
    changed[array][(slice(None), 2, *cell)] *= 2
    parts = parts_of(changed, side(1))
    assert_allclose(parts[cause][:, 2], years_active(changed) - years_active(side(1)), atol=1e-11)
    parts[cause][:, 2] = 0
    assert max(abs(part).max() for part in parts.values()) < 1e-11


def test_two_causes_share_their_interaction_evenly():
    def of(death_rate, exit_rate):
        rates = np.array([[[[0, exit_rate], [0, 0]]]])
        return {"deaths": np.full((1, 1, 2), death_rate), "rates": rates, "shares": np.eye(2)[:1]}

    options = {"grid": AgeGrid([20, np.inf]), "is_active": np.array([True, False])}
    parts = parts_of(of(0.02, 0.03), of(0.05, 0.2), **options)
    # Years active are 1 / (death rate + exit rate).
    assert parts["mortality"].item() == pytest.approx((20 - 12.5 + 1 / 0.22 - 4) / 2)
    assert parts["exit"].item() == pytest.approx((20 - 1 / 0.22 + 12.5 - 4) / 2)


def test_compounding_is_unknown_only_through_a_status_that_nobody_started_in():
    counts = np.array([[90.0, 10, 0, 0], [20, 30, 0, 0], [0, 0, 5, 5], [0, 0, 0, 0]])
    twice = compounding.compounded(counts, 2)
    assert_allclose(twice[:2], [[0.85, 0.15, 0, 0], [0.6, 0.4, 0, 0]])
    assert np.isnan(twice[2:]).all()
