"""Open and wide age groups, against a synthetic country that is known at every age."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose
from support import ageing
from support.ageing import AGES, TO_65, TO_85, TRUTH, participation, people_at, population, rows_of
from support.histories import (
    life_table,
    moves,
    results_of,
    run,
    run_populations,
    shares_of,
    study_of,
    with_columns,
)

from worklife.demography import graduation
from worklife.demography.ages import AgeGrid
from worklife.methods.shares.stationary import STATIONARY_SHARES

SINGLE = AgeGrid([*range(15, 101), np.inf])
OLD_MEN = "sex == 'male' and age_start >= 65"


def mean_rate(rows):
    return rows["active"].sum() / rows["population"].sum()


@given(arrays(float, 11, elements=st.floats(0, 1)))
def test_the_curve_within_an_open_group_never_rises(rates):
    curve = graduation.at_single_ages(AgeGrid(TO_65), rates, SINGLE, people_at(2020)[15:], 65)
    assert (np.diff(curve[50:]) <= 1e-12).all()
    assert curve[50] <= max(curve[49], rates[-1]) + 1e-6


@pytest.fixture(scope="module")
def overlays():
    history = participation(years=range(2008, 2021))
    return run(history, population(), moves([2020]), backtest_origins=0)


@pytest.mark.parametrize("method", ["constant_rates", "multistate_overlay", "cohort_participation"])
def test_an_open_group_follows_its_ages_in_every_overlay(overlays, method):
    first, truth = (ageing.true_rates(TO_65, year)[-1] for year in (2020, 2060))
    assert truth < 0.86 * first
    rates = rows_of(overlays, method, f"{OLD_MEN} and year in (2020, 2060)")["rate"]
    assert rates.iloc[0] == pytest.approx(first, rel=1e-9)
    assert rates.iloc[1] == pytest.approx(truth, rel=0.03)


def test_the_ensemble_follows_the_ages_too(overlays):
    unchanged = pd.concat(population(years=[2020]).assign(year=year) for year in (2020, 2060))
    held = run(participation(years=range(2008, 2021)), unchanged, backtest_origins=0)
    aged, held = (rows_of(r, "ensemble", f"{OLD_MEN} and year == 2060") for r in (overlays, held))
    truth = ageing.true_rates(TO_65, 2060)[-1] / ageing.true_rates(TO_65)[-1]
    for column in ("rate", "rate_lower", "rate_upper"):
        assert aged[column].item() / held[column].item() == pytest.approx(truth, abs=0.06)


def test_a_wide_closed_group_follows_its_ages():
    bounds = [15, 25, 55, 65, np.inf]
    rows = rows_of(run(participation(bounds), population()), "constant_rates", "year == 2060")
    first, truth = (ageing.true_rates(bounds, year) for year in (2020, 2060))
    is_moved = np.abs(first - truth) > 0.005
    assert is_moved.sum() == 3
    assert (np.abs(rows["rate"][:4] - truth) < 0.4 * np.abs(first - truth))[is_moved].all()


def test_a_population_that_does_not_divide_the_open_group_is_a_warning():
    results = run(participation(), population([*range(0, 70, 5), np.inf]))
    rates = rows_of(results, "constant_rates", OLD_MEN)["rate"]
    assert_allclose(rates, ageing.true_rates(TO_65)[-1])
    assert "has one group for ages 65+" in results["warnings"]
    assert run(participation(), population())["warnings"] == ""


def test_a_population_that_ends_at_70_is_one_too():
    results = run(participation(), population([*range(0, 75, 5), np.inf]))
    assert "has one group for ages 70+" in results["warnings"]


@pytest.mark.parametrize("bounds", [[15, 65, np.inf], [15, 25, 55, 65, np.inf]])
def test_wide_groups_before_the_open_one_do_not_flatten_it(bounds):
    """Where people work late, the usual schedule is too low at 64 to set a limit at 65."""
    late = np.where(AGES < 50, TRUTH, TRUTH[np.maximum(AGES - 6, 49)])
    rates = ageing.true_rates(bounds, curve=late)
    curve = graduation.at_single_ages(AgeGrid(bounds), rates, SINGLE, people_at(2020)[15:], 65)
    assert_allclose(curve[50:], late[65:], atol=0.06)
    assert curve[50] < curve[49] + 0.01


def test_what_needs_single_ages_warns_of_very_wide_groups():
    history = participation([15, 30, 65, np.inf], range(2008, 2021))
    scenarios = {"reform": {"method": "constant_rates", "pension_age_rise": 2}}
    warnings = run(history, population(), backtest_origins=0, scenarios=scenarios)["warnings"]
    assert "Ages 30-64 are too wide a group to tell cohorts" in warnings
    assert "`pension_age_rise` is uncertain: participation is one figure for ages 30-64" in warnings


def test_a_study_may_hold_the_rate_of_its_open_group():
    results = run(participation(), population(), ageing_within_groups=False)
    rates = rows_of(results, "constant_rates", OLD_MEN)["rate"]
    assert_allclose(rates, ageing.true_rates(TO_65)[-1])
    assert results["warnings"] == ""


def test_a_region_with_an_open_group_is_not_flat_beside_one_without():
    shares = pd.concat([participation(region="north"), participation(TO_85, region="south")])
    people = pd.concat(population(region=name) for name in ("north", "south"))
    rows = rows_of(run(shares, people), "constant_rates", f"{OLD_MEN} and year == 2020")
    north = rows.query("region == 'north'")
    assert_allclose(north["rate"], ageing.true_rates(TO_85)[-5:], atol=0.02)
    assert mean_rate(north) == pytest.approx(ageing.true_rates(TO_65)[-1])


@pytest.mark.parametrize("method", ["cohort_component", "matrix"])
def test_a_projected_population_has_as_many_old_at_work_from_either_table(method):
    coarse, fine = (
        rows_of(run_populations(participation(bounds), population(years=[2020])), method, OLD_MEN)
        for bounds in (TO_65, TO_85)
    )
    active = [rows.groupby("year")["active"].sum() for rows in (coarse, fine)]
    assert active[0][2020] == pytest.approx(active[1][2020], rel=1e-9)
    assert_allclose(*active, rtol=0.02)
    assert coarse.query("age_start >= 95")["rate"].max() < 0.02


def test_the_rates_of_an_open_group_do_not_put_the_very_old_to_work():
    rates = moves([2020])
    rates.loc[(rates["age_start"] == 65) & (rates["to_status"] == "active"), "rate"] = 0.25
    results = run_populations(participation(), population(years=[2020]), rates)
    rows = rows_of(results, "cohort_component", f"{OLD_MEN} and year == 2040")
    assert rows.query("age_start >= 90")["rate"].max() < 0.03 < 0.3 < rows["rate"].iloc[0]


def test_a_change_of_participation_in_an_open_group_is_that_of_its_mean():
    change = [{"ages": "65+", "value": {2025: -0.1}}]
    scenarios = {"less": {"method": "matrix", "participation_change": change}}
    results = run_populations(participation(), population(years=[2020]), scenarios=scenarios)
    base, less = (
        rows_of(results, "matrix", f"{OLD_MEN} and year == 2025", name) for name in ("base", "less")
    )
    assert mean_rate(less) - mean_rate(base) == pytest.approx(-0.1, abs=0.005)


class TestTargets:
    def test_narrow_targets_are_weighted_by_the_population_of_their_year(self):
        stated = {(65, 70): 0.3, (70, 75): 0.1, (75, np.inf): 0.01}
        results = run(participation(), population(), targets=ageing.targets(stated))
        people = ageing.in_groups(people_at(2040), [65, 70, 75, np.inf])
        rows = rows_of(results, "target_interpolation", f"{OLD_MEN} and year == 2040")
        assert rows["active"].item() == pytest.approx(people @ list(stated.values()))

    def test_a_wide_target_is_a_mean_and_the_ages_keep_their_shape(self):
        results = run(participation(), population(), targets=ageing.targets({(20, 65): 0.7}))
        rows = rows_of(results, "target_interpolation", "sex == 'male' and year == 2040")
        within = rows.query("20 <= age_start < 65")
        assert mean_rate(within) == pytest.approx(0.7)
        first = ageing.true_rates(TO_65)
        odds = within["rate"] / (1 - within["rate"]) / (first / (1 - first))[1:-1]
        assert_allclose(odds, odds.mean(), rtol=0.08)
        assert rows["rate"].iloc[0] == first[0]

    def test_an_open_target_is_not_the_rate_of_its_first_ages(self):
        mean, truth = ageing.true_rates(TO_65, 2040)[-1], ageing.true_rates(TO_85)[10]
        wanted = ageing.targets({(65, np.inf): mean})
        # Where the table ends at 69, the older ages are assumed, and less well.
        for bounds, left in ((TO_85, 0.02), ([*range(15, 75, 5)], 0.35)):
            results = run(participation(bounds), population(), targets=wanted)
            rows = rows_of(results, "target_interpolation", f"{OLD_MEN} and year == 2040")
            assert abs(rows["rate"].iloc[0] - truth) < left * (truth - mean)

    def test_a_reference_that_is_the_population_itself_changes_little(self):
        scenarios = {"same": {"method": "cohort_participation", "exit_converges_by": 2025}}
        results = run(
            participation(),
            population(),
            targets=participation(TO_85).assign(flow="exit"),
            scenarios=scenarios,
        )
        rows = rows_of(results, "cohort_participation", f"{OLD_MEN} and year == 2060", "same")
        assert rows["rate"].item() == pytest.approx(ageing.true_rates(TO_65, 2060)[-1], rel=0.1)


def test_a_higher_pension_age_adds_what_the_true_curve_would():
    later = np.where(AGES < 55, TRUTH, TRUTH[np.maximum(AGES - 2, 54)])
    scenarios = {"reform": {"method": "constant_rates", "pension_age_rise": 2}}
    results = run(participation(), population(), scenarios=scenarios)
    base, reform = (
        rows_of(results, "constant_rates", "sex == 'male' and year == 2060", name)["active"].sum()
        for name in ("base", "reform")
    )
    assert reform - base == pytest.approx(people_at(2060) @ (later - TRUTH), rel=0.03)


class TestYearsOfWork:
    LIVED = life_table().query("sex == 'male'")["person_years"].to_numpy()

    def years(self, people):
        shares = participation()
        results = results_of(
            STATIONARY_SHARES,
            study_of(shares, people, {}),
            shares=shares_of(shares),
            population=with_columns(people, status="all"),
            life_tables=life_table(),
        )
        row = results["shares"].query(f"{OLD_MEN} and status == 'active'")
        net, gross = (row[name].item() for name in ("net_share", "gross_share"))
        return net * self.LIVED[65:].sum(), gross * 25, results["warnings"]

    def test_they_are_those_of_the_life_tables_ages(self):
        truth = self.LIVED[65:101] @ TRUTH[65:]
        assert ageing.true_rates(TO_65)[-1] * self.LIVED[65:].sum() > truth + 0.25
        net, gross, warnings = self.years(population())
        assert net == pytest.approx(truth, abs=0.05)
        assert gross == pytest.approx(TRUTH[65:90].sum(), abs=0.15)
        assert not warnings

    @pytest.mark.parametrize(
        "people", [population()[:0], population(years=[2060]), population([0, 65, 70, np.inf])]
    )
    def test_without_a_population_of_that_time_they_are_a_warning(self, people):
        assert "no population says how old" in self.years(people)[2]
