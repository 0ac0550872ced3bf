"""Small studies whose answers can be worked out on paper, all in one build."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support import eph, plain
from support.builds import build, write_study

pytestmark = pytest.mark.build

ODD_NAME = "O'Higgins {{ 1/0 }} 100%"
LIFE_TABLE = "age,mx\n0+,0.02\n"
RATES = "age,from_status,to_status,rate\n20-59,active,inactive,0.1\n20-59,inactive,active,0.4\n"
PARTICIPATION = "year,age,rate\n2020,20-39,0.5\n2020,40-59,0.8\n"
CENSUS = """
age_groups: [20, 40, 60]
by: [region]
survey:
  period: {year: 2020}
  sex: sex
  age: age
  region: place
  status: {column: works, codes: {active: y, inactive: n}}
"""


def population(region, young, old):
    rows = [
        (region, year, sex, age, count * growth)
        for year, growth in ((2020, 1), (2040, 2))
        for sex in ("male", "female")
        for age, count in (("20-39", young), ("40-59", old))
    ]
    return pd.DataFrame(rows, columns=["region", "year", "sex", "age", "population"])


def counts(*moves):
    header = "year,sex,age,link_months,from_status,to_status,count\n"
    return header + "".join(f"2020,male,20-59,12,{move}\n" for move in moves)


MOVES = counts(
    "active,active,90", "active,inactive,10", "inactive,active,20", "inactive,inactive,30"
)
BY_REGION = "year,region,age,rate\n" + "".join(
    f"2020,{region},{age},{rate}\n"
    for region, rate in (("national", 0.6), ("01", 0.5), ("02", 0.8))
    for age in ("20-39", "40-59")
)
PERSONS = pd.DataFrame(
    [
        ("male", 25, ODD_NAME, "y"),
        ("male", 30, "B", "n"),
        ("male", 50, "B", "y"),
        ("male", 5, "B", ""),
    ],
    columns=["sex", "age", "place", "works"],
)
STUDIES = {
    "rates": {
        "life_table": LIFE_TABLE,
        "transition_rates": RATES,
        "participation": PARTICIPATION,
        "population": population("national", 100, 50),
    },
    "no_first_age": {"life_table": LIFE_TABLE, "transition_rates": RATES},
    "open": {"life_table": LIFE_TABLE, "transition_rates": RATES.replace("20-59", "20+")},
    "counts": {"life_table": LIFE_TABLE, "transition_counts": MOVES},
    "generator": {"settings": "estimator: generator", "transition_counts": MOVES},
    "own_statuses": {
        "settings": "active_statuses: [at work]\nstarts_inactive: true",
        "life_table": LIFE_TABLE,
        "transition_rates": "age,from_status,to_status,rate\n"
        "20-59,student,at work,0.5\n20-59,at work,retired,0.05\n",
    },
    "by_status": {
        "life_table": "status,age,mx\nactive,0+,0.01\ninactive,0+,0.04\n",
        "transition_rates": RATES,
    },
    "deaths": {
        "deaths": "year,age,deaths\n2020,0-9,10\n2020,10-19,30\n2020,20+,40\n",
        "population": "year,age,population\n2020,0-19,2000\n2020,20+,2000\n",
        "participation": PARTICIPATION,
    },
    "nearest": {
        "life_table": "region,year,age,mx\n"
        "national,2000,0+,0.1\nnational,2018,0+,0.02\n02,2010,0+,0.05\n",
        "participation": BY_REGION,
    },
    "fitted": {
        "participation": BY_REGION,
        "population": pd.concat(
            [
                population("national", 200, 200),
                population("01", 100, 100),
                population("02", 100, 100),
            ]
        ),
    },
    "summed": {
        "participation": BY_REGION,
        "population": pd.concat([population("01", 100, 100), population("02", 300, 300)]),
    },
    "three_levels": {
        "regions": "region,parent\nN,\nS,\n01,N\n02,S\n",
        "participation": BY_REGION,
        "population": pd.concat(
            population(name, size, size) for name, size in (("national", 2), ("01", 1), ("02", 1))
        ),
    },
    "only_children": {
        "regions": "region,parent\nN,\nS,\n01,N\n02,S\n",
        "participation": BY_REGION,
        "population": pd.concat([population("01", 100, 100), population("02", 300, 300)]),
    },
    "finer_rates": {
        "participation": PARTICIPATION,
        "population": population("national", 100, 50),
        "transition_rates": RATES.replace("20-59,inactive,active,0.4\n", "").replace(
            "20-59", "20-29"
        )
        + "20-29,inactive,active,0.2\n30-39,active,inactive,0.1\n30-39,inactive,active,0.6\n"
        + "40-59,active,inactive,0.1\n40-59,inactive,active,0.4\n",
    },
    "rates_for_all": {
        "life_table": LIFE_TABLE,
        "transition_rates": RATES,
        "participation": BY_REGION,
    },
    "participation_for_all": {
        "participation": PARTICIPATION,
        "population": pd.concat([population("01", 100, 100), population("02", 300, 300)]),
    },
    "yearless": {
        "participation": PARTICIPATION.replace("year,", "").replace("2020,", ""),
        "transition_counts": MOVES.replace("2020", "2030"),
        "population": population("national", 100, 50),
    },
    "all_die": {"life_table": "age,lx\n0-79,1000\n80-89,900\n90+,0\n"},
    "all_die_qx": {"life_table": "age,qx\n0-79,0.1\n80-89,1\n"},
    "sexless_deaths": {
        "deaths": "year,age,deaths\n2020,20-39,4\n2020,40-59,10\n",
        "population": population("national", 100, 50),
    },
    "pooled": {
        "settings": "pool_years: 2\nby: [region]",
        "microdata/a": eph.quarter(2023, 3, ESTADO=[1, 3] * 15),
        "microdata/b": eph.quarter(2023, 4, ESTADO=[1, 1, 3] * 10, REGION=[1, 40] * 15),
        "microdata/c": eph.quarter(2024, 3),
    },
    "census": {"settings": CENSUS, "life_table": LIFE_TABLE, "microdata/census": PERSONS},
    "monthly": {
        "settings": "link_months: [1]",
        "microdata/cps": pd.DataFrame(
            [
                (month, person, status)
                for month, pair in enumerate([(10, 10), (10, 36), (36, 36), (10, 36)], 1)
                for person, status in enumerate(pair, 1)
            ],
            columns=["MONTH", "CPSIDP", "EMPSTAT"],
        ).assign(YEAR=2024, WTFINL=1500.5, SEX=1, AGE=30),
    },
    "two_two_two": {
        "settings": "link_months: [3, 12]",
        **{
            f"microdata/{year}q{number}": eph.quarter(year, number, people=1)
            for year in (2023, 2024)
            for number in (1, 2)
        },
    },
}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    root = tmp_path_factory.mktemp("studies")
    for name, files in STUDIES.items():
        write_study(root / name, **files)
    return build(root, tmp_path_factory.mktemp("out"))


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
    assert "starts inactive" in results.notes("no_first_age", "warning")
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


def test_a_users_own_statuses_work(results):
    expected = (discounted(0.07) - discounted(0.52)) * 0.5 / 0.45
    assert years(results, "own_statuses")["student", "at work"] == pytest.approx(expected)
    assert years(results, "own_statuses")["all", "at work"] == pytest.approx(expected)


def test_life_tables_by_status_give_mortality_by_status(results):
    rates, deaths = np.array([[[0, 0.1], [0.4, 0]]]), np.array([[0.01, 0.04], [0.04, 0.04]])
    expected = plain.years_by_status([20, 60], deaths, rates, retire_to=1)
    ours = years(results, "by_status", "mortality = 'by_status'").drop("all")
    assert_allclose(ours.unstack(), expected, atol=1e-8)


def test_deaths_over_population_give_a_life_table_for_each_sex(results):
    rows = results.rows("life_tables", "deaths")
    assert rows["sex"].tolist() == ["female"] * 2 + ["male"] * 2
    assert_allclose(rows["life_expectancy"], 50)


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
        results.rows("projections", own, where) for own in ("finer_rates", "rates")
    )
    assert_allclose(finer["rate"], plain_rates["rate"])


def test_a_table_without_regions_holds_for_each(results):
    for region, share in (("01", 0.5), ("02", 0.8)):
        ours = years(results, "rates_for_all", f"is_default and region = '{region}'")[:, "active"]
        assert ours["all"] == pytest.approx(share * ours["active"] + (1 - share) * ours["inactive"])
    assert "has no column region" in results.notes("rates_for_all")
    assert "No participation is known" not in results.notes("participation_for_all")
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


def test_a_census_gives_participation_and_sullivan(results):
    rows = results.rows("participation_rates", "census", "region = 'national'")
    assert rows["rate"].tolist() == [0.5, 1.0]
    assert rows["quarter"].isna().all()
    tables = results.rows(
        "working_life_tables", "census", "method = 'sullivan' and status = 'active'"
    )
    own = tables[tables["region"] == ODD_NAME]
    assert own["share"].tolist() == [1.0, 1.0, 0.0]
    assert own["is_borrowed"].tolist() == [False, True, False]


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
