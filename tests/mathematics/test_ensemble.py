"""The ensemble, its intervals, the backtests and a higher pension age, without a build."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal
from support.histories import STANDARD, cells, history, moves, run

from worklife.demography.ages import AgeGrid
from worklife.messages import InputError
from worklife.methods.projections.participation import backtests
from worklife.projection import ensemble, ensemble_fit, intervals, retirement

YEARS = range(2012, 2020)
CELL = ["region", "sex", "age_start", "year"]


@pytest.fixture
def no_backtests(monkeypatch):
    monkeypatch.setattr(backtests, "backtests", lambda *_: ())


def projected(results, method="ensemble", scenario="base"):
    rows = results["projections"].query("method == @method and scenario == @scenario")
    return rows.astype({"region": str, "sex": str}).set_index(CELL).sort_index()


def test_the_regression_finds_a_known_quantile():
    random = np.random.default_rng(0)
    terms = np.stack([np.ones((20_000, 1, 1)), random.normal(size=(20_000, 1, 1))], axis=-1)
    outcomes = 3 * terms[..., 1] + random.exponential(size=(20_000, 1, 1))
    basis, weights = np.eye(2)[None, None], np.ones_like(outcomes)
    fitted = ensemble_fit.quantile_regression(basis, terms, outcomes, weights, 0.8, 0.0)
    assert_allclose(fitted[0, 0], [np.log(5), 3], atol=0.04)


@pytest.mark.parametrize(("correlation", "margin"), [(0, 5), (1, 7), (-1, 1)])
def test_the_margin_of_a_sum(correlation, margin):
    matrix = np.array([[1, correlation], [correlation, 1.0]])
    assert intervals.margin_of_sum(np.array([3.0, 4.0]), matrix) == pytest.approx(margin)


def test_no_forecast_changes_with_the_data_after_its_origin():
    origin, years = 2015, range(2004, 2019)
    tables = [
        pd.concat(
            [history(years, regions=("national", "a"), noise=0.02), history([2017], regions=["b"])]
        ),
        cells([2004, 2010, 2020, 2030]).assign(population=1000.0),
        pd.concat([moves(range(2012, 2019)), moves([2016], region="a")]),
    ]
    changed = [table.reset_index(drop=True) for table in tables]
    # The last pairs of the origin's year end in the next.
    for table, column, last in zip(
        changed, ("rate", "population", "rate"), (0, 0, -1), strict=True
    ):
        table.loc[table["year"] > origin + last, column] *= 0.2 + table["age_start"] / 100
    before, after = (
        run(*inputs, horizon=2019, backtest_origins=3)["past_forecasts"]
        for inputs in (tables, changed)
    )
    is_early = before["origin_year"] <= origin
    assert set(before["method"][before["origin_year"] == origin]) == {
        *("constant_rates", "ensemble", "multistate_overlay", "cohort_participation")
    }
    assert_frame_equal(before[is_early], after[is_early], check_exact=True)
    moved = (before["rate"] - after["rate"]).abs()[~is_early].groupby(before["method"]).max()
    assert (moved > 0.01).all()


def test_a_backtest_is_the_projection_that_would_have_been_made():
    rows = history(YEARS, noise=0.02)
    past = run(rows, horizon=2020, backtest_origins=2)["past_forecasts"]
    assert set(past["origin_year"]) == {2017, 2018}
    then = projected(run(rows.query("year <= 2017"), horizon=2019)).query("year > 2017")
    past = past.query("method == 'ensemble' and origin_year == 2017").sort_values(CELL)
    for column in ("rate", "rate_lower", "rate_upper"):
        assert_allclose(past[column], then[column], rtol=1e-12)


def test_backtests_of_many_regions_stop_at_a_level_and_say_so(monkeypatch):
    monkeypatch.setattr(backtests, "MOST_PLACES", 2)
    results = run(history([2018, 2019], regions=("national", "a", "b")), horizon=2020)
    assert set(results["past_forecasts"]["region"]) == {"national"}
    assert "the 1 widest of 3" in results["notes"]


@pytest.mark.usefixtures("no_backtests")
class TestHistories:
    @pytest.mark.parametrize(
        "bounds",
        [
            [*range(15, 91)],
            [12, *range(15, 95, 5)],
            [15, 25, 55, 65, np.inf],
            [16, 20, 25, 35, 45, 55, np.inf],
            [*range(20, 70, 5)],
        ],
    )
    def test_other_age_groups_give_the_same_working_years(self, bounds):
        def gained(age_bounds):
            rows = projected(run(history(YEARS, age_bounds))).reset_index()
            assert (rows["rate_lower"] >= 0).all()
            assert (rows["rate_upper"] <= 1).all()
            assert (rows["rate_upper"] > rows["rate_lower"])[rows["year"] > 2019].all()
            rows = rows.query("25 <= age_start < 55")
            years = rows["rate"] * (rows["age_end"] - rows["age_start"] + 1)
            years = years.groupby([rows["year"], rows["sex"]]).sum()
            return years[2039] - years[2019]

        standard = gained(STANDARD)
        assert standard["female"] > 2
        # One group of thirty years hides the curve within it: allow 1.5 points, and else 0.8.
        assert_allclose(gained(bounds), standard, atol=0.45 if 30 not in bounds else 0.25)

    def test_paths_start_at_the_base_and_settle_while_intervals_widen(self):
        rows = history(YEARS, noise=0.02)
        forecast = projected(run(rows))
        rates, lower, upper = (forecast[f"rate{end}"].unstack() for end in ("", "_lower", "_upper"))
        for path in (rates, lower, upper):
            assert_allclose(path[2019], rows.query("year == 2019")["rate"])
        assert rates.diff(axis=1).abs().max().max() < 0.015
        assert (rates[2069] - rates[2059]).abs().max() < 0.01
        assert ((upper - lower)[[2020, 2029, 2069]].diff(axis=1).min() > 0)[1:].all()

    def test_a_break_is_kept_as_a_level_and_reported(self, monkeypatch):
        rows = history(YEARS, noise=0.005)
        broken = rows.assign(rate=rows["rate"] * np.where(rows["year"] < 2016, 0.85, 1))
        whole, results = run(rows), run(broken)
        monkeypatch.setattr(ensemble, "BREAK", np.inf)
        handled, ignored = (
            (projected(outcome)["rate"] - projected(whole)["rate"]).abs().mean()
            for outcome in (results, run(broken))
        )
        assert handled < ignored / 3
        assert "jumps in 2016" in results["notes"]
        assert "jumps" not in whole["notes"]

    def test_the_pandemic_is_a_gap_unless_it_is_the_base(self):
        rows = history(range(2012, 2024), noise=0.01)
        shaken = rows.assign(rate=rows["rate"] * np.where(rows["year"] == 2020, 0.8, 1))
        gap = projected(run(rows.query("year not in (2020, 2021)")))
        assert_frame_equal(projected(run(shaken)), gap)
        assert not projected(run(shaken, unusual_years=[]))["rate"].equals(gap["rate"])
        assert "base year 2020 is among" in run(shaken, base_year=2020)["notes"]

    def test_a_noisy_history_has_wider_intervals(self):
        quiet, noisy = (projected(run(history(YEARS, noise=noise))) for noise in (0.005, 0.1))
        quiet, noisy = (
            (rows["rate_upper"] - rows["rate_lower"]).xs(2020, level="year")
            for rows in (quiet, noisy)
        )
        assert noisy.mean() > 3 * quiet.mean()

    def test_a_short_history_falls_back_and_a_short_region_follows_the_nation(self):
        results = run(history(range(2015, 2020)))
        assert projected(results).empty
        assert "falls back" in results["notes"]
        results = run(pd.concat([history(YEARS), history([2019], regions=["a", "b"])]))
        forecast = projected(results)
        assert forecast["is_borrowed"].groupby("region").all().tolist() == [True, True, False]
        assert_allclose(forecast["rate"]["a"], forecast["rate"]["national"], atol=0.003)
        assert "history of a, b is too short" in results["notes"].replace(" and", ",")

    def test_a_nation_that_is_a_sum_has_its_regions_intervals(self):
        results = run(history(YEARS, regions=["a", "b"]))
        upper = projected(results)["rate_upper"]
        assert_allclose(upper["national"], upper["a"])
        totals = results["total_intervals"].groupby("region")["active_upper"].sum()
        assert totals["national"] == pytest.approx(2 * totals["a"])


@pytest.mark.parametrize("years", [0, 0.25, 2, 3.5])
def test_a_shift_adds_its_length_times_the_rate_before_it(years):
    single = AgeGrid(range(40, 120))
    curve = 0.8 * np.exp(-0.3 * np.maximum(single.starts - 54, 0))
    later = retirement.shifted(curve, single, np.array([years]), 55)
    assert (later - curve).sum() == pytest.approx(0.8 * years, abs=1e-6)
    assert_allclose(later[:15], curve[:15])


@pytest.mark.usefixtures("no_backtests")
@pytest.mark.parametrize("method", ["constant_rates", "ensemble", "multistate_overlay"])
def test_five_years_more_give_each_group_the_rate_of_the_one_before(method):
    scenario = {"method": method, "pension_age_rise": {"male": {2029: 5}}, "exits_shift_from": 50}
    results = run(history(YEARS), rates=moves([2019]), scenarios={"later_pension": scenario})
    before, after = (
        projected(results, method, name)["rate"]["national"] for name in ("base", "later_pension")
    )
    assert_allclose(after["female"], before["female"])
    assert_allclose(after.xs(2019, level="year"), before.xs(2019, level="year"))
    assert_allclose(after["male"].loc[[55, 60], 2035], before["male"].loc[[50, 55], 2035])
    assert_allclose(after["male", 45], before["male", 45])
    assert ("on top of that" in results["notes"]) == (method == "ensemble")


def test_a_rise_needs_ages_to_shift():
    assert "understated" in run(history([2019], STANDARD[:-1]), pension_age_rise=2)["notes"]
    with pytest.raises(InputError, match="both sides of 55"):
        run(history([2019], [15, 30, 45, np.inf]), pension_age_rise=2)


@pytest.mark.usefixtures("no_backtests")
def test_a_rise_in_an_open_group_does_not_put_the_very_old_to_work():
    people = cells([2019, 2069], [*range(101), np.inf]).assign(population=1000.0)
    scenario = {"method": "constant_rates", "pension_age_rise": 1, "exits_shift_from": 65}
    results = run(history([2019]), people, scenarios={"later_pension": scenario})
    before, after = (
        projected(results, "constant_rates", name)["rate"]["national"]["male"]
        for name in ("base", "later_pension")
    )
    # Of 36 ages, one at 64's rate joins and the one at 100 drops out.
    at_64 = 36 * (after[65, 2030] - before[65, 2030])
    assert 0.5 * before[60, 2030] < at_64 < before[60, 2030]
