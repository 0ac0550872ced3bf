"""The tables for charts, and a real client of the database."""

import re

import pandas as pd
import pytest
import sqlalchemy
from support.published import MARTS, altered, years_of_men
from support.shared import PROJECT

pytestmark = pytest.mark.build


@pytest.mark.parametrize("table", ["chart_labour_force", "chart_labour_force_regions"])
def test_a_plain_sum_is_the_labour_force(examples, table):
    sums = examples.sql(f"""
        select sum(projected_active) as charted, any_value(totals.active) as total
        from {table} inner join projection_totals as totals using (study_id, year)
        where is_default and totals.region_level = 0 and subgroup = 'all' and sex = 'both'
        group by study_id, year""")
    assert len(sums) > 40
    assert list(sums["charted"]) == pytest.approx(list(sums["total"]))


def test_a_plain_sum_of_the_observed_counts_nobody_twice(examples):
    given = pd.read_csv(PROJECT / "studies" / "mexico_2010" / "participation.csv")
    given = given.query("age_start < 90")  # where the study ends working life
    rows = examples.rows("chart_labour_force", "mexico_2010", "year = 2010")
    assert rows["observed_active"].sum() == pytest.approx(given["active"].sum())
    assert sorted(set(rows["sex_name"])) == ["Men", "Women"]
    assert {"05-09", "12-14", "100-104"} <= set(rows["age_group"])
    quarters = examples.rows("participation_rates", "synthetic_enoe", "year = 2024 and quarter > 0")
    for table in ("chart_labour_force", "chart_labour_force_regions"):
        charted = examples.rows(table, "synthetic_enoe", "year = 2024")["observed_active"].sum()
        assert charted == pytest.approx(quarters.query("region_level == 0")["active"].sum() / 4)


def test_a_plain_sum_over_ages_is_the_printed_expectancy(examples):
    rows = examples.rows("chart_working_life", "mexico_2010")
    # Partida (2019), table 3.6: men of 12, who all start inactive.
    assert rows["years_active_men"].sum() == pytest.approx(43.44, abs=0.006)
    assert rows["years_inactive_men"].sum() == pytest.approx(17.99, abs=0.006)
    assert examples.rows("chart_working_life", "mexico_2005")["years_inactive_men"].isna().all()


def test_each_scenario_is_one_line(examples):
    rows = examples.rows("chart_scenarios", "synthetic_history", "year = 2040")
    assert list(rows["active"]) == pytest.approx(list(rows["active_women"] + rows["active_men"]))
    assert list(rows.dropna()["projection"]) == ["Ensemble: base"]
    assert len(rows) > 1


def test_municipalities_of_one_name_stay_apart_and_partial_counts_stay_out(examples, tmp_path):
    change = """
        insert into regions values ('puebla_2000', 'above', 1, 'Above', 'national', null);
        update regions set region_level = 2, parent = 'above', name = 'Juárez'
        where study_id = 'puebla_2000' and region not in ('national', 'above');
        update projections set region_level = 2 where study_id = 'puebla_2000' and region_level = 1;
        update participation_rates set population = null, active = null where age_start = 20"""
    marts = ["labels", "chart_labour_force", "chart_labour_force_subregions"]
    copy = altered(examples, tmp_path, change, marts)
    rows = copy.rows("chart_labour_force_subregions", "puebla_2000")
    assert (rows["region_name"].nunique(), set(rows["parent_name"])) == (4, {"Above"})
    whole = copy.rows("chart_labour_force", "puebla_2000")
    assert rows["projected_active"].sum() == pytest.approx(whole["projected_active"].sum())
    assert copy.rows("chart_labour_force", "mexico_2010")["observed_active"].isna().all()


def test_a_year_that_lacks_a_sex_has_no_sum(examples, tmp_path):
    change = "delete from projections where sex = 'male' and year > 2030"
    copy = altered(examples, tmp_path, change, ["chart_labour_force"])
    assert copy.rows("chart_labour_force", "synthetic_enoe")["year"].max() == 2030


def test_sqlalchemy_reflects_and_queries_the_database(examples):
    url = sqlalchemy.URL.create("duckdb", database=str(examples.output / "worklife.duckdb"))
    engine = sqlalchemy.create_engine(url, connect_args={"read_only": True})
    try:
        assert sorted(sqlalchemy.inspect(engine).get_table_names()) == MARTS
        assert years_of_men(engine) == pytest.approx(43.44, abs=0.006)
    finally:
        engine.dispose()


def test_the_query_in_the_recipes_runs(examples):
    page = (PROJECT / "docs" / "bi.md").read_text("utf-8")
    rates = examples.sql(re.findall(r"```sql\n(.*?)```", page, re.DOTALL)[0])["rate"]
    assert len(rates) == 2 * 27 and rates.between(0.3, 0.9).all()
