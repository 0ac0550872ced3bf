"""One build of the shipped examples: their results, the checks on them, and their publishing."""

import re
import shlex
import shutil

import duckdb
import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import eph
from support.builds import build, fingerprint, run_dbt, write_study
from support.foresight import assert_check_foresees
from support.manual import keep_current, pages_with
from support.shared import PROJECT, needs_shared, published

from worklife import cli
from worklife.checks.stored_result import read_stored_result
from worklife.checks.suite_files import identities
from worklife.checks.verdict import Discrepancy, judge

pytestmark = pytest.mark.build
STUDIES = PROJECT / "studies"
WITHOUT_UNIT_TESTS = ("--exclude-resource-type", "unit_test")


def book_years(examples, where):
    rows = examples.rows("working_life_expectancies", "mexico_2010", where)
    return rows.set_index(["sex", "age"])["years"]


@needs_shared
@pytest.mark.parametrize("column", ["e_aa", "e_ai", "e_ia", "e_ii"])
def test_mexico_gives_table_3_6(examples, column):
    initial, status = ({"a": "active", "i": "inactive"}[letter] for letter in column[2:])
    printed = published("table_3_6").set_index(["sex", "age_start"])[column]
    printed = printed.drop(90, level=1) if initial == "active" else printed
    ours = book_years(
        examples, f"is_default and initial_status = '{initial}' and status = '{status}'"
    )
    assert_allclose(ours[printed.index], printed, atol=0.006)


@needs_shared
def test_mexico_gives_tables_1_4_and_3_3(examples):
    printed = published("table_1_4").set_index(["sex", "age_start"])["net_years_active"]
    ours = book_years(examples, "method = 'sullivan' and mortality = 'equal' and status = 'active'")
    assert_allclose(ours[printed.index], printed, atol=0.006)
    printed = published("table_3_3").set_index(["sex", "age_start"])["survivors_active"]
    rows = examples.rows("working_life_tables", "mexico_2010", "is_default and status = 'active'")
    assert_allclose(
        rows.set_index(["sex", "age_start"])["survivors"][printed.index], printed, atol=4
    )


def test_every_cell_is_computed_and_one_that_differs_has_its_cause(examples):
    cells = examples.sql("from published_comparison")
    assert cells["computed"].notna().all()
    assert cells.query("not within_tolerance")["note"].notna().all()


@pytest.mark.figures
def test_the_manuals_counts_of_cells_that_differ_are_current(examples):
    cells = examples.sql("from published_comparison where not within_tolerance")
    counts, listed = cells.groupby("table_name").size(), []

    def with_count(row):
        listed.extend(tables := row[1].split(", "))
        return f"| {row[1]} | {counts[tables].sum()} |"

    [page] = pages_with("| Tables | Cells | Cause |")
    row = re.compile(r"^\| ((?:[0-9]|[AB][-.])[^|]*) \| [0-9]+ \|", re.MULTILINE)
    keep_current(page, row.sub(with_count, page.read_text("utf-8")))
    assert sorted(listed) == sorted(counts.index), "give each table's cause in the manual"


@needs_shared
def test_the_reference_tables_hold_the_printed_figures(examples):
    tables = "publication like 'Partida%' and regexp_matches(table_name, '^[1-4BC]')"
    cells = examples.sql(f"from published_comparison where {tables}")
    assert len(cells) > 10_000
    for table, of_table in cells.groupby("table_name"):
        printed = published(f"table_{table.lower().replace('.', '_')}")
        assert_allclose(
            of_table["published"], figures_in(printed, of_table), rtol=1e-12, err_msg=table
        )


def figures_in(table, cells):
    by_age = table.set_index(["sex", "age_start"])
    keys = cells[["sex", "age", "column_name"]].itertuples(index=False)
    return np.array([float(by_age[column][sex, age]) for sex, age, column in keys])


@needs_shared
@pytest.mark.parametrize(
    "table", ["2.4", "2.5", "2.13", "2.16", "2.17", "2.19", "2.22", "2.32", "2.34", "3.22", "4.25"]
)
def test_where_the_book_slips_the_corrected_table_is_met(examples, table):
    cells = examples.sql(f"from published_comparison where table_name = '{table}'")
    right = figures_in(published(f"derived_table_{table.replace('.', '_')}_corrected"), cells)
    tolerance = cells["tolerance"].mask(cells["tolerance"] == 0.006, 0.001)
    assert len(cells) > 100
    assert ((cells["computed"] - right).abs() <= tolerance).all()


@needs_shared
@pytest.mark.parametrize("table", ["5.13", "5.14"])
def test_flows_are_those_of_the_exact_logarithm(examples, table):
    cells = examples.sql(f"from published_comparison where table_name = '{table}' and age >= 0")
    right = figures_in(published(f"derived_table_{table.replace('.', '_')}_corrected"), cells)
    assert len(cells) > 100
    assert ((cells["computed"] - right).abs() <= cells["tolerance"]).all()


@needs_shared
def test_mexico_1960_is_the_projection_of_its_estimated_inputs(examples):
    where = "method = 'matrix' and scenario = 'base' and sex != 'both' and subgroup != 'all'"
    ours = examples.rows("projection_totals", "mexico_1960", where)
    right = published("derived_table_4", "tabah_1968").query("status == 'active'")
    both = right.merge(ours, left_on=["sex", "year", "area"], right_on=["sex", "year", "subgroup"])
    assert len(both) == 24
    assert_allclose(both["active"] / 1000, both["population_x"], rtol=2e-4)


@needs_shared
@pytest.mark.parametrize(
    ("table", "study", "where"),
    [
        ("4_24_corrected", "mexico_2010", "source = 'relational_fitted' and link_months = 6"),
        ("4_35", "mexico_2010_variants", "source = 'synthetic_cohort' and year = 2010"),
    ],
)
def test_rates_of_the_lost_pages_are_met(examples, table, study, where):
    rows = examples.rows("transition_rates", study, where)
    ours = rows.pivot(index=["sex", "age_start"], columns="from_status", values="rate")
    right = published(f"derived_table_{table}").set_index(["sex", "age_start"])
    assert_allclose(ours.loc[right.index], right[["exit_rate", "entry_rate"]], rtol=2e-4)


def test_the_readme_shows_the_real_output_of_its_query(examples, capsys):
    readme = (PROJECT / "README.md").read_text("utf-8")
    command, shown = re.search(r"\$ \S*worklife (query \".*?\")\n(.*?)```", readme, re.S).groups()
    assert cli.main([*shlex.split(command), "--output", str(examples.output)]) == 0
    assert capsys.readouterr().out == shown


def test_show_prints_the_headlines_and_the_paths(examples, capsys):
    assert cli.main(["show", "mexico_2010", "--output", str(examples.output)]) == 0
    text = capsys.readouterr().out
    assert re.search(r"2010 +Men +12 +Multistate table +43\.44 +61\.43", text)  # table 3.6
    assert str(examples.output / "worklife.duckdb") in text


def test_the_database_and_parquet_hold_the_marts_with_comments(examples):
    marts = sorted(path.stem for path in (PROJECT / "models" / "marts").rglob("*.sql"))
    columns = examples.sql("from duckdb_columns() where not internal")
    assert sorted(set(columns["table_name"])) == marts
    assert set(columns["schema_name"]) == {"main"}
    assert columns["comment"].str.len().gt(5).all()
    assert sorted(path.stem for path in (examples.output / "parquet").iterdir()) == marts


def test_check_foresees_just_the_methods_that_ran(examples):
    assert_check_foresees(examples, STUDIES)


def test_the_examples_are_plausible(examples):
    assert examples.sql("select note from input_notes where topic = 'plausibility'").empty


def test_every_table_has_one_default(examples):
    variants = examples.sql("""
        select count(distinct (method, source, mortality, link_months, status_set))
            filter (where is_default) as defaults
        from working_life_expectancies group by study_id, region, subgroup, year, sex
    """)
    assert set(variants["defaults"]) == {1}


ONE = "rowid = (select min(rowid) from {table} where {where})"
CORRUPTIONS = [
    (
        "persons_read_are_kept_or_left_out",
        "input_files",
        "rows_left_out",
        "+ 1",
        "kind = 'persons'",
    ),
    ("every_person_has_one_link_outcome", "link_quality", "persons", "+ 1", "outcome != 'linked'"),
    ("pairs_are_the_persons_linked", "transition_counts", "persons", "+ 1", "true"),
    ("active_is_a_share_of_population", "participation_rates", "active", "+ 1", "active > 0"),
    ("survey_regions_sum_to_parent", "participation_rates", "persons", "+ 1", "region = '2'"),
    ("survivors_follow_from_qx", "life_tables", "qx", "+ 1e-6", "true"),
    ("rates_are_not_negative", "transition_rates", "rate", "* -1", "true"),
    ("rates_are_not_negative", "transition_rates", "rate", "+ 'nan'::double", "true"),
    ("intervals_hold_their_estimate", "transition_rates", "rate", "+ 100", "rate_upper < 9"),
    ("shares_sum_to_one", "working_life_tables", "share", "+ 1e-8", "true"),
    ("shares_sum_to_one", "working_life_tables", "share", "+ null", "true"),
    ("survivors_sum_to_lx", "working_life_tables", "survivors", "+ 1", "survivors > 0"),
    ("survivors_balance_their_flows", "working_life_tables", "entries", "+ 1", "entries > 0"),
    ("years_sum_to_life_expectancy", "working_life_expectancies", "years", "+ 1e-6", "true"),
    ("years_sum_to_life_expectancy", "working_life_expectancies", "years", "/ 0", "true"),
    ("years_follow_from_person_years", "working_life_tables", "person_years", "+ 1", "true"),
    ("life_expectancy_is_kept", "life_tables", "life_expectancy", "+ 0.01", "age_start = 20"),
    (
        "distribution_has_the_expectancy_as_mean",
        "working_life_prospects",
        "years_active",
        "+ 1e-6",
        "true",
    ),
    (
        "years_around_pension_age_sum_to_all",
        "working_life_prospects",
        "years_after_pension_age",
        "+ 1e-6",
        "true",
    ),
    (
        "decomposition_sums_to_the_difference",
        "working_life_decompositions",
        "due_to_exit",
        "+ 1e-6",
        "true",
    ),
    ("probabilities_lie_in_0_1", "transition_probabilities", "probability", "+ 1.01", "true"),
    (
        "probabilities_sum_to_one",
        "transition_probabilities",
        "probability",
        "/ 2",
        "probability > 0",
    ),
    ("projected_active_is_a_share_of_population", "projections", "active", "+ 1", "true"),
    ("projected_regions_sum_to_parent", "projections", "population", "+ 1", "region = '2'"),
    ("labour_force_balances_its_flows", "projection_flows", "entries", "+ 1", "method = 'matrix'"),
    ("labour_force_balances_its_flows", "projection_flows", "exits", "+ 1", "births is null"),
    ("population_balances_its_flows", "projection_flows", "births", "+ 1", "births > 0"),
    ("flows_join_the_projected_stocks", "projection_flows", "active_at_end", "+ 1", "births = 0"),
    ("origins_sum_to_their_cell", "projection_origins", "persons", "+ 1", "true"),
    (
        "internal_migration_sums_to_zero",
        "projection_flows",
        "arrivals",
        "+ 1",
        "births = 0 and not is_sum",
    ),
    ("components_sum_to_the_change", "projection_components", "change_in_active", "+ 1", "true"),
    ("projection_totals_sum_the_ages", "projection_totals", "active", "+ 1", "sex = 'both'"),
    ("projected_intervals_are_in_order", "projections", "rate_lower", "+ 0.5", "rate_lower > 0"),
    ("projected_intervals_are_in_order", "projections", "rate_upper", "+ null", "rate_lower > 0"),
    (
        "projected_intervals_are_in_order",
        "projection_totals",
        "active_upper",
        "/ 2",
        "active_upper > 0",
    ),
]


@pytest.fixture(scope="module")
def warehouse(examples, tmp_path_factory):
    with duckdb.connect(shutil.copy(examples.warehouse, tmp_path_factory.mktemp("copy"))) as db:
        yield db


def failures_after(warehouse, statement):
    query = (PROJECT / "models" / "audit" / "identities" / "identity_errors.sql").read_text("utf-8")
    warehouse.begin()
    try:
        warehouse.execute(statement)
        errors = warehouse.sql(re.sub(r"\{\{ ref\('(\w+)'\) \}\}", r"audit.\1", query)).fetchall()
    finally:
        warehouse.rollback()
    return [
        check for check in judge(Discrepancy(*row) for row in errors).checks if not check.success
    ]


def failed_after(warehouse, statement):
    return {check.identity for check in failures_after(warehouse, statement)}


@pytest.mark.parametrize(("identity", "table", "column", "change", "where"), CORRUPTIONS)
def test_a_corrupted_cell_fails_its_identity(warehouse, identity, table, column, change, where):
    row = ONE.format(table=table, where=where)
    statement = f"update {table} set {column} = {column} {change} where {row}"
    assert identity in failed_after(warehouse, statement)


def test_a_lost_row_fails_and_rounding_does_not(warehouse):
    lost = "delete from working_life_expectancies where age = 40 and status = 'inactive'"
    assert "years_sum_to_life_expectancy" in failed_after(warehouse, lost)
    assert not failed_after(warehouse, "update working_life_tables set share = share + 1e-11")


READERS = {
    "input_files": "persons_read_are_kept_or_left_out",
    "survey_totals": "persons_read_are_kept_or_left_out every_person_has_one_link_outcome",
    "link_quality": "every_person_has_one_link_outcome pairs_are_the_persons_linked",
    "transition_counts": "pairs_are_the_persons_linked",
    "participation_rates": """
        active_is_a_share_of_population survey_regions_sum_to_parent intervals_hold_their_estimate
    """,
    "regions": "survey_regions_sum_to_parent projected_regions_sum_to_parent",
    "statuses": "distribution_has_the_expectancy_as_mean decomposition_sums_to_the_difference",
    "transition_rates": "rates_are_not_negative intervals_hold_their_estimate",
    "life_tables": "survivors_follow_from_qx life_expectancy_is_kept",
    "transition_probabilities": "probabilities_lie_in_0_1 probabilities_sum_to_one",
    "working_life_tables": """
        shares_sum_to_one survivors_sum_to_lx survivors_balance_their_flows life_expectancy_is_kept
        years_sum_to_life_expectancy years_follow_from_person_years
    """,
    "working_life_expectancies": """
        years_sum_to_life_expectancy years_follow_from_person_years intervals_hold_their_estimate
        distribution_has_the_expectancy_as_mean decomposition_sums_to_the_difference
    """,
    "working_life_differences": "intervals_hold_their_estimate",
    "working_life_prospects": """
        distribution_has_the_expectancy_as_mean years_around_pension_age_sum_to_all
    """,
    "working_life_decompositions": "decomposition_sums_to_the_difference",
    "projections": """
        projected_active_is_a_share_of_population projected_regions_sum_to_parent
        projection_totals_sum_the_ages flows_join_the_projected_stocks origins_sum_to_their_cell
    """,
    "projection_totals": "projection_totals_sum_the_ages components_sum_to_the_change",
    "projection_flows": """
        labour_force_balances_its_flows population_balances_its_flows
        flows_join_the_projected_stocks internal_migration_sums_to_zero
    """,
    "projection_origins": "origins_sum_to_their_cell",
    "projection_components": "components_sum_to_the_change",
}


@pytest.mark.parametrize("table", READERS)
def test_an_emptied_table_fails_the_identities_that_read_it(warehouse, table):
    assert failed_after(warehouse, f"delete from main.{table}") == set(READERS[table].split())


def test_a_study_that_lost_its_rows_is_named_with_the_identity(warehouse):
    lost = "delete from projection_components where study_id = 'puebla_2000'"
    [check] = failures_after(warehouse, lost)
    said = "The identity components_sum_to_the_change was not checked in puebla_2000"
    assert str(check.failure).startswith(said)


def test_each_example_owes_just_the_identities_that_it_has_rows_for(examples, warehouse):
    owed = warehouse.sql("select study_id, identity from audit.owed_identities").fetchall()
    checked = examples.sql("select study_id, identity from checks where rows_checked > 0")
    assert sorted(owed) == sorted(checked.itertuples(index=False, name=None))


def test_every_identity_holds_and_has_an_expectation_and_a_corruption(examples):
    checks = examples.sql("from checks")
    assert checks["success"].all()
    assert set(checks["identity"]) == set(identities())
    assert set(checks["identity"]) == {corruption[0] for corruption in CORRUPTIONS}


def test_the_stored_result_is_that_of_the_published_checks(examples):
    stored = read_stored_result(examples.output / "validation_result.json")
    checks = examples.sql("select study_id, identity, rows_checked from checks order by all")
    assert [
        (check.study_id, check.identity, check.rows_checked) for check in stored.verdict.checks
    ] == list(checks.itertuples(index=False, name=None))


def test_a_failed_or_unchecked_identity_leaves_the_published_results_whole(examples, tmp_path):
    project, output = tmp_path / "project", shutil.copytree(examples.output, tmp_path / "out")
    for folder in ("macros", "models", "python_models", "seeds", "tests"):
        shutil.copytree(PROJECT / folder, project / folder)
    for file in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(PROJECT / file, project)
    mart = project / "models" / "marts" / "life_tables" / "life_tables.sql"
    mart.write_text(mart.read_text("utf-8").replace("    qx,", "    qx * 1.01 as qx,"), "utf-8")
    mart = project / "models" / "marts" / "rates" / "transition_rates.sql"
    mart.write_text(mart.read_text("utf-8") + "where false\n", "utf-8")
    write_study(tmp_path / "in" / "s", life_table="age,mx\n0-49,0.01\n50+,0.05\n")
    rates = "age,from_status,to_status,rate\n20-59,active,inactive,0.1\n20-59,inactive,active,0.4\n"
    write_study(tmp_path / "in" / "lost", transition_rates=rates)
    result = run_dbt(tmp_path / "in", output, *WITHOUT_UNIT_TESTS, project=project)
    assert result.exit_code != 0
    assert "The identity survivors_follow_from_qx fails in s" in result.log
    assert "The identity rates_are_not_negative was not checked in lost" in result.log
    assert fingerprint(output) == fingerprint(examples.output)
    assert not read_stored_result(output / "validation_result.json").is_success
    assert read_stored_result(examples.output / "validation_result.json").is_success


def test_bad_input_gets_a_clear_error_and_publishes_nothing(examples, tmp_path):
    first, second = eph.quarter(2024, 1), eph.quarter(2024, 2)
    faults = {"column": second.drop(columns="CH04"), "code": second.assign(CH04=3), "twice": first}
    for name, rows in faults.items():
        write_study(tmp_path / "in" / name, **{"microdata/a": first, "microdata/b": rows})
    output = shutil.copytree(examples.output, tmp_path / "out")
    result = run_dbt(tmp_path / "in", output, *WITHOUT_UNIT_TESTS)
    assert result.exit_code != 0
    assert "Traceback" not in result.log
    assert "column/microdata/b.csv, column CH04: the column is missing" in result.log
    assert "code/microdata/b.csv, row 2, column CH04: '3' is not a code of sex" in result.log
    assert "twice/microdata/b.csv: 2024Q1 is given twice" in result.log
    assert fingerprint(output) == fingerprint(examples.output)


def test_a_reader_does_not_block_a_build_and_nothing_old_remains(examples, tmp_path):
    output = shutil.copytree(examples.output, tmp_path / "out")
    with duckdb.connect(output / "worklife.duckdb", read_only=True):
        result = build(write_study(tmp_path / "bare", "title: No inputs"), output)
    assert result.sql("select distinct study_id from method_runs")["study_id"].tolist() == ["bare"]
    assert result.sql("from method_runs where ran or reason is null").empty
    types = "select table_name, column_name, data_type from duckdb_columns() where not internal"
    assert result.sql(f"{types} order by all").equals(examples.sql(f"{types} order by all"))
