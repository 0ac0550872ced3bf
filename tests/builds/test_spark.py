"""`worklife count`: Spark's counts are DuckDB's, from person files and from a register."""

import shutil

import duckdb
import pandas as pd
import pyarrow as pa
import pytest
from support.builds import run_dbt, write_study
from support.shared import EPH, add_microdata, needs_shared

from worklife.cli import main
from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.study import read_study
from worklife.messages import InputError
from worklife.spark import cluster as spark
from worklife.spark import registers

SETTINGS = "link_months: [3, 12]\nby: [region, education]\nstatus_sets: "
SETS = ["activity", "employment", "formality"]
CELL = ["region", "subgroup", "year", "sex", "age_start", "age_end"]
MOVE = [*CELL, "link_months", "from_status", "to_status"]
REGISTER = "d'año ${x} {{ 1 }}"
SAMPLE = "age,active,inactive,found_active\n15+,50,50,5"


def write_register(study, path):
    """The same persons, as a register would hold them."""
    rows = pa.concat_tables(Microdata(read_study(study)).rows())
    duckdb.from_arrow(rows).filter("universe = 'keep'").select("""
        'P' || person_key as person_key, year, 3 * quarter - 2 as month, weight, sex, age, status,
        '0' || region as region,
        nullif(replace(subgroup, 'education=', ''), '') || repeat(' ', age % 2) as education
    """).write_parquet(str(path))


def assert_same(found, expected, keys, values):
    """The cells that are not empty."""
    found, expected = (
        rows[rows[values[-1]] > 0].groupby(keys)[values].sum().reset_index()
        for rows in (found, expected)
    )
    assert len(expected) > 1000
    pd.testing.assert_frame_equal(found, expected, check_dtype=False, rtol=1e-12)


@pytest.mark.build
@needs_shared
@pytest.mark.skipif(bool(spark.lacking()), reason=f"Spark needs {spark.lacking()}")
def test_spark_counts_what_duckdb_counts(tmp_path, monkeypatch):
    # Java's optimising compiler takes longer than it saves on so few rows.
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
    studies, new = tmp_path / "studies", tmp_path / "new"
    eph = write_study(
        studies / "eph",
        f"{SETTINGS}{SETS}\nprojection: {{rates: microdata}}\nlanguage: es",
        life_table="age,mx\n0+,0.02\n",
        population="year,sex,age,population\n2024,male,15+,9\n2024,female,15+,9\n",
    )
    quarters = ("2023q1", "2023q2", "2024q1")
    add_microdata(eph, [EPH / "quarters" / f"eph_individual_{name}.parquet" for name in quarters])
    regions = "region\n1\n40\n41\n42\n43\n44\n"
    write_study(studies / REGISTER, SETTINGS + "employment", regions=regions)
    write_register(eph, tmp_path / "register.parquet")

    command = ["count", str(studies), "--to", str(new), "--output", str(tmp_path / "d'hoy #1% [a]")]
    assert main([*command, "--table", REGISTER, f"parquet.`{tmp_path}/register.parquet`"]) == 0
    assert main(["check", str(new / "studies")]) == 0
    assert (new / "studies" / "eph_formality" / "life_table.csv").is_file()
    settings = read_study(new / "studies" / "eph_activity").settings
    assert settings.projection.rates == "transition_counts"

    models = ["+survey_moves", "+survey_population", "+link_quality"]
    duck = run_dbt(eph, tmp_path / "duck", "--indirect-selection", "empty", "--select", *models)
    assert duck.exit_code == 0, duck.log
    moves = duck.sql("from panel.survey_moves", duck.warehouse)
    moves = moves.rename(columns={"weighted": "count", "persons": "sample_size"})
    people = duck.sql("from panel.survey_population where quarter is null", duck.warehouse)
    people["active"] = people["population"] * (people["labour_status"] != "inactive")
    assert set(moves["link_months"]) == {3, 12}
    for study, status_set in [*(("eph", name) for name in SETS), (REGISTER, "employment")]:
        folder = new / "studies" / f"{study}_{status_set}"
        found = pd.read_parquet(folder / "transition_counts.parquet")
        assert_same(found, moves[moves["status_set"] == status_set], MOVE, ["count", "sample_size"])
        found = pd.read_parquet(folder / "participation.parquet")
        assert_same(found, people, CELL, ["active", "population"])
    notes = pd.read_csv(new / "notes.csv").query("study_id == 'eph' and level == 'warning'")
    thin = (people[people["age_start"] < 65].groupby(CELL)["persons"].sum() < 10).sum()
    assert notes["note"].str.startswith(f"{thin} age groups under 65 rest on fewer").any()
    assert "projection.partial_base_year" in set(notes["code"])
    assert len(settings.warnings) == len(notes)
    assert any(text.startswith("La encuesta cubre solo una parte") for text in settings.warnings)
    quality = pd.read_csv(new / "link_quality.csv", dtype={"region": str})
    assert_same(
        quality[quality["study_id"] == "eph"].fillna(-1),
        duck.sql("from link_quality", duck.warehouse).astype(object).fillna(-1).infer_objects(),
        ["region", "subgroup", "year", "quarter", "age_start", "link_months", "outcome"],
        ["weighted", "persons"],
    )


@pytest.mark.parametrize(
    ("settings", "tables", "options", "message"),
    [
        ("", {}, [], "no source of persons"),
        ("", {}, ["--table", "sudy", "t"], "Did you mean 'study'"),
        ("attrition: rake", {}, ["--table", "study", "t"], "corrected for attrition"),
        ("", {"participation": "age,rate\n15+,0.5"}, ["--table", "study", "t"], "would replace"),
        ("", {"census_sample": SAMPLE}, ["--table", "study", "t"], "would correct their counts"),
        ("", {}, ["--target", "big"], "Add --profiles-dir"),
        ("", {}, ["--profiles-dir", "."], "--exchange: no folder"),
    ],
)
def test_what_counts_cannot_stand_for_is_refused(
    tmp_path, monkeypatch, capsys, settings, tables, options, message
):
    monkeypatch.setattr(spark, "lacking", lambda is_local: "")
    study = write_study(tmp_path / "study", settings, **tables)
    folders = ["--to", str(tmp_path / "new"), "--output", str(tmp_path / "out")]
    assert main(["count", str(study), *folders, *options]) == 1
    assert message in capsys.readouterr().err


def test_a_registers_unknown_region_is_an_error_of_its_column(tmp_path):
    study = read_study(write_study(tmp_path / "study", "", regions="region\n1\n2\n"))
    with duckdb.connect() as db, pytest.raises(InputError, match=r"column region: .*'9'"):
        db.execute("create schema panel")
        db.execute("create table panel.age_counts as select 'study' as study_id, '9' as region")
        registers.add_labels(db, study, "register")


def test_without_java_one_line_says_so(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(shutil, "which", lambda *_, **__: None)
    assert main(["count", str(tmp_path), "--to", str(tmp_path / "new")]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert "Java. Install" in line
