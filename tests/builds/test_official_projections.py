"""The methods of CONAPO, Andalusia and Puebla on real series and on synthetic ones."""

import shutil

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support.builds import build, write_study
from support.shared import DATA, PROJECT, needs_shared, oecd, published, wpp

from worklife.synthetic.country import municipal_tables

pytestmark = pytest.mark.build

PRESETS = ["low", "medium", "high", "frozen"]
GROUPS = [f"{age}-{age + 4}" for age in range(10, 80, 5)]


def table(**columns):
    return pd.MultiIndex.from_product(columns.values(), names=list(columns)).to_frame(index=False)


def people(regions=("national",), years=(2020, 2060), **more):
    rows = table(region=regions, year=years, sex=["female", "male"], age=GROUPS, **more)
    return rows.assign(population=np.where(rows["region"] == "national", 200, 100))


def scenario(method, assumptions):
    return f"projection: {{scenarios: {{own: {{method: {method}, {assumptions}}}}}}}"


YEARS = table(year=range(2013, 2021), age=GROUPS)
FLAT = table(region=["national", "01", "02"], year=[2020], age=GROUPS)
STUDIES = {
    "trends": {
        "settings": scenario("multistate_overlay", "preset: conapo"),
        "population": people(),
        "participation": YEARS.assign(rate=0.5),
        "transition_rates": pd.concat(
            [
                YEARS.assign(
                    from_status="active",
                    to_status="inactive",
                    rate=np.where(YEARS["year"] < 2017, 4.2, 4),
                ),
                YEARS.assign(
                    from_status="inactive",
                    to_status="active",
                    rate=4 + 0.02 * (YEARS["year"] - 2020),
                ),
            ]
        ),
    },
    "provinces": {
        "settings": scenario("cohort_participation", "convergence_year: 2040"),
        "population": people(["national", "01", "02"]),
        "participation": FLAT.assign(
            rate=FLAT["region"].map({"national": 0.5, "01": 0.4, "02": 0.6})
        ),
    },
    "own_population": {
        "settings": scenario("constant_rates", ""),
        "population": pd.concat(
            [people(), people(years=[2060]).assign(scenario="own", population=400)]
        ),
        "participation": YEARS.assign(rate=0.5),
    },
    "types": {
        "regions": "region,type\n01,urban\n02,\n",
        "population": people(["national", "01", "02"]),
        "participation": FLAT.assign(
            rate=FLAT["region"].map({"national": 0.5, "01": 0.4, "02": 0.6})
        ),
        "targets": "type,year,age,rate\nurban,2040,20-29,0.2\nurban,2040,60-64,0.2\n"
        "rural,2040,20-29,0.7\n",
    },
    "municipalities": municipal_tables(3, 40, seed=1),
    "own_ratios": municipal_tables(3, 40, seed=1)
    | {"settings": "projection: {cohort_ratios: own}"},
}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    root = tmp_path_factory.mktemp("studies")
    for name, files in STUDIES.items():
        write_study(root / name, **files)
    shutil.copytree(PROJECT / "studies" / "puebla_2000", root / "puebla")
    if DATA.is_dir():
        references = {"exit": oecd("Sweden"), "entry": oecd("Denmark")}
        scenarios = ", ".join(f"{name}: {{method: cohort_participation}}" for name in PRESETS)
        write_study(
            root / "spain",
            f"projection: {{base_year: 2009, horizon: 2035, scenarios: {{{scenarios}}}}}",
            participation=oecd("Spain"),
            population=wpp("population", "Spain").drop(columns="country"),
            targets=pd.concat(
                own.query("2006 <= year <= 2009").assign(flow=flow)
                for flow, own in references.items()
            ),
        )
        write_study(
            shutil.copytree(PROJECT / "studies" / "mexico_2005", root / "mexico"),
            population=pd.read_parquet(DATA / "mexico" / "population.parquet").query(
                "region == 'national'"
            ),
        )
    return build(root, tmp_path_factory.mktemp("out"))


def rates(results, study, where):
    rows = results.rows("projections", study, where)
    return rows.set_index(["region", "sex", "age_start", "year"])["rate"].sort_index()


def test_conapos_trends_follow_their_formulas(results):
    ours = rates(results, "trends", "scenario = 'own'")["national"]
    # At these rates a cohort ends each step at entries / (entries + exits).
    pooled, middle = 4 - 0.02 * 3.5, 2057.5
    rising = 4 + 0.02 * (middle - 2020)
    falling = 4 - 0.2 * 2.5 * (middle - 2018.5) / 42
    assert ours["male", 40, 2060] == pytest.approx(pooled / (pooled + 4))
    assert ours["female", 40, 2060] == pytest.approx(rising / (rising + 4))
    assert ours["male", 75, 2060] == pytest.approx(pooled / (pooled + falling))
    assert_allclose(ours["male", 10][[2020, 2030, 2040, 2050]], [0.5, 0.25, 0, 0])


def test_provinces_converge_to_their_region(results):
    ours = rates(results, "provinces", "scenario = 'own'")
    assert_allclose(ours["01", "female", 30][[2020, 2030, 2040, 2060]], [0.4, 0.45, 0.5, 0.5])
    assert "women keep their ratio" in results.notes("provinces", "warning")


def test_a_scenario_takes_its_own_population(results):
    where = "sex = 'both' and year = 2040 and method = 'constant_rates'"
    assert_allclose(
        results.rows("projection_totals", "own_population", where)["active"], [2800, 4200]
    )


def test_targets_go_by_type_and_the_nation_follows(results):
    ours = rates(results, "types", "method = 'target_interpolation'")[:, "male"]
    assert_allclose(ours["01", 25][[2030, 2040, 2060]], [0.3, 0.2, 0.2])
    assert_allclose([ours[own, 25, 2040] for own in ("02", "national")], [0.7, 0.45])
    assert_allclose([ours["01", age, 2040] for age in (40, 60)], [0.4, 0.2])
    assert set(results.rows("projection_parameters", "types")["parameter"]) == {"type=rural"}


@pytest.mark.parametrize("study", ["municipalities", "own_ratios"])
def test_both_levels_add_up_and_codes_keep_their_zeros(results, study):
    rows = results.rows("projections", study, "method = 'target_interpolation'")
    assert rows.query("year == 2040")["region"].nunique() == 44
    towns = rows.query("region_level == 2").assign(state=lambda own: own["region"].str[:2])
    cell, counts = ["year", "sex", "age_start"], ["population", "active"]
    for parts, wholes in (
        (towns.groupby(["state", *cell]), rows.query("region_level == 1")),
        (towns.groupby(cell), rows.query("region_level == 0")),
    ):
        assert_allclose(parts[counts].sum(), wholes[counts], atol=0.5, rtol=0)
    assert "fitting regions" in results.notes(study)


@needs_shared
def test_puebla_gives_the_corrected_projection(results):
    right = published("derived_corrected_projection", "puebla_thesis").query("15 <= age_start < 65")
    where = "method = 'target_interpolation' and region_level = 0"
    both = right.merge(
        results.rows("projections", "puebla", where), on=["sex", "age_start", "year"]
    )
    assert len(both) == 40
    assert_allclose(both["population_y"], both["population_x"], atol=1, rtol=0)


@needs_shared
def test_spains_scenarios_are_in_order_and_their_components_add_up(results):
    where = "method = 'cohort_participation' and sex = 'both'"
    totals = results.rows("projection_totals", "spain", where).pivot(
        index="year", columns="scenario"
    )
    active = totals["active"].loc[2010:]
    assert (active["low"] <= active["medium"]).all()
    assert (active["medium"] <= active["high"]).all()
    parts = results.rows("projection_components", "spain", f"{where} and year = 2035")
    change = totals["crude_rate"].loc[2035] - totals["crude_rate"].loc[2009]
    assert_allclose(parts.groupby("scenario")["change_in_rate"].sum(), change)
    ratios = [
        rates(results, "spain", f"scenario = '{name}'")["national", :, 50, 2035] for name in PRESETS
    ]
    assert np.ptp([own["female"] / own["male"] for own in ratios]) < 0.003


@needs_shared
def test_the_manual_sets_mexico_beside_conapos_table(results):
    ours = results.rows("projection_totals", "mexico", "scenario = 'conapo' and sex != 'both'")
    theirs = published("table_2_2", "conapo_2008").query("year in (2005, 2020, 2035, 2050)")
    manual = (PROJECT / "docs" / "overlay.md").read_text("utf-8")
    lines = []
    for year, own in theirs.merge(ours, on=["sex", "year"]).groupby("year"):
        millions = own[["labour_force", "active"]].to_numpy().ravel() / 1e6
        lines.append(f"| {year} | " + " | ".join(f"{each:.1f}" for each in millions) + " |")
    assert "\n".join(lines) in manual, "\n".join(lines)
