"""Small studies whose answers can be worked out on paper, all in one build."""

import numpy as np
import openpyxl
import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal
from scipy.integrate import quad
from support import confidential, move_studies, plain, undisclosed_regions
from support.builds import write_study
from support.published import MARTS
from support.small_studies import ODD_NAME, STUDIES

from worklife.commands import show as headlines
from worklife.export.workbook import write_workbook
from worklife.inputs.study import read_study
from worklife.warehouse.rehearsal import models_of

pytestmark = pytest.mark.build


def write_studies(root):
    others = confidential.STUDIES | undisclosed_regions.STUDIES | move_studies.STUDIES
    for name, files in (STUDIES | others).items():
        write_study(root / name, **files)


@pytest.fixture(scope="module")
def results(small_studies):
    return small_studies


def years(results, study, where="is_default"):
    rows = results.rows(
        "working_life_expectancies", study, f"sex = 'male' and age = 20 and {where}"
    )
    return rows.set_index(["initial_status", "status"])["years"]


def discounted(rate, span=40):
    return -np.expm1(-rate * span) / rate


def test_given_rates_give_the_closed_form(results):
    ours = years(results, "rates")
    from_active = 0.8 * discounted(0.02) + 0.2 * discounted(0.52)
    from_inactive = 0.8 * (discounted(0.02) - discounted(0.52))
    assert ours["active", "active"] == pytest.approx(from_active)
    assert ours["inactive", "active"] == pytest.approx(from_inactive)
    assert ours["all", "active"] == pytest.approx((from_active + from_inactive) / 2)
    assert set(results.rows("working_life_expectancies", "rates")["year"]) == {2020}


def test_given_participation_gives_sullivan(results):
    expected = discounted(0.02, 20) * (0.5 + 0.8 * np.exp(-0.4))
    assert years(results, "rates", "method = 'sullivan'")["all", "active"] == pytest.approx(
        expected
    )


def test_without_participation_everyone_starts_inactive_with_a_warning(results):
    ours = years(results, "no_first_age")
    assert ours["all", "active"] == pytest.approx(ours["inactive", "active"])
    assert "working_life.start_unknown" in results.codes("no_first_age", "warning")
    assert (
        "participation"
        in results.rows("method_runs", "no_first_age", "method = 'sullivan'")["reason"][0]
    )


def test_an_open_last_group_works_until_death(results):
    assert years(results, "open")["active", "active"] == pytest.approx(0.8 / 0.02 + 0.2 / 0.52)


def test_given_counts_give_each_estimators_rates(results):
    assert_allclose(results.rows("transition_rates", "counts")["rate"], [10 / 105, 20 / 45])
    assert_allclose(
        results.rows("transition_rates", "generator")["rate"],
        np.array([0.1, 0.4]) * np.log(2) / 0.5,
    )


def test_a_move_that_nobody_made_is_judged_by_the_sample_and_not_by_its_weight(results):
    exits = "age_start = 40 and from_status = 'active'"
    # The older were seen for 110 years without an exit; both ages together have 10 in 215.
    rate = results.rows("transition_rates", "weighted", exits)["rate"]
    assert_allclose(rate, [1 / (110 + 215 / 10)])
    assert results.rows("transition_counts", "weighted")["persons"].sum() == 300
    assert "thin_data.counts_seem_weighted" not in results.codes("weighted", "warning")
    assert "thin_data.counts_seem_weighted" in results.codes("sample_unknown", "warning")


def test_a_users_own_warning_is_published(results):
    assert "Do not quote the results by sex." in results.notes("weighted", "warning")


def test_a_users_own_statuses_work(results):
    expected = (discounted(0.07) - discounted(0.52)) * 0.5 / 0.45
    assert years(results, "custom_statuses")["student", "at work"] == pytest.approx(expected)
    assert years(results, "custom_statuses")["all", "at work"] == pytest.approx(expected)


def test_life_tables_by_status_give_mortality_by_status(results):
    rates, deaths = np.array([[[0, 0.1], [0.4, 0]]]), np.array([[0.01, 0.04], [0.04, 0.04]])
    expected = plain.years_by_status([20, 60], deaths, rates, retire_to=1)
    ours = years(results, "by_status", "mortality = 'by_status'").drop("all")
    assert_allclose(ours.unstack(), expected, atol=1e-8)


def test_deaths_over_population_give_a_life_table_for_each_sex(results):
    rows = results.rows("life_tables", "deaths")
    assert rows["sex"].tolist() == ["female"] * 2 + ["male"] * 2
    assert_allclose(rows["life_expectancy"], 50)


def test_an_open_group_without_deaths_continues_the_ages_below(results):
    alive = quad(lambda years: np.exp(-3e-4 * np.exp(8.5) * np.expm1(0.1 * years)), 0, 40)[0]
    rows = results.rows("life_tables", "no_old_deaths", "age_start = 85")
    assert_allclose(rows["life_expectancy"], [alive], atol=0.2)
    assert rows["is_borrowed"].all()
    assert "deaths at 85+ in national 2020 female" in results.notes("no_old_deaths", "warning")


def test_mortality_rises_within_a_wide_group_unless_a_constant_rate_is_asked(results):
    def at_15(study):
        return results.rows("life_tables", study, "age_start = 15")["life_expectancy"][0]

    # The two rates are those of this law of Gompertz.
    alive = quad(lambda years: np.exp(-3e-4 * np.exp(1.5) * np.expm1(0.1 * years)), 0, 110)[0]
    constant = discounted(0.00373, 50) + np.exp(-50 * 0.00373) / 0.0669
    assert at_15("wide_constant") == pytest.approx(constant)
    assert abs(at_15("wide_group") - alive) < (alive - constant) / 4


def test_an_empty_year_is_blamed_and_not_the_projection_that_follows_it(results):
    [warning] = results.rows("input_notes", "empty_year", "topic = 'plausibility'").itertuples()
    assert (warning.level, warning.file) == ("warning", "empty_year/population.csv")
    assert "0 (2030)" in warning.note


def test_a_working_life_of_three_years_is_a_warning(results):
    # Men are active 0.4 / 5.4 of the nearly 48 years that they live from 15 to 65.
    assert "years active of national male is 3.5," in results.notes("everyone_leaves", "warning")


def test_the_rehearsal_has_the_figures_and_warnings_of_the_build(results, tmp_path):
    names = ["empty_year", "everyone_leaves", "monthly"]
    studies = [read_study(write_study(tmp_path / name, **STUDIES[name])) for name in names]
    with models_of(studies) as models:
        for name in ("plausibility", "pair_counts", "projections", "multistate_tables"):
            query = f"from {models.ref(name)} where study_id in {names} order by all"
            built = results.sql(query, results.warehouse)
            assert len(built)
            assert_frame_equal(models.db.sql(query).df(), built, check_dtype=False)


def test_the_life_table_used_is_recorded(results):
    rows = (
        results.rows("working_life_tables", "nearest", "is_default and age_start = 20")
        .groupby("region")
        .first()
    )
    assert rows["life_table_region"].to_dict() == {
        "01": "national",
        "02": "02",
        "national": "national",
    }
    assert rows["life_table_year"].tolist() == [2018, 2010, 2018]
    assert_allclose(rows["life_expectancy"], [50, 20, 50])
    assert "10 years away" in results.notes("nearest", "warning")


def test_constant_rates_lie_over_the_interpolated_population(results):
    rows = results.rows("projection_totals", "rates", "is_default and sex = 'both'")
    assert_allclose(rows["active"], 180 * np.linspace(1, 2, 21))
    assert_allclose(rows[["crude_rate", "standardised_rate"]], 0.6)
    assert_allclose(rows["inactive_per_active"], 2 / 3)
    assert rows["growth"][1] == pytest.approx(0.05)


def test_the_overlay_holds_the_youngest_group_and_moves_its_cohort(results):
    rows = results.rows("projections", "rates", "method = 'multistate_overlay' and sex = 'male'")
    rates = rows.pivot(index="year", columns="age_start", values="rate")
    assert_allclose(rates[20], 0.5)
    assert_allclose(rates[40][[2020, 2040]], [0.8, 0.8 - 0.3 * np.exp(-10)])


def test_regions_are_fitted_to_the_nation_by_one_factor_on_the_odds(results):
    rows = results.rows("projections", "fitted", "year = 2030 and sex = 'male' and age_start = 20")
    first, second, nation = rows["rate"]
    assert (first + second) / 2 == pytest.approx(0.6) == nation
    assert second / (1 - second) == pytest.approx(4 * first / (1 - first))
    assert_allclose(rows["unadjusted_rate"], [0.5, 0.8, 0.6])


def test_a_nation_without_a_population_is_the_sum_of_its_regions(results):
    rows = results.rows("projections", "summed", "region = 'national'")
    assert_allclose(rows["rate"], np.full(21 * 4, 0.725))


def test_regions_are_fitted_through_a_level_without_a_population(results):
    rows = results.rows("projections", "three_levels", "year = 2030 and sex = 'male'")
    assert_allclose(rows.groupby("region_level")["active"].sum(), [3.6] * 3)
    rows = results.rows("projections", "only_children", "region = 'national'")
    assert_allclose(rows["rate"], np.full(21 * 4, 0.725))


def test_the_overlay_takes_the_mean_of_finer_rates(results):
    where = "method = 'multistate_overlay'"
    finer, plain_rates = (
        results.rows("projections", study, where) for study in ("finer_rates", "rates")
    )
    assert_allclose(finer["rate"], plain_rates["rate"])


def test_a_table_without_regions_holds_for_each(results):
    for region, share in (("01", 0.5), ("02", 0.8)):
        ours = years(results, "rates_for_all", f"is_default and region = '{region}'")[:, "active"]
        assert ours["all"] == pytest.approx(share * ours["active"] + (1 - share) * ours["inactive"])
    assert "has no column region" in results.notes("rates_for_all")
    assert "projection.participation_borrowed" not in results.codes("participation_for_all")
    assert "working_life.start_unknown" not in results.codes("participation_for_all")
    assert not results.rows("projections", "participation_for_all")["is_borrowed"].any()


def test_participation_without_a_year_starts_from_the_last_year_observed(results):
    assert results.rows("projections", "yearless")["year"].min() == 2030


@pytest.mark.parametrize("study", ["all_die", "all_die_qx"])
def test_nobody_outlives_a_table_that_ends_all_life(results, study):
    assert_allclose(results.rows("life_tables", study, "age_start = 80")["life_expectancy"], [5, 5])


def test_deaths_without_sex_are_divided_by_both_sexes(results):
    rows = results.rows("life_tables", "sexless_deaths", "age_start < 60")
    assert_allclose(rows["mx"], [0.02, 0.1] * 2)


def test_a_year_without_links_has_the_rates_of_its_pool(results):
    rows = results.rows("transition_rates", "pooled", "source = 'microdata' and region_level = 0")
    rates = rows.query("age_start == 30").pivot(index="from_status", columns="year", values="rate")
    assert_allclose(rates[2024], rates[2023])
    assert "40 in 2023" in results.notes("pooled", "warning")


def test_a_build_says_how_many_published_rows_are_one_person(results):
    rows = results.rows(
        "transition_counts", "counts_published", "sex = 'female' and age_start = 30"
    )
    assert rows[["persons", "weighted"]].to_numpy().tolist() == [[1, confidential.HER_WEIGHT]] * 2
    # Two women, and four kinds of move by two groups of men, in the region and in the nation.
    shown = " ".join(headlines.as_text(results.output, "counts_published").split())
    assert "give the weight of one person (4 of 20 in transition_counts" in shown
    assert "set `publish_sample_counts: false`" in shown
    # Each woman in two quarters and, with two interviews, in their year; again in both places.
    assert "12 of the 24 published participation rates" in results.notes(
        "counts_withheld", "warning"
    )


@pytest.mark.parametrize(
    "table", sorted({*MARTS} - {"studies", "checks", "input_files", "input_notes"})
)
def test_without_the_sample_counts_no_table_has_a_weight_or_a_count(results, table):
    whole, withheld, other_weights = (
        results.sql(
            f"select * exclude (study_id) from '{results.output}/parquet/{table}.parquet' "
            f"where study_id = '{study}' order by all"
        )
        for study in confidential.STUDIES
    )
    assert_frame_equal(withheld, other_weights)
    if table in ("transition_counts", "link_quality", "survey_totals"):
        assert len(whole) > len(withheld) == 0
        return
    counts = {
        "participation_rates": ["persons", "population", "active"],
        "transition_rates": ["events", "person_years", "sample_years"],
        "markov_diagnostics": ["persons"],
    }.get(table, [name for name in whole if name.startswith("observed_")])
    assert withheld[counts].isna().all(axis=None)
    assert_frame_equal(withheld.drop(columns=counts), whole.drop(columns=counts))


def test_nor_has_the_workbook_or_the_report(results, tmp_path):
    for study, is_there in (("counts_published", True), ("counts_withheld", False)):
        write_workbook(results.output, study, tmp_path / f"{study}.xlsx")
        book = openpyxl.load_workbook(tmp_path / f"{study}.xlsx")
        cells = {value for sheet in book for row in sheet.values for value in row}
        assert (confidential.HER_WEIGHT in cells) == is_there
        page = (results.output / "report" / f"{study}.html").read_text("utf-8")
        mean_of_two_quarters = round(confidential.HER_WEIGHT / 2)
        assert (mean_of_two_quarters in confidential.charted_values(page)) == is_there


def test_a_census_gives_participation_and_sullivan(results):
    rows = results.rows("participation_rates", "census", "region = 'national'")
    assert rows["rate"].tolist() == [0.5, 1.0]
    assert rows["quarter"].isna().all()
    tables = results.rows(
        "working_life_tables", "census", "method = 'sullivan' and status = 'active'"
    )
    region = tables[tables["region"] == ODD_NAME]
    assert region["share"].tolist() == [1.0, 1.0, 0.0]
    assert region["is_borrowed"].tolist() == [False, True, False]


def test_months_are_averaged_and_linked(results):
    rows = results.rows("participation_rates", "monthly", "quarter is null and population > 0")
    assert_allclose(rows[["population", "rate"]], [[3001, 0.5]])
    where = "is_default and age_start = 30"
    assert_allclose(
        results.rows("transition_rates", "monthly", where)["rate"], [2 / (5 / 24), 1 / (7 / 24)]
    )


def test_a_person_seen_four_times_makes_two_pairs_of_each_kind(results):
    rows = results.rows("transition_counts", "two_two_two")
    assert sorted(rows[["link_months", "year", "quarter", "persons"]].to_numpy().tolist()) == [
        [3, 2023, 1, 1],
        [3, 2024, 1, 1],
        [12, 2023, 1, 1],
        [12, 2023, 2, 1],
    ]


def test_a_table_without_sex_and_a_working_life_cut_short_are_warnings(results):
    warnings = results.notes("rates", "warning")
    assert "tables.not_by_sex" in results.codes("rates", "warning")
    assert "Only work before the age of 60 is counted" in warnings
    assert "working_life.cut_short" not in results.codes("open")


def test_persons_of_no_region_count_in_the_nation_only(results):
    rows = results.rows("participation_rates", "undisclosed", "quarter is null").set_index("region")
    assert rows["rate"].to_dict() == pytest.approx({"NA": 0.4, "null": 0.6, "national": 0.6})
    assert rows["population"].to_dict() == {"NA": 4000, "null": 4000, "national": 12000}
    exits = results.rows("transition_rates", "undisclosed", "is_default and from_status = 'active'")
    assert exits.set_index("region")["rate"].to_dict() == pytest.approx(
        {"NA": 4 / (16 / 4), "null": 4 / (24 / 4), "national": 12 / (72 / 4)}
    )
    assert "80 of 240 rows do not disclose a region" in results.notes("undisclosed", "note")
    where = "is_default and initial_status = 'all' and status = 'active'"
    years = results.rows("working_life_expectancies", "undisclosed", f"age = 20 and {where}")
    assert set(years.query("years_lower < years < years_upper")["region"]) == set(rows.index)


def test_persons_of_no_region_enter_the_projection_of_the_nation_or_a_warning(results):
    where = "is_default and year = 2030 and sex = 'male' and region = 'national'"
    for study, active in (("undisclosed", 1200), ("undisclosed_summed", 1000)):
        assert_allclose(results.rows("projection_totals", study, where)["active"], [active])
        assert ("regions.undisclosed_not_projected" in results.codes(study, "warning")) == (
            active == 1000
        )


@pytest.mark.parametrize("study", ["deaths_twice", "dead_twice"])
def test_deaths_beside_a_life_table_count_once(results, study):
    ours = years(results, study)
    assert_allclose(ours, years(results, "counts"))
    assert ours["active"].sum() == pytest.approx(1 / 0.02)
    assert f"Mortality comes from {study}/life_table.csv" in results.notes(study)


@pytest.mark.parametrize("study", ["deaths_counted", "death_rates"])
def test_deaths_among_moves_are_mortality_by_status_of_origin(results, study):
    rates = np.array([[0, 10 / 105], [20 / 45, 0]])
    expected = np.linalg.inv(np.diag(rates.sum(axis=1) - np.log([100 / 110, 50 / 60])) - rates)
    assert_allclose(years(results, study).unstack().loc[["active", "inactive"]], expected)
    assert "mortality.from_deaths_in_moves" in results.codes(study)


def years_at_work(results, study, method="multistate"):
    where = f"sex = 'male' and age = 50 and status = 'work' and method = '{method}'"
    rows = results.rows("working_life_expectancies", study, where)
    return rows.set_index("initial_status")["years"][move_studies.STATUSES]


@pytest.mark.parametrize("study", ["with_dead", "rest_dies", "rest_stays"])
def test_given_probabilities_give_the_years_behind_them(results, study):
    bounds = [*move_studies.AGES, move_studies.AGES[-1] + 1]
    death_rates = np.vstack([move_studies.DEATH_RATES, np.full(3, np.inf)])
    expected, state, by_halves = np.zeros(3), np.eye(3), np.zeros(3)
    for group, later in enumerate(move_studies.PROBABILITIES[:, :3, :3]):
        within = plain.years_by_status(
            bounds[group : group + 2],
            [death_rates[group], np.inf],
            move_studies.RATES[group : group + 1],
        )
        expected += state @ within[:, 0]
        by_halves += (state + state @ later)[:, 0] / 2
        state = state @ later
    assert_allclose(years_at_work(results, study), expected, rtol=1e-6)
    assert_allclose(years_at_work(results, study, "multistate_linear"), by_halves, rtol=1e-6)
    assert "tables.probabilities_missed" not in results.codes(study)


def test_probabilities_of_survivors_take_the_life_tables_deaths(results):
    bounds, rates = [*move_studies.AGES, move_studies.AGES[-1] + 1], move_studies.RATES
    expected = plain.years_by_status(bounds, np.full(len(bounds), 0.02), rates, retire_to=2)
    assert_allclose(years_at_work(results, "of_survivors"), expected[:, 0], rtol=1e-6)


def test_certain_moves_and_certain_death_give_a_table(results):
    ours = years_at_work(results, "certain", "multistate_linear")
    assert ours["work"] == pytest.approx((1 + 0.8) / 2 + 0.8 / 2, abs=0.005)


def test_probabilities_that_no_rates_give_are_a_warning(results):
    assert "miss one by up to 0.40" in results.notes("alternating", "warning")


def test_dating_moves_at_the_first_interview_shortens_working_life(results):
    """The sizes that docs/rates.md gives."""
    where = "method = 'multistate' and sex = 'male' and age = 40 and initial_status = 'active'"
    rows = results.rows("working_life_expectancies", "dated", f"{where} and status = 'active'")
    ours = rows.set_index("link_months")["years"][[3, 12, 24]]
    true = move_studies.true_years_at_40()
    too_early = [move_studies.true_years_at_40(early_by=months / 24) for months in ours.index]
    assert_allclose(ours - true, np.array(too_early) - true, rtol=0.15)  # right to first order
    assert_allclose([true, *(ours - true)], [18.08, -0.07, -0.30, -0.62], atol=0.005)


def test_deaths_in_an_open_group_give_the_ratio_at_the_same_age(results):
    rows = results.rows("life_tables", "open_deaths", "sex = 'male' and status != 'all'")
    rates = rows.pivot(index="age_start", columns="status", values="mx").loc[60:80]
    assert_allclose(rates["active"] / rates["inactive"], 0.5, rtol=1e-6)


def test_a_few_stray_links_give_no_table(results):
    rows = results.rows("working_life_expectancies", "stray", "is_default and sex = 'male'")
    assert set(rows["method"]) == {"sullivan"}
    expected = discounted(0.02, 20) * (0.5 + 0.8 * np.exp(-0.4))
    assert years(results, "stray")["all", "active"] == pytest.approx(expected)
    assert "moves of national 2020 male are too few" in results.notes("stray", "warning")
    rates = results.rows("transition_rates", "stray", "source = 'transition_counts'")
    assert rates["is_too_thin"].tolist() == [True, True]
    assert "multistate_overlay" not in set(results.rows("projections", "stray")["method"])


def test_a_census_of_three_is_a_warning(results):
    assert "fewer than 100 interviews at all ages" in results.notes("census", "warning")
