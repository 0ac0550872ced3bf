"""A projection changes little when its inputs do: no switch between formulas makes it jump."""

import numpy as np
import pandas as pd
import pytest
from support import ageing
from support.histories import cells, history, moves, run, run_populations
from support.shared import needs_shared, oecd

from worklife.demography import graduation
from worklife.demography.ages import AgeGrid
from worklife.projection import convergence, overlay, sex_ratios, trends

SINGLE = AgeGrid([*range(15, 101), np.inf])
GRID = AgeGrid(ageing.TO_65)


def assert_no_jump(result_at, points=9, halvings=10, left=0.02):
    """Narrow in on the steepest part of the way from 0 to 1. A slope vanishes, and a jump stays."""
    places = list(np.linspace(0, 1, points))
    results = [result_at(place) for place in places]
    sizes = []
    for _ in range(halvings + 1):
        steps = np.abs(np.diff(results, axis=0)).reshape(len(places) - 1, -1).max(axis=-1)
        first = int(steps.argmax())
        sizes.append(steps[first])
        low, high = places[first : first + 2]
        places = [low, (low + high) / 2, high]
        results = [results[first], result_at(places[1]), results[first + 1]]
    assert 0 < sizes[-1] < left * sizes[0]


def test_a_jump_is_found():
    with pytest.raises(AssertionError):
        assert_no_jump(lambda place: np.array([place + 0.01 * (place > 0.3)]))


@pytest.mark.parametrize("seed", range(6))
def test_the_curve_within_groups(seed):
    random = np.random.default_rng(seed)
    ends, people = random.uniform(0, 1, (2, 11)), ageing.people_at(2020 + 8 * seed)[15:]

    def curve(place):
        rates = ends[0] + place * (ends[1] - ends[0])
        return graduation.at_single_ages(GRID, rates, SINGLE, people, 65)

    assert_no_jump(curve, points=40)


def women_and_men(random):
    """Forty years in which women gain by cohort, and leave work for a time at about 32."""
    years, ages = np.arange(40)[:, None], SINGLE.starts
    gain = 1 / (1 + np.exp(-random.uniform(0.02, 0.06) * (years - ages + 25)))
    dip = random.uniform(0.1, 0.4) * np.exp(-(((ages - random.uniform(28, 36)) / 6) ** 2))
    men = np.tile(ageing.TRUTH[15:], (40, 1))
    return men * np.interp(ages, [15, 25], [0.0, 1.0]) * (gain * (1 - dip) - 1) + men, men


@pytest.mark.parametrize("seed", range(2))
def test_the_ratios_of_cohorts(seed):
    random = np.random.default_rng(seed)
    (first, men), (last, _) = women_and_men(random), women_and_men(random)

    def ratios(place):
        women = first + place * (last - first)
        return sex_ratios.project_ratios(women, men, SINGLE.starts, 65, 25)[0]

    assert_no_jump(ratios, points=5)


@pytest.mark.parametrize("seed", range(4))
def test_women_who_gain_by_cohort_have_no_boom_and_bust(seed):
    women, men = women_and_men(np.random.default_rng(seed))
    ratios = sex_ratios.project_ratios(women, men, SINGLE.starts, 65, 25)[0]
    rates = graduation.group_means(GRID, ratios * men[-1], SINGLE, np.ones(len(SINGLE)))
    assert (np.maximum.accumulate(rates) - rates)[:, 2:10].max() < 0.02


@needs_shared
def test_koreas_women_have_no_boom_and_bust():
    rows = oecd("Republic of Korea").query("year <= 2019")
    rows["age_start"] = rows["age"].str[:2].astype(int)
    observed = cells(sorted(set(rows["year"]))).merge(rows.drop(columns="age"))
    where = "sex == 'female' and 25 <= age_start < 60"
    projected = ageing.rows_of(run(observed, backtest_origins=0), "cohort_participation", where)
    rates = projected.pivot(index="year", columns="age_start", values="rate")
    assert (rates.cummax() - rates).max().max() < 0.015


def test_convergence_to_a_reference_whose_peak_moves():
    curve, weights = np.array([0.2, 0.6, 0.9, 0.7, 0.5, 0.1]), np.linspace(0, 1, 9)

    def converged(place):
        reference = np.array([0.5, 0.9, 0.85, 0.85 + 0.1 * place, 0.8, 0.4])
        return convergence.converge(curve, (reference, reference), (weights, weights))

    assert_no_jump(converged, halvings=12)


def test_calendar_years_as_their_spline_passes_one():
    def yearly(place):
        nodes = np.array([0.5, 0.9 + 0.09 * place, 0.9 + 0.09 * place, 0.9])
        return overlay.calendar_years(nodes, 5, np.arange(16))[0]

    assert_no_jump(yearly, halvings=14)


def test_regional_factors_as_one_passes_zero():
    staying, entering = np.full(4, 0.8), np.array([0.6, 0.4, 0.2, 0.1])

    def factors(place):
        shares = np.array([0.2, 0.6 - 0.55 * place, 0.7, 0.8, 0.7])
        return trends.regional_factors(shares, staying, entering)[0]

    assert_no_jump(factors, halvings=12)


def rates_of(results):
    return results["projections"]["rate"].to_numpy()


def test_every_overlay_with_a_reform_as_the_old_come_to_work():
    """From a twentieth of those aged 65+ to more than of those aged 60-64."""
    past = history(range(2008, 2021), noise=0.01)
    methods = ["constant_rates", "ensemble", "multistate_overlay", "cohort_participation"]
    scenarios = {"reform": {"method": methods, "pension_age_rise": 2}}
    people = ageing.population(years=[2020, 2035])

    def projected(place):
        rows = past.assign(
            rate=past["rate"] * np.where(past["age_start"] == 65, 0.5 + 6 * place, 1)
        )
        return rates_of(run(rows, people, moves([2020]), backtest_origins=0, scenarios=scenarios))

    assert_no_jump(projected, points=3, halvings=5, left=0.08)


def test_a_reform_adds_about_as_many_in_one_year_as_in_the_next():
    shares = ageing.participation()
    shares.loc[shares["age_start"] == 65, "rate"] = 0.36
    scenarios = {"reform": {"method": "constant_rates", "pension_age_rise": 2}}
    rows = run(shares, ageing.population(), scenarios=scenarios)["projections"]
    active = rows.groupby(["scenario", "year"], observed=True)["active"].sum()
    added = (active["reform"] - active["base"]).loc[2021:]
    assert added.pct_change().abs().max() < 0.04


def test_an_assumption_that_assumes_nothing_changes_nothing():
    places = ("north", "south", "national")
    people = pd.concat(
        ageing.population(years=[2020], region=name, size=1 + (name == "national"))
        for name in places
    )
    shares = pd.concat(
        ageing.participation(region=name, factor=0.8 + 0.1 * number)
        for number, name in enumerate(places)
    )
    slight = {
        "mortality_factor": 1 + 1e-9,
        "pension_age_rise": [{"region": "north", "value": 1e-9}],
    }
    methods = ["cohort_component", "matrix"]
    results = run_populations(shares, people, scenarios={"slight": {"method": methods, **slight}})
    for method in methods:
        base, moved = (
            ageing.rows_of(results, method, scenario=name).set_index(
                ["region", "sex", "year", "age_start"]
            )["active"]
            for name in ("base", "slight")
        )
        assert (moved - base).abs().max(skipna=False) < 0.01


def test_low_is_explained_where_it_is_above_base():
    def warnings(**assumed):
        scenarios = {"Low": {"method": "cohort_participation", **assumed}}
        return run(history(range(2008, 2021)), backtest_origins=0, scenarios=scenarios)["warnings"]

    assert "The scenario Low is" in warnings()
    assert "The scenario Low is" not in warnings(parity_cohort=None)
