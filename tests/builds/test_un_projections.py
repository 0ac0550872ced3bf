"""The UN's own inputs must give the UN's population of 2050, where few people migrate."""

import pandas as pd
import pytest
from support.builds import build, write_study
from support.shared import PROJECT, needs_shared, wpp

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


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    root = tmp_path_factory.mktemp("studies")
    for country in countries():
        write_country(root / country, country, offset=2)
    write_country(root / "by_start", "Brazil", offset=0)
    write_country(root / "yearly", "Brazil", offset=2, step=1)
    return build(root, tmp_path_factory.mktemp("out"))


def errors(results, study, country):
    """In percent, by method: of the total, and the largest of a sex and age group under 80."""
    theirs = wpp("population", country).query("year == 2050")
    theirs = theirs.set_index(["sex", theirs["age"].str.extract(r"(\d+)")[0].astype(int)])
    rows = results.rows("projections", study, "year = 2050")
    ours = rows.groupby(["sex", rows["age_start"] // 5 * 5, "method"])["population"].sum().unstack()
    by_age = ours.div(theirs["population"].rename_axis(ours.index.names), axis=0) - 1
    total = ours.sum() / theirs["population"].sum() - 1
    return 100 * pd.DataFrame({"total": total, "age": by_age.query("age_start < 80").abs().max()})


def test_2050_is_the_uns_and_the_manual_says_how_near(results):
    found = pd.concat({own: errors(results, own, own) for own in countries()}).abs()
    assert (found["total"] < 1).all()
    assert (found["age"] < 2).all()
    manual = (PROJECT / "docs" / "population_projections.md").read_text("utf-8")
    for method, own in found.groupby(level=1).max().iterrows():
        assert f"| `{method}` | {own['total']:.2f} % | {own['age']:.2f} % |" in manual


def test_periods_may_be_dated_by_their_start(results):
    pd.testing.assert_frame_equal(
        errors(results, "by_start", "Brazil"), errors(results, "Brazil", "Brazil")
    )


def test_yearly_steps_reach_the_same_population(results):
    found = errors(results, "yearly", "Brazil").abs()
    assert (found["total"] < 1).all()
    assert (found["age"] < 2).all()
