"""Synthetic populations whose future can be worked out by other means, all in one build."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.builds import write_study
from support.small_populations import (
    METHODS,
    MORTALITY,
    PLACES,
    STUDIES,
    study,
)

from worklife import cli

pytestmark = pytest.mark.build


def write_studies(root):
    for name, files in STUDIES.items():
        write_study(root / name, **files)


@pytest.fixture(scope="module")
def results(small_studies):
    return small_studies


def women(results, table, name, method, where="true", scenario="base"):
    run = f"method = '{method}' and scenario = '{scenario}'"
    return results.rows(table, name, f"sex = 'female' and {run} and {where}")


def leslie(step, loss=MORTALITY):
    """Women in 2040 by the ordinary cohort-component method."""
    starts = np.arange(0, 81, step)
    people, fertility = step * (2000.0 - 15 * starts), 0.1 * ((starts >= 20) & (starts < 40))
    for _ in range(20 // step):
        older = np.append(0, people[:-1]) * np.exp(-step * loss)
        older[-1] += people[-1] * np.exp(-step * loss)
        births = step * fertility @ (people + older) / 2
        older[0] = births / 2.05 * -np.expm1(-step * loss) / (step * loss)
        people = older
    return people


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("name", "step"), [("closed", 5), ("panel", 5), ("yearly", 1), ("yearly_panel", 1)]
)
def test_statuses_sum_to_the_ordinary_projection(results, name, step, method):
    rows = women(results, "projections", name, method, "year = 2040")
    assert_allclose(rows["population"], leslie(step), rtol=1e-9)
    assert "projection.closed_population" in results.codes(name)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", ["closed", "yearly"])
def test_without_a_panel_participation_holds(results, name, method):
    first, last = (women(results, "projections", name, method, f"year = {y}") for y in (2020, 2040))
    assert_allclose(last["rate"], first["rate"], atol=1e-5)


@pytest.mark.parametrize("scenario", ["base", "by_cohort"])
def test_flows_recover_rates_too_high_for_a_numerical_logarithm(results, scenario):
    rows = women(
        results, "projection_flows", "scenarios", "cohort_component", "age_start = 35", scenario
    )
    assert_allclose(rows["exits"] / rows["active_years"], 2)
    assert_allclose(rows["entries"] / rows["inactive_years"], 6)
    assert_allclose(rows["deaths"] / rows["active_years"], MORTALITY)
    assert_allclose(rows["replacement_ratio"], rows["entries"] / (rows["exits"] + rows["deaths"]))


def test_mortality_and_fertility_follow_the_status(results):
    rows = women(
        results, "projection_flows", "vital_by_status", "cohort_component", "age_start = 35"
    )
    assert_allclose(rows["deaths"] / rows["active_years"], 0.005, rtol=1e-4)
    rows = women(
        results, "projection_births", "vital_by_status", "cohort_component", "age_start = 30"
    )
    assert_allclose(rows["fertility_rate"], [0.05, 0.2] * 4)


def test_years_between_those_given_are_interpolated(results):
    rows = women(
        results, "projection_births", "rising", "matrix", "age_start = 30 and status = 'active'"
    )
    assert_allclose(rows["fertility_rate"], [0.1, 0.15, 0.2, 0.2])


@pytest.mark.parametrize("method", METHODS)
def test_a_path_of_life_expectancy_is_met(results, method):
    where = "year = 2020 and origin != 'births' and status = 'inactive'"
    rows = women(results, "projection_matrix", "scenarios", method, where, "longer")
    ratios = rows.groupby("age_start")["coefficient"].sum().to_numpy()
    born = women(results, "projection_flows", "scenarios", method, "cohort = 'newcomers'", "longer")
    lived = 5 * born["population_at_end"][0] / born["births"][0] * np.cumprod([1, *ratios[:-1]])
    assert lived[:-1].sum() + lived[-1] / (1 - ratios[-1]) == pytest.approx(70, abs=0.01)


def test_scenarios_run_side_by_side(results):
    rows = women(results, "projection_births", "scenarios", "matrix", "year = 2030", "fewer")
    assert_allclose(rows["fertility_rate"], 0.5 * 2.05 / 20)
    rows = women(results, "projections", "scenarios", "matrix", "age_start = 40", "drift")
    assert_allclose(rows["rate"][::5], np.linspace(0.8, 0.9, 5))
    assert women(
        results, "projection_births", "scenarios", "cohort_component", scenario="childless"
    ).empty
    defaults = results.rows("projections", "scenarios", "is_default")
    assert set(zip(defaults["method"], defaults["scenario"], strict=True)) == {(METHODS[0], "base")}


@pytest.mark.parametrize("method", METHODS)
def test_net_migration_as_rates_and_as_counts(results, method):
    rows = women(results, "projections", "net_rate", method, "year = 2040")
    assert_allclose(rows["population"], leslie(5, MORTALITY - 0.004), rtol=1e-4)
    rows = results.rows(
        "projection_flow_totals", "migrant_counts", f"sex = 'both' and method = '{method}'"
    )
    assert_allclose(rows["population_net_migrants"], [1000] * 4)


@pytest.mark.parametrize("method", METHODS)
def test_routes_move_people_and_their_children_and_change_no_total(results, method):
    where = "year = 2040 and region = 'national' and subgroup = 'all'"
    assert_allclose(
        women(results, "projections", "routes", method, where)["population"], 6 * leslie(5)
    )
    where = "year = 2020 and region = '01' and subgroup = 'rural'"
    rows = women(results, "projection_matrix", "routes", method, where)
    moved = rows.groupby([rows["origin"] == "births", "to_subgroup"])["persons"].sum().unstack()
    assert_allclose(moved["urban"] / moved["rural"], [1 / 9, 1 / 9])
    where = "year = 2020 and region = '02' and age_start = 30 and origin != 'births'"
    rows = women(results, "projection_matrix", "routes", method, where)
    moved = rows.groupby(["status", "to_region"])["persons"].sum()
    assert moved["active", "01"] / moved["active"].sum() == pytest.approx(1 - np.exp(-0.1))
    assert ("inactive", "01") not in moved


def test_the_published_matrix_gives_the_next_population(results):
    ours = results.sql("""
        with cells as (
            select region, subgroup, year, sex, age_start, unnest(['active', 'inactive']) as status,
                unnest([active, population - active]) as people
            from projections where study_id = 'routes' and method = 'matrix'
        )
        select sum(coefficient * cells.people) as product, any_value(later.people) as people
        from projection_matrix as entries
        join cells using (region, subgroup, year, sex, age_start, status)
        join cells as later
            on (later.region, later.subgroup, later.year, later.sex, later.age_start, later.status)
            = (to_region, to_subgroup, entries.year + 5, to_sex, to_age_start, to_status)
        where study_id = 'routes' and method = 'matrix'
        group by entries.year, to_region, to_subgroup, to_sex, to_age_start, to_status
    """)
    assert len(ours) == 4 * 4 * 2 * (17 + 11)
    assert_allclose(ours["product"], ours["people"])


@pytest.mark.parametrize("method", METHODS)
def test_regions_are_fitted_to_the_nation_in_every_step(results, method):
    rows = women(results, "projections", "nation", method, "year = 2040")
    assert_allclose(
        rows.query("region_level == 1").groupby("age_start")["population"].sum(), 3 * leslie(5)
    )
    flows = women(
        results, "projection_flows", "nation", method, "year = 2020 and cohort = 'newcomers'"
    )
    assert_allclose(
        flows["population_adjustment"] / flows["population_at_end"], [-1 / 3, -1 / 3, 0], atol=1e-9
    )


@pytest.mark.parametrize(
    ("name", "region", "size", "loss"),
    [
        ("regional_loss", "national", 3, 2 * MORTALITY),
        ("regional_path", "02", 2, MORTALITY),
        ("into_one", "national", 3, MORTALITY),
        ("regional_fertility", "national", 3, MORTALITY),
    ],
)
def test_the_nation_does_not_undo_what_only_its_regions_assume(results, name, region, size, loss):
    where = f"year = 2040 and region = '{region}'"
    rows = women(results, "projections", name, "cohort_component", where)
    assert_allclose(rows["population"], size * leslie(5, loss), rtol=1e-3)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("shared_counts", [3000] * 4),
        ("one_wave", [1500, 0, 0, 0]),
        ("one_decade", [750, 750, 0, 0]),
        ("paths", [437.5, 312.5, 187.5, 62.5]),
    ],
)
def test_every_migrant_given_arrives(results, name, expected):
    where = "sex = 'both' and is_default and region_level = 0 and subgroup = 'all'"
    rows = results.rows("projection_flow_totals", name, where)
    assert_allclose(rows["population_net_migrants"], expected, atol=1e-6)


def test_a_step_takes_the_mean_of_yearly_figures(results):
    where = "year = 2020 and age_start = 30"
    rows = women(results, "projection_flows", "epidemic", "cohort_component", where)
    assert_allclose(rows["deaths"] / rows["active_years"], 0.014)


@pytest.mark.parametrize(
    ("name", "method"), [("short_rates", "cohort_component"), ("short_probabilities", "matrix")]
)
def test_ages_without_rates_follow_the_base_participation(results, name, method):
    rows = women(results, "projections", name, method, "year = 2040 and age_start in (15, 20, 70)")
    assert_allclose(rows["rate"], [0.5, 0.5, 0], atol=1e-5)
    assert "do not cover the cohorts" in results.notes(name, "warning")


def test_a_factor_multiplies_a_straight_path_whatever_the_table_does(results):
    where = "age_start = 30 and status = 'active'"
    rows = women(results, "projection_births", "paths", "matrix", where)
    expected = 0.5 * 0.1025 * np.linspace(1.125, 1.875, 4)
    assert_allclose(rows["fertility_rate"], expected, rtol=0.01)


def test_a_population_that_only_grows_has_only_that_component(results):
    rows = women(results, "projection_components", "overlay", "constant_rates", "year = 2040")
    first = women(results, "projection_totals", "overlay", "constant_rates", "year = 2020")
    expected = dict.fromkeys(rows["component"], 0) | {"size": 0.2 * first["active"][0]}
    assert dict(rows[["component", "change_in_active"]].to_numpy()) == pytest.approx(
        expected, abs=1e-6
    )


def test_an_overlays_flows_are_net_unless_it_has_rates(results):
    rows = women(results, "projection_flows", "overlay", "constant_rates", "year = 2020")
    assert (rows["entries"] * rows["exits"] == 0).all()
    assert_allclose(rows.dropna(subset="age_start").eval("deaths / active_years"), MORTALITY)
    rows = women(results, "projection_flows", "overlay", "multistate_overlay", "age_start = 25")
    assert_allclose(rows["exits"] / rows["active_years"], 2)


def test_a_population_without_children_says_what_it_lacks(results):
    assert "from 0 to an open group" in results.notes("adults", "warning")
    assert not results.rows("method_runs", "adults", "method = 'matrix'")["ran"][0]


def test_an_assumption_that_cannot_hold_names_its_cell(tmp_path, capsys):
    routes = "subgroup,to_subgroup,to_region,sex,age,probability\n"
    faults = {
        "over": study(
            population=PLACES,
            migration=routes + "rural,urban,,male,20-24,0.6\nrural,rural,01,male,20-24,0.6\n",
        ),
        "negative": study(migration="sex,age,net_migrants\nmale,30-34,-9000\n"),
        "nowhere": study(population=PLACES, migration=routes + "rural,town,,male,0+,0.1\n"),
        "drift": study("  participation_change: {2040: 0.3}"),
    }
    for name, files in faults.items():
        write_study(tmp_path / "in" / name, **files)
    assert cli.main(["check", str(tmp_path / "in"), "--output", str(tmp_path / "out")]) == 1
    log = capsys.readouterr().out
    assert "over/migration.csv: for 02 rural male aged 20-24, the probabilities of migrating" in log
    assert "negative/migration.csv: for national male aged 30-34, emigration leaves a neg" in log
    assert "nowhere/migration.csv: the destination 01 (subgroup town) is not projected" in log
    assert "drift/study.yml: for national female aged 25-29, `participation_change`" in log
