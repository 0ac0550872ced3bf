"""The UN's own inputs must give the UN's population of 2050, where few people migrate."""

import pandas as pd
import pytest
from support.builds import write_study
from support.manual import keep_table_current
from support.shared import DATA, needs_shared, wpp

pytestmark = [pytest.mark.build, needs_shared]
PARTICIPATION = "year,age,rate\n2020,15-24,0.5\n2020,25-54,0.8\n2020,55-64,0.6\n2020,65+,0.1\n"


def countries():
    """Those whose net migrants of 2020-2050 are under 1 % of the population of 2050."""
    moved = wpp("migration").query("2020 <= period_start < 2050")
    people = wpp("population").query("year == 2050").groupby("country")["population"].sum()
    share = moved["net_migrants"].abs().groupby(moved["country"]).sum() / people
    return share.index[share < 0.01].tolist()


def write_country(folder, country, offset, step=5):
    def dated(name, *columns, offset=offset):
        rows = wpp(name, country).query("2020 <= period_start < 2050")
        return rows.assign(year=rows["period_start"] + offset)[["year", *columns]]

    boys = dated("migration", "sex_ratio_at_birth").set_index("year")["sex_ratio_at_birth"]
    write_study(
        folder,
        f"projection: {{horizon: 2050, step: {step}, sex_ratio_at_birth: {boys.to_dict()}}}",
        participation=PARTICIPATION,
        population=wpp("population", country).query("year == 2020").drop(columns="country"),
        life_table=dated("mortality", "sex", "age_start", "age_end", "mx"),
        fertility=dated("fertility", "age", "rate"),
        migration=dated("migration", "net_migrants", offset=0).assign(years=5),
    )


def write_studies(root):
    if not DATA.is_dir():
        return
    for country in countries():
        write_country(root / country, country, offset=2)
    write_country(root / "by_start", "Brazil", offset=0)
    write_country(root / "in_yearly_steps", "Brazil", offset=2, step=1)


@pytest.fixture(scope="module")
def results(small_studies):
    return small_studies


def in_2050(results, study):
    """By sex and five-year age group, with a column for each method."""
    rows = results.rows("projections", study, "year = 2050")
    return rows.groupby(["sex", rows["age_start"] // 5 * 5, "method"])["population"].sum().unstack()


def distance(ours, theirs):
    """In percent, by method: of the total, and the largest of a sex and age group under 80."""
    by_age = (ours.div(theirs, axis=0) - 1).query("age_start < 80").abs().max(skipna=False)
    return 100 * pd.DataFrame({"total": (ours.sum() / theirs.sum() - 1).abs(), "age": by_age})


def from_the_un(results, study, country):
    theirs = wpp("population", country).query("year == 2050")
    ages = theirs["age"].str.extract(r"(\d+)")[0].astype(int).rename("age_start")
    return distance(in_2050(results, study), theirs.set_index(["sex", ages])["population"])


@pytest.fixture(scope="module")
def distances(results):
    return pd.concat({country: from_the_un(results, country, country) for country in countries()})


def assert_near(percent):
    """The UN does not publish its migrants by age, and they are up to 1 % of a population."""
    assert len(percent) >= 2
    assert (percent["total"] < 0.3).all(), percent
    assert (percent["age"] < 1.2).all(), percent


def test_2050_is_the_uns(distances):
    assert len(distances) == 8 * 2
    assert_near(distances)


def test_periods_may_be_dated_by_their_start(results):
    pd.testing.assert_frame_equal(in_2050(results, "by_start"), in_2050(results, "Brazil"))


def test_yearly_steps_reach_the_population_of_five_year_steps_and_of_the_un(results):
    yearly = in_2050(results, "in_yearly_steps")
    assert_near(distance(yearly, in_2050(results, "Brazil")["cohort_component"]))
    assert_near(from_the_un(results, "in_yearly_steps", "Brazil"))


@pytest.mark.figures
def test_the_manuals_distances_from_the_un_are_current(distances):
    keep_table_current(
        "| Method | Total | Any sex and age group under 80 |",
        [
            [f"`{method}`", f"{total:.2f} %", f"{age:.2f} %"]
            for method, total, age in distances.groupby(level=1).max().itertuples()
        ],
    )
