"""The methods of CONAPO, Andalusia and Puebla on real series and on synthetic ones."""

import shutil

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support import ageing, small_populations
from support.builds import write_study
from support.histories import life_table
from support.manual import keep_table_current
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
    return f"projection: {{scenarios: {{asked: {{method: {method}, {assumptions}}}}}}}"


YEARS = table(year=range(2013, 2021), age=GROUPS)
FLAT = table(region=["national", "01", "02"], year=[2020], age=GROUPS)
# Region 01 gains a point a year and 02 stands still. Unless fitted, they miss the nation's rate.
HISTORY = table(region=["national", "01", "02"], year=range(2011, 2020), age=GROUPS)
HISTORY["rate"] = 0.5 + (HISTORY["year"] - 2011) * HISTORY["region"].map(
    {"national": 0.02, "01": 0.01, "02": 0}
)
# After 2016 each age drifts at its own pace, so that some leave their intervals and others do not.
OBSERVED = table(region=["national"], year=range(2011, 2020), age=GROUPS)
OBSERVED["rate"] = 0.5 + 0.003 * (OBSERVED.index % len(GROUPS)) * (OBSERVED["year"] - 2016).clip(0)
STEP = pd.DataFrame({"age": range(20, 80), "rate": [0.8] * 45 + [0] * 15})
STUDIES = {
    "history": {
        "population": people(["national", "01", "02"], years=(2019, 2030)),
        "participation": HISTORY,
    },
    "uneven_history": {
        "settings": "projection: {backtest_origins: 3}",
        "population": people(years=(2016, 2020)),
        "participation": OBSERVED,
    },
    "history_to_2016": {
        "settings": "projection: {backtest_origins: 0}",
        "population": people(years=(2016, 2020)),
        "participation": OBSERVED.query("year <= 2016"),
    },
    "pension": small_populations.study(
        "  scenarios: {asked: {method: [constant_rates, matrix, cohort_component], "
        "pension_age_rise: {female: {2030: 2}}}}",
        population=pd.concat(
            small_populations.population(step=1).assign(year=year) for year in (2020, 2040)
        ),
        participation=STEP.assign(year=2020),
    ),
    "pension_by_rates": small_populations.study(
        "  scenarios: {asked: {method: cohort_component, pension_age_rise: 2}}",
        population=small_populations.population(step=1),
        participation=STEP.assign(year=2020, rate=0.5),
        transition_rates="age,from_status,to_status,rate\n20-59,active,inactive,0\n"
        "60-79,active,inactive,0.2\n20-59,inactive,active,0\n60-79,inactive,active,0\n",
    ),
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
    "scenario_population": {
        "settings": scenario("constant_rates", ""),
        "population": pd.concat(
            [people(), people(years=[2060]).assign(scenario="asked", population=400)]
        ),
        "participation": YEARS.query("year == 2020").assign(rate=0.5),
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
    "open_group": {
        "participation": ageing.participation(),
        "population": ageing.population(),
        "life_table": life_table()[["sex", "age_start", "age_end", "mx"]],
    },
    "municipalities": municipal_tables(3, 40, seed=1),
    "local_ratios": municipal_tables(3, 40, seed=1)
    | {"settings": "projection: {cohort_ratios: own}"},
}


def write_studies(root):
    for name, files in STUDIES.items():
        write_study(root / name, **files)
    shutil.copytree(PROJECT / "studies" / "puebla_2000", root / "puebla")
    if DATA.is_dir():
        references = {"exit": oecd("Sweden"), "entry": oecd("Denmark")}
        scenarios = ", ".join(f"{name}: {{method: cohort_participation}}" for name in PRESETS)
        write_study(
            root / "spain",
            "projection: {base_year: 2009, horizon: 2035, backtest_origins: 12, "
            f"scenarios: {{{scenarios}}}}}",
            participation=oecd("Spain"),
            population=wpp("population", "Spain").drop(columns="country"),
            targets=pd.concat(
                country.query("2006 <= year <= 2009").assign(flow=flow)
                for flow, country in references.items()
            ),
        )
        write_study(
            shutil.copytree(PROJECT / "studies" / "mexico_2005", root / "mexico"),
            population=pd.read_parquet(DATA / "mexico" / "population.parquet").query(
                "region == 'national'"
            ),
        )


@pytest.fixture(scope="module")
def results(small_studies):
    return small_studies


def rates(results, study, where):
    rows = results.rows("projections", study, where)
    return rows.set_index(["region", "sex", "age_start", "year"])["rate"].sort_index()


def test_conapos_trends_follow_their_formulas(results):
    ours = rates(results, "trends", "scenario = 'asked'")["national"]
    # At these rates a cohort ends each step at entries / (entries + exits).
    pooled, middle = 4 - 0.02 * 3.5, 2057.5
    rising = 4 + 0.02 * (middle - 2020)
    falling = 4 - 0.2 * 2.5 * (middle - 2018.5) / 42
    assert ours["male", 40, 2060] == pytest.approx(pooled / (pooled + 4))
    assert ours["female", 40, 2060] == pytest.approx(rising / (rising + 4))
    assert ours["male", 75, 2060] == pytest.approx(pooled / (pooled + falling))
    assert_allclose(ours["male", 10][[2020, 2030, 2040, 2050]], [0.5, 0.25, 0, 0])


def test_ensemble_is_the_default_only_with_a_history(results):
    for study, method in (("history", "ensemble"), ("provinces", "constant_rates")):
        assert set(results.rows("projections", study, "is_default")["method"]) == {method}
    reason = results.rows("method_runs", "provinces", "method = 'ensemble'")["reason"].item()
    assert "6 of the 11 years" in reason
    assert "projection.ensemble_not_run" in results.codes("provinces")


def test_intervals_follow_the_fitted_regions_and_ages_partly_cancel(results):
    rows = results.rows("projections", "history", "is_default and year = 2030 and region = '02'")
    assert (rows["rate"] - rows["unadjusted_rate"]).min() > 0.03
    lower, rate, upper = (np.arcsin(rows[f"rate{end}"] ** 0.5) for end in ("_lower", "", "_upper"))
    assert_allclose(upper - rate, rate - lower)
    where = "is_default and year = 2030 and region = '02' and sex = 'both'"
    total = results.rows("projection_totals", "history", where).iloc[0]
    margins = (rows["rate_upper"] - rows["rate"]) * rows["population"]
    independent, together = np.linalg.norm(margins), margins.sum()
    assert 1.2 * independent < total["active_upper"] - total["active"] < 0.8 * together
    assert total["crude_rate_lower"] == pytest.approx(total["active_lower"] / 2800)


def test_backtests_measure_the_change_that_constant_rates_miss(results):
    rows = results.rows("backtests", "history", "method = 'constant_rates' and region = '01'")
    assert len(rows) == 8 * 9 / 2
    assert_allclose(rows["mean_error"], -0.01 * rows["horizon"])
    assert_allclose(rows["mean_absolute_error"], 0.01 * rows["horizon"])
    assert set(rows["cells"]) == {28}
    assert rows["coverage"].isna().all()
    rows = results.rows("backtests", "history", "method = 'ensemble'")
    assert set(rows["origin_year"]) == {2016, 2017, 2018}
    assert "backtests.flattered" in results.codes("history", "warning")
    assert "multistate_overlay" in set(results.rows("backtests", "trends")["method"])


def test_a_backtest_scores_the_projection_that_its_origin_would_have_given(results):
    """The study `history_to_2016` has none of the later years."""
    projected = results.rows("projections", "history_to_2016", "is_default and year > 2016")
    cells = projected.merge(
        OBSERVED.assign(age_start=OBSERVED["age"].str[:2].astype(int)),
        on=["region", "year", "age_start"],
        suffixes=("", "_observed"),
    )
    cells["is_covered"] = cells["rate_observed"].between(cells["rate_lower"], cells["rate_upper"])
    cells["error"] = (cells["rate"] - cells["rate_observed"]).abs()
    expected = cells.groupby("year")[["is_covered", "error"]].mean()
    assert len(expected) == 3
    assert expected["is_covered"].between(0, 1, inclusive="neither").any()
    scored = results.rows(
        "backtests", "uneven_history", "method = 'ensemble' and origin_year = 2016"
    )
    assert_allclose(scored.sort_values("horizon")[["coverage", "mean_absolute_error"]], expected)


@pytest.mark.parametrize("method", ["constant_rates", "matrix", "cohort_component"])
def test_a_higher_pension_age_moves_the_age_at_which_all_leave(results, method):
    ours = rates(results, "pension", f"scenario = 'asked' and method = '{method}'")["national"]
    for sex, year, expected in (
        ("female", 2025, [0.8, 0.8, 0, 0]),
        ("female", 2040, [0.8, 0.8, 0.8, 0]),
        ("male", 2040, [0.8, 0, 0, 0]),
    ):
        assert_allclose([ours[sex, age, year] for age in range(64, 68)], expected, atol=1e-3)


def test_a_higher_pension_age_shifts_observed_exit_rates(results):
    ours = rates(results, "pension_by_rates", "scenario = 'asked'")["national", "male"]
    # Those aged 66 are 66.5 on average, and have been leaving since 62.
    assert ours[66, 2040] == pytest.approx(0.5 * np.exp(-0.2 * 4.5), rel=0.01)


def test_provinces_converge_to_their_region(results):
    ours = rates(results, "provinces", "scenario = 'asked'")
    assert_allclose(ours["01", "female", 30][[2020, 2030, 2040, 2060]], [0.4, 0.45, 0.5, 0.5])
    assert "projection.sex_ratios_held" in results.codes("provinces", "warning")


def test_a_scenario_takes_its_own_population(results):
    where = "sex = 'both' and year = 2040 and method = 'constant_rates'"
    active = results.rows("projection_totals", "scenario_population", where).set_index("scenario")
    assert_allclose(active["active"][["base", "asked"]], [2800, 4200])


def test_targets_go_by_type_and_the_nation_follows(results):
    ours = rates(results, "types", "method = 'target_interpolation'")[:, "male"]
    assert_allclose(ours["01", 25][[2030, 2040, 2060]], [0.3, 0.2, 0.2])
    assert_allclose([ours[region, 25, 2040] for region in ("02", "national")], [0.7, 0.45])
    assert_allclose([ours["01", age, 2040] for age in (40, 60)], [0.4, 0.2])
    assert set(results.rows("projection_parameters", "types")["parameter"]) == {"type=rural"}


@pytest.mark.parametrize("study", ["municipalities", "local_ratios"])
def test_both_levels_add_up_and_codes_keep_their_zeros(results, study):
    rows = results.rows("projections", study, "method = 'target_interpolation'")
    assert rows.query("year == 2040")["region"].nunique() == 44
    towns = rows.query("region_level == 2").assign(state=lambda town: town["region"].str[:2])
    cell, counts = ["year", "sex", "age_start"], ["population", "active"]
    for parts, wholes in (
        (towns.groupby(["state", *cell]), rows.query("region_level == 1")),
        (towns.groupby(cell), rows.query("region_level == 0")),
    ):
        assert_allclose(parts[counts].sum(), wholes[counts], atol=0.5, rtol=0)
    assert "regions.fitted_to_area" in results.codes(study)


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
    assert np.ptp([by_sex["female"] / by_sex["male"] for by_sex in ratios]) < 0.003


@needs_shared
def test_spains_backtests_hold_every_method_that_applies(results):
    errors = results.rows("backtests", "spain", "horizon = 10 and origin_year = 2009")
    errors = errors.set_index("method")["mean_absolute_error"]
    assert set(errors.index) == {"constant_rates", "ensemble", "cohort_participation"}
    seen = oecd("Spain").pivot(index=["sex", "age"], columns="year", values="rate")
    assert errors["constant_rates"] == pytest.approx((seen[2019] - seen[2009]).abs().mean())


def beside_conapo(results):
    ours = results.rows("projection_totals", "mexico", "scenario = 'conapo' and sex != 'both'")
    theirs = published("table_2_2", "conapo_2008").merge(ours, on=["sex", "year"])
    return theirs.set_index(["year", "sex"])[["labour_force", "active"]].sort_index()


@needs_shared
def test_mexico_starts_near_conapos_labour_force(results):
    """Later years part, as the population is of another edition than CONAPO's."""
    first = beside_conapo(results).loc[2005]
    assert len(first) == 2
    assert first["active"].sum() == pytest.approx(first["labour_force"].sum(), rel=0.01)


@needs_shared
@pytest.mark.figures
def test_the_manuals_table_beside_conapos_is_current(results):
    millions = beside_conapo(results) / 1e6
    keep_table_current(
        "| Year | Men, CONAPO | Men, here | Women, CONAPO | Women, here |",
        [
            [year, *(f"{n:.1f}" for sex in ("male", "female") for n in millions.loc[year, sex])]
            for year in (2005, 2020, 2035, 2050)
        ],
    )


@pytest.mark.parametrize("method", ["sullivan", "traditional_events"])
def test_an_open_groups_years_of_work_are_those_of_the_life_tables_ages(results, method):
    """The rate of 65+ as it stands gives a quarter of a year too many."""
    table = life_table().query("sex == 'male'")
    truth = table["person_years"].to_numpy()[:101] @ ageing.TRUTH / table["lx"].iloc[15]
    where = f"method = '{method}' and age = 15 and status = 'active' and initial_status = 'all'"
    years = results.rows("working_life_expectancies", "open_group", where)["years"]
    assert_allclose(years, [truth] * 2, atol=0.1)
