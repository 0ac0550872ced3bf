"""Intervals, smoothing and attrition, on synthetic panels of known truth."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support import eph, panels, plain
from support.builds import write_study
from support.manual import keep_table_current

pytestmark = pytest.mark.build

BOUNDS = [15, 25, 35, 45, 55, 65]
GROUPS, SINGLE = f"age_groups: {BOUNDS}\n", f"age_groups: {list(range(15, 66))}\n"
MX = 0.01
FACTORS = np.exp(np.random.default_rng(1).normal(0, 0.25, 24))
COHORT = f"""
survey: {{period: {{year: year}}, person_key: [person], sex: sex, age: age, status: status}}
age_groups: {list(range(50, 71))}
link_months: [12]
pool_years: 21
replicates: 50
projection: {{backtest_origins: 0}}
"""
REGIONS = "region_level = 1 and source = 'microdata'"


def with_a_lone_cluster():
    return panels.clustered(2, seed=3).query("stratum != 3 or cluster == 0")


def write_studies(root):
    states, lossy = panels.small_states(FACTORS, seed=2), panels.with_attrition()[0]
    few = with_a_lone_cluster()
    sparse = panels.clustered(3, seed=4)
    sparse = sparse.query("region != 2 or age >= 55").copy()
    sparse.loc[(sparse["region"] == 3) & (sparse["age"] < 25), "weight"] = 0
    studies = {
        "sparse": (sparse, GROUPS + "by: [region]\nreplicates: 50"),
        "clustered": (panels.clustered(300, seed=0), GROUPS + "by: [region]"),
        "smooth": (states, SINGLE + "by: [region]\nsmooth: true"),
        "rough": (states, SINGLE + "by: [region]\nreplicates: 0"),
        "reweight": (lossy, GROUPS + "attrition: reweight\nreplicates: 20"),
        "rake": (lossy, GROUPS + "attrition: rake\nreplicates: 20"),
        "lone": (few, GROUPS + "replicates: 50\nby: [region]\ncompare: [{region: [2, 1]}]"),
        "shuffled": (few.sample(frac=1, random_state=0), GROUPS + "replicates: 50\nby: [region]"),
    }
    for name, (rows, settings) in studies.items():
        study = write_study(root / name, panels.MAPPING + settings, life_table=f"age,mx\n0+,{MX}\n")
        (study / "microdata").mkdir()
        rows.to_parquet(study / "microdata" / "persons.parquet", index=False)
    write_study(
        root / "cohort", COHORT, life_table=f"age,mx\n0+,{MX}\n", **{"microdata/a": panels.cohort()}
    )
    settings = "survey: {extends: eph, subgroups: {size: MAS_500}}\nby: [size]\nreplicates: 20"
    people = {"MAS_500": ["S", "N"] * 15, "ESTADO": [1, 1, 3] * 10, "CH06": range(20, 50)}
    quarters = {f"microdata/{n}": eph.quarter(2024, n, **people) for n in (1, 2)}
    write_study(root / "extended", settings, **quarters)


@pytest.fixture(scope="module")
def results(simulated_panels):
    return simulated_panels


def grouped(pairs):
    return pairs.reshape(*pairs.shape[:-3], len(BOUNDS) - 1, 10, 2, 2).sum(axis=-3)


def true_years(pairs, bounds=BOUNDS):
    """Years active at 15 for those active, inactive and everyone."""
    death_rates = np.full(len(bounds), MX)
    rates = panels.occurrence_exposure(pairs)
    years = plain.years_by_status(bounds, death_rates, rates, retire_to=-1)[:, 0]
    everyone = np.average(years, weights=pairs[0].sum(axis=-1))
    return dict(zip(["active", "inactive", "all"], [*years, everyone], strict=True))


def beside_truth(rows, name, truth):
    assert len(rows) >= 48
    ends = {"estimate": name, "lower": f"{name}_lower", "upper": f"{name}_upper"}
    return pd.DataFrame({end: rows[column] for end, column in ends.items()}).assign(truth=truth)


def coverage(intervals):
    return intervals["truth"].between(intervals["lower"], intervals["upper"]).mean()


def width_for_errors(intervals):
    """1 where 95 % intervals are just as wide as the estimates' true errors call for."""
    margins = (intervals["upper"] - intervals["lower"]) / 2
    errors = intervals["estimate"] - intervals["truth"]
    return np.linalg.norm(margins) / np.linalg.norm(1.96 * errors)


def sex_of(rows):
    return (rows["sex"] == "male").astype(int)


@pytest.fixture(scope="module")
def intervals(results):
    """Of 300 panels from one population, by what they are of."""
    pairs, kinds = grouped(panels.clustered_truth()), {}
    truth = [true_years(of_sex) for of_sex in pairs]
    at_15 = f"{REGIONS} and age = 15 and status = 'active'"
    where = f"{at_15} and method = 'multistate'"
    rows = results.rows("working_life_expectancies", "clustered", where)
    starts = zip(sex_of(rows), rows["initial_status"], strict=True)
    kinds["multistate"] = beside_truth(rows, "years", [truth[sex][first] for sex, first in starts])

    # Both sexes share the clusters, so their difference is surer than two samples would make it.
    rows = results.rows("working_life_differences", "clustered", f"{where} and dimension = 'sex'")
    kinds["sexes"] = beside_truth(rows, "difference", truth[1]["all"] - truth[0]["all"])
    rows = results.rows("working_life_differences", "clustered", f"{where} and dimension != 'sex'")
    kinds["regions"] = beside_truth(rows, "difference", 0)

    rows = results.rows("transition_rates", "clustered", REGIONS)
    origin, group = (rows["from_status"] == "inactive").astype(int), (rows["age_start"] - 15) // 10
    true = panels.occurrence_exposure(pairs)[sex_of(rows), group, origin, 1 - origin]
    kinds["rates"] = beside_truth(rows, "rate", true)

    shares = pairs[..., 0, :].sum(axis=-1) / 10
    rows = results.rows("participation_rates", "clustered", f"{REGIONS} and quarter is null")
    true = shares[sex_of(rows), (rows["age_start"] - 15) // 10]
    kinds["participation"] = beside_truth(rows, "rate", true)

    lived = -np.diff(np.exp(-MX * (np.array(BOUNDS) - 15))) / MX
    where = f"{at_15} and method = 'sullivan'"
    rows = results.rows("working_life_expectancies", "clustered", where)
    kinds["sullivan"] = beside_truth(rows, "years", (shares @ lived)[sex_of(rows)])
    return kinds


@pytest.mark.parametrize("kind", ["multistate", "sullivan", "regions", "rates", "participation"])
def test_intervals_cover_the_truth(intervals, kind):
    assert 0.92 <= coverage(intervals[kind]) <= 0.97


def test_intervals_of_the_difference_between_the_sexes_cover_the_truth(intervals):
    """Of only 300 exact intervals, over 97 % would cover in about one draw of 30.

    So their width is limited instead: at 1.107 times the exact one, 97 % cover in the long run.
    """
    assert coverage(intervals["sexes"]) >= 0.92
    assert width_for_errors(intervals["sexes"]) <= 1.107


@pytest.mark.figures
def test_the_manuals_coverage_is_current(intervals):
    labels = {
        "multistate": "years active at 15, `multistate`",
        "sullivan": "the same, `sullivan`",
        "sexes": "the difference between the sexes",
        "regions": "the difference between a region and the whole",
        "rates": "transition rates",
        "participation": "participation",
    }
    keep_table_current(
        "| Intervals of | That cover the truth |",
        [[label, f"{100 * coverage(intervals[kind]):.1f} %"] for kind, label in labels.items()],
    )


def test_smoothing_gives_a_state_of_3000_interviews_a_usable_table(results):
    pairs = np.array([panels.pair_shares(factor) for factor in FACTORS])
    truths = [[true_years(of_sex, range(15, 66))["all"] for of_sex in state] for state in pairs]
    where = (
        f"{REGIONS} and is_default and age = 15 and status = 'active' and initial_status = 'all'"
    )
    errors = {}
    for study in ("rough", "smooth"):
        rates = results.rows("transition_rates", study, REGIONS)
        origin = (rates["from_status"] == "inactive").astype(int)
        true_rates = panels.occurrence_exposure(pairs)[
            rates["region"].astype(int) - 1,
            sex_of(rates),
            rates["age_start"] - 15,
            origin,
            1 - origin,
        ]
        years = results.rows("working_life_expectancies", study, where)
        true = np.array(truths)[years["region"].astype(int) - 1, sex_of(years)]
        errors[study] = (
            (rates["rate"] / true_rates - 1).abs().mean(),
            (years["years"] - true).abs().mean(),
        )
    assert errors["smooth"][0] < errors["rough"][0] / 3
    assert errors["smooth"][1] < errors["rough"][1]
    of_rates, of_years = beside_truth(rates, "rate", true_rates), beside_truth(years, "years", true)
    assert coverage(of_rates) > 0.9
    assert coverage(of_years) > 0.85  # of 48
    # They allow for the error of smoothing, but not by being useless.
    assert width_for_errors(np.log(of_rates)) < 1.5
    assert width_for_errors(of_years) < 1.5


def events(results, study):
    rows = results.rows("transition_rates", study, "region_level = 0 and source = 'microdata'")
    return rows.pivot(index="age_start", columns="from_status", values="events").to_numpy()


def test_raking_undoes_attrition_that_depends_on_both_statuses(results):
    truth = grouped(panels.with_attrition()[1])
    assert_allclose(events(results, "rake"), 2e4 * truth[:, [0, 1], [1, 0]], rtol=1e-5)
    effects = results.rows("attrition_effects", "rake", "region_level = 0").set_index("attrition")
    chosen = results.rows(
        "working_life_expectancies",
        "rake",
        "is_default and region_level = 0 and age = 15 and initial_status = "
        "'all' and status = 'active'",
    )
    assert_allclose(effects["years_active"][effects["is_chosen"]], chosen["years"])
    assert_allclose(chosen["years"], true_years(truth)["all"], atol=0.01)
    assert effects["change"]["rake"] > 5
    assert "`attrition: rake` moves the years active at 15 by" in results.notes("rake")


def test_reweighting_restores_the_first_interviews(results):
    truth = grouped(panels.with_attrition()[1])
    linked = truth * [0.6, 1.0]
    expected = linked / linked.sum(axis=-1, keepdims=True) * truth.sum(axis=-1, keepdims=True)
    assert_allclose(events(results, "reweight"), 2e4 * expected[:, [0, 1], [1, 0]])


def test_a_stratum_of_one_cluster_has_finite_intervals_and_a_note(results):
    rows = results.rows("working_life_expectancies", "lone", "is_default and age = 15")
    assert ((rows["years_lower"] < rows["years"]) & (rows["years_upper"] < 100)).all()
    assert "Strata with one primary unit (1)" in results.notes("lone")
    units = with_a_lone_cluster()[["stratum", "cluster"]].drop_duplicates()
    design = f"{len(units)} primary units in {units['stratum'].nunique()} strata"
    assert design in results.notes("lone")
    asked = results.rows("working_life_differences", "lone", "region = '2' and versus = '1'")
    assert asked["difference_lower"].notna().all()
    assert len(asked)


@pytest.mark.parametrize("method", ["multistate", "sullivan"])
def test_years_that_are_mostly_borrowed_are_less_sure_than_a_full_samples(results, method):
    """Region 2 has nobody under 55, and the youngest of region 3 have no weight."""
    where = f"method = '{method}' and age = 15 and status = 'active' and dimension = 'region'"
    rows = results.rows("working_life_differences", "sparse", where).set_index(["region", "sex"])
    assert (rows["standard_error"]["2"] > 3 * rows["standard_error"]["1"]).all()
    assert rows["is_borrowed"]["2"].all()
    assert not rows["is_borrowed"]["1"].any()


def test_ages_of_few_interviews_are_a_warning(results):
    assert "thin_data.thin_age_groups" in results.codes("extended", "warning")
    assert "thin_data.thin_age_groups" not in results.codes("clustered")


def test_the_order_of_the_rows_does_not_change_the_draw(results):
    lone, shuffled = (
        results.rows("working_life_expectancies", study).drop(columns="study_id")
        for study in ("lone", "shuffled")
    )
    pd.testing.assert_frame_equal(lone, shuffled, atol=1e-6)


def test_no_replicates_leave_the_intervals_empty(results):
    assert results.rows("transition_rates", "rough")["rate_lower"].isna().all()


def test_any_column_of_a_built_in_survey_can_be_a_subgroup(results):
    rows = results.rows("working_life_differences", "extended", "dimension = 'subgroup'")
    pairs = set(zip(rows["subgroup"], rows["versus"], strict=True))
    assert pairs == {("size=N", "all"), ("size=S", "all"), ("size=S", "size=N")}
    assert rows["difference_lower"].notna().all()


def test_pooled_years_start_from_the_pooled_shares(results):
    """In the cohort's last year nobody is 50, and under a quarter are active."""
    where = "is_default and year = 2019 and age = 50 and status = 'active'"
    rows = results.rows("working_life_expectancies", "cohort", where).set_index("initial_status")
    years, everyone = rows["years"], rows.loc["all"]
    assert everyone["years"] == pytest.approx(0.8 * years["active"] + 0.2 * years["inactive"])
    rates = np.tile([[0, 0.13], [0.0325, 0]], (20, 1, 1))
    true = plain.years_by_status(range(50, 71), np.full(21, MX), rates, retire_to=-1)[:, 0]
    assert everyone["years_lower"] < true @ [0.8, 0.2] < everyone["years_upper"]
    assert everyone["years_upper"] - everyone["years_lower"] < 1.2


def test_years_whose_links_lack_most_ages_have_no_table(results):
    rows = results.rows(
        "working_life_expectancies", "cohort", "is_default and method = 'multistate'"
    )
    assert set(rows["year"]) == set(range(2009, 2020))
    warnings = results.codes("cohort", "warning")
    assert "thin_data.ages_without_moves" in warnings
    assert "thin_data.ages_without_people" in warnings
