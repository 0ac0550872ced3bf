"""Studies without a panel: the annexes, indirect rates, reference tables and given moves."""

import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support import career_studies
from support.builds import run_build, write_study

pytestmark = pytest.mark.build

LIFE_TABLE = "age,mx\n0+,0.02\n"
AGES = ["20-24", "25-29", "30-34", "35-39", "40-44", "45-49"]
ONE_PEAK = [0.4, 0.7, 0.9, 0.8, 0.6, 0.3]
CENSUS = """
age_groups: [20, 40, 60]
survey:
  period: {year: 2020}
  weight: people
  sex: sex
  age: {column: age, codes: {unknown: 999}}
  status: {column: works, codes: {active: y, inactive: n, unknown: x}}
"""
UNSTATED = [
    *[(30, "y", 60), (30, "n", 20), (50, "y", 20), (50, "n", 60)],
    *[(30, "x", 8), (999, "y", 16), (999, "x", 8)],
]
LEVELS = {"a": 0.2, "b": 0.5, "c": 0.6}


def participation(rates, ages=AGES, **keys):
    return pd.DataFrame({"year": 2020, **keys, "age": ages, "rate": rates})


STUDIES = {
    "microdata": {
        "settings": CENSUS,
        "microdata/census": pd.DataFrame(UNSTATED, columns=["age", "works", "people"]).assign(
            sex="male"
        ),
    },
    "table": {
        "population": pd.DataFrame(UNSTATED, columns=["age", "status", "population"])
        .replace({30: "20-39", 50: "40-59", 999: "No especificado"})
        .replace({"y": "active", "n": "inactive", "x": "unknown"})
        .assign(year=2020, sex="male")
    },
    "split_open_group": {
        "settings": "split_open_group: true",
        "participation": "year,sex,age,population,active\n"
        "2020,male,80-84,500,200\n2020,male,85+,400,100\n",
        "population": "year,sex,age,population\n2020,male,85-89,300\n2020,male,90+,100\n",
        "census_sample": "year,sex,age,active,inactive\n2020,male,85-89,4,4\n2020,male,90+,1,4\n",
    },
    "ratios": {
        "life_table": LIFE_TABLE,
        "participation": participation([0.5] * 6),
        "mortality_ratios": "age,ratio\n20-49,0.25\n",
    },
    "equal_ratios": {
        "life_table": LIFE_TABLE,
        "participation": participation(ONE_PEAK),
        "mortality_ratios": "age,ratio\n20-49,1\n",
    },
    "two_peaks": {
        "life_table": LIFE_TABLE,
        "participation": participation([0.5, 0.8, 0.3, 0.3, 0.8, 0.7]),
    },
    "wide": {"participation": participation([0.5, 0.9], ["15-24", "25-54"])},
    "all_or_none": {"life_table": LIFE_TABLE, "participation": participation([0, 0, 1, 1, 0, 0])},
    "open_peak": {
        "life_table": LIFE_TABLE,
        "participation": participation(ONE_PEAK, [*AGES[:-1], "45+"]),
    },
    "ten_years": {
        "settings": "indirect: {cohort_years: 10}",
        "life_table": LIFE_TABLE,
        "participation": pd.concat([participation(ONE_PEAK, year=year) for year in (2010, 2020)]),
    },
    "given_coefficients": {
        "participation": participation(ONE_PEAK),
        "relational_coefficients": "age,link_months,exit_coefficient,entry_coefficient\n"
        "20-49,3,1,2\n",
    },
    "panel_by_region": {
        "participation": pd.concat(
            participation([level] * 6, region=region) for region, level in LEVELS.items()
        ),
        "transition_rates": pd.concat(
            participation([rate] * 6, region=region, from_status=a, to_status=b, link_months=3)
            for region, level in LEVELS.items()
            for a, b, rate in (("active", "inactive", level), ("inactive", "active", 2 - 2 * level))
        ),
    },
    "users_publication": {
        "participation": participation(ONE_PEAK),
        "reference": "result,value,sex,age,published,note\nparticipation_rates,rate,male,25,0.7,\n"
        "participation_rates,rate,male,30,0.8,A misprint\nparticipation_rates,rate,male,70,0.1,\n",
    },
}


def write_studies(root):
    for name, files in (STUDIES | career_studies.STUDIES).items():
        write_study(root / name, **files)


@pytest.fixture(scope="module")
def results(small_studies):
    return small_studies


def men(results, table, study, where="true"):
    return results.rows(table, study, f"sex = 'male' and {where}")


@pytest.mark.parametrize("study", ["microdata", "table"])
def test_unstated_age_and_status_are_shared_out(results, study):
    rows = men(results, "participation_rates", study)
    assert_allclose(rows["active"], [60 + 6 + 12 + 3, 20 + 4 + 1])
    assert_allclose(rows["population"], [80 + 8 + 12 + 4, 80 + 4 + 4])
    assert "shared among" in results.notes(study)
    assert "_unknown" not in results.notes(study)


def test_the_open_group_keeps_its_margins_and_the_samples_odds_ratio(results):
    rows = men(results, "participation_rates", "split_open_group", "age_start >= 85")
    odds = (rows["rate"] / (1 - rows["rate"])).to_numpy()
    assert_allclose([*rows["population"], rows["active"].sum()], [300, 100, 100])
    assert odds[0] / odds[1] == pytest.approx(4)


def test_death_rates_by_status_keep_their_ratio_and_mean(results):
    rows = men(results, "life_tables", "ratios", "age_start = 30")
    assert_allclose(rows.set_index("status")["mx"][["active", "inactive"]], [0.008, 0.032])


def test_a_ratio_of_one_gives_the_plain_tables(results):
    rows = men(results, "working_life_expectancies", "equal_ratios", "method != 'gross_years'")
    keys = ["method", "source", "age", "initial_status", "status"]
    both = rows.pivot(index=keys, columns="mortality", values="years").dropna()
    assert both.index.get_level_values("method").nunique() == 5
    assert_allclose(both["by_status"], both["equal"], atol=1e-9)


def test_two_peaks_are_a_warning_and_have_no_shortcut(results):
    assert "working_life.several_peaks" in results.codes("two_peaks", "warning")
    run = results.rows("method_runs", "two_peaks", "method = 'traditional_unimodal'")
    assert "single peak" in run["reason"][0]
    assert "working_life.several_peaks" not in results.codes("equal_ratios")


def test_wide_age_groups_are_a_warning(results):
    assert "25-54 is too wide" in results.notes("wide", "warning")


def test_the_default_without_a_panel_is_the_observed_shares(results):
    assert set(men(results, "working_life_tables", "open_peak", "is_default")["method"]) == {
        "sullivan"
    }


@pytest.mark.parametrize("study", ["all_or_none", "open_peak"])
def test_every_method_is_finite_at_the_edges(results, study):
    rows = men(results, "working_life_expectancies", study)
    assert {"bounds", "relational", "relational_fitted"} < set(rows["source"])
    assert {"traditional_events", "traditional_rates", "traditional_uniform"} < set(rows["method"])
    assert (rows["years"] >= 0).all()


@pytest.mark.parametrize("source", ["bounds", "relational_fitted"])
def test_fitted_rates_pass_through_the_observed_shares(results, source):
    where = f"source = '{source}' and status = 'active' and age_start between 25 and 45"
    rows = men(results, "working_life_tables", "open_peak", where)
    assert_allclose(rows["survivors"] / rows["lx"], np.convolve(ONE_PEAK, [0.5, 0.5], "valid"))


@pytest.mark.parametrize("step", ["one_way_cohort", "second_cohort"])
def test_without_change_the_synthetic_cohort_is_the_period(results, step):
    rows = men(results, "indirect_steps", "ten_years", f"step = '{step}'")
    assert_allclose(rows["participation"], ONE_PEAK)


def test_a_users_coefficients_replace_mexicos(results):
    rows = men(results, "transition_rates", "given_coefficients", "source = 'relational'")
    level = np.mean(ONE_PEAK)
    assert_allclose(rows["rate"], [level, 2 * (1 - level)] * 6)
    assert "indirect.mexican_coefficients" not in results.codes("given_coefficients")
    assert "indirect.mexican_coefficients" in results.codes("open_peak")


def test_coefficients_are_fitted_from_a_panel_with_regions(results):
    rows = men(results, "relational_coefficients", "panel_by_region")
    columns = ["exit_coefficient", "entry_coefficient", "exit_r2", "entry_r2"]
    assert_allclose(rows[columns], [[1, 2, 1, 1]] * 6)


def test_the_summary_counts_the_moves_and_their_mean_age(results):
    where = "method = 'traditional_events' and mortality = 'equal'"
    summary = men(results, "working_life_summaries", "ratios", where).iloc[0]
    # Half are active from 20, and those who live all retire in the last group.
    assert summary["entries"] == pytest.approx(0, abs=1e-12)
    assert summary["exits"] + summary["deaths_of_active"] == pytest.approx(0.5)
    assert summary["mean_age_at_exit"] == pytest.approx(47.5)
    assert summary["death_rate_of_active"] == pytest.approx(0.02)


def test_a_user_checks_their_own_publication(results):
    rows = results.rows("published_comparison", "users_publication").sort_values("age")
    assert rows["within_tolerance"].tolist() == [True, False, False]
    assert_allclose(rows["computed"], [0.7, 0.9, np.nan])
    assert rows["note"].tolist()[1:] == ["A misprint", "The results have no such figure."]


def at_20(results, study, initial="active"):
    where = f"age = 20 and initial_status = '{initial}' and is_default"
    return men(results, "working_life_prospects", study, where).iloc[0]


def test_the_prospects_of_a_life_without_reentry(results):
    row, decay = at_20(results, "one_way"), 0.1 + np.log(1.03)
    assert row["years_p50"] == pytest.approx(10 * np.log(2), abs=0.01)
    assert row["years_after_pension_age"] == pytest.approx(10 * (np.exp(-2.7) - np.exp(-4)))
    assert row["age_at_final_exit"] == pytest.approx(30 - 10 * np.exp(-4))
    assert row["present_value"] == pytest.approx(-np.expm1(-40 * decay) / decay)
    assert (row["present_value_unit"], row["discount_rate"]) == ("annual_earnings", 0.03)
    assert "assumes a discount rate of 3 %" in results.notes("one_way")
    assert "constant over 20-39, 40-59" in results.notes("one_way", "warning")
    later = men(results, "later_activity", "one_way", "age = 20 and initial_status = 'active'")
    assert_allclose(later["probability_active"], np.exp([0, -2]))
    assert_allclose(later["probability_alive"], np.exp([0, -0.4]))


def test_the_unemployed_do_not_earn_and_earnings_follow_age(results):
    row = at_20(results, "earners", "employed")
    assert row["present_value"] == pytest.approx(1000 + 2000 * np.exp(-1) - 3000 * np.exp(-4))
    assert (row["present_value_unit"], row["earning_statuses"]) == ("money", "employed")
    assert row["years_active"] > 15
    assert "assumes" not in results.notes("earners")


def test_a_present_value_that_cannot_be_known_is_empty_with_a_warning(results):
    rows = men(results, "working_life_prospects", "late_earnings", "initial_status = 'active'")
    assert rows["present_value"].isna().tolist() == [True, False]
    assert "does not cover ages 20-24" in results.notes("late_earnings", "warning")
    assert np.isnan(at_20(results, "endless")["present_value"])
    assert "present_value is empty" in results.notes("endless", "warning")


def test_a_difference_in_exits_alone_is_all_due_to_exits(results):
    rows = men(results, "working_life_decompositions", "one_way", "dimension = 'sex'")
    years = [-np.expm1(-40 * rate) / rate / 2 for rate in (0.1, 0.2)]
    assert rows["due_to_exit"].sum() == pytest.approx(years[0] - years[1])
    assert_allclose(rows["years"], rows["due_to_exit"])
    assert rows["is_default"].all()
    assert "no working life table of region 'north'" in results.notes("one_way", "warning")


def test_moves_that_do_not_compound_are_a_warning(results):
    where = "diagnostic = 'moves' and from_status = 'active' and status = 'inactive'"
    row = men(results, "markov_diagnostics", "returners", where).iloc[0]
    assert_allclose(row[["implied", "observed"]].tolist(), [(1 - 0.8**4) / 2, 0.12])
    assert re.search(r"29\.5 % .* but 12\.0 %.* by 12-month", results.notes("returners", "warning"))
    assert results.rows("input_notes", "markov", "topic = 'markov'").empty


def test_participation_that_the_rates_do_not_imply_is_a_warning(results):
    rows = men(results, "markov_diagnostics", "one_way", "diagnostic = 'participation'")
    implied = (-np.expm1(-2) / 0.1 / 2) / (-np.expm1(-0.4) / 0.02)
    assert_allclose(rows[["implied", "observed"]].iloc[0], [implied, 0.5])
    assert "fewer years active from age 20" in results.notes("one_way", "warning")


def test_deaths_need_a_year_when_the_population_has_several(tmp_path):
    population = "year,age,population\n2020,0+,10\n2050,0+,20\n"
    study = write_study(tmp_path / "s", deaths="age,deaths\n0+,1\n", population=population)
    result = run_build(study, tmp_path / "out")
    assert result.exit_code == 1
    assert "s/deaths.csv, column year: there is no year" in result.log
    assert "Traceback" not in result.log
