"""`worklife count`: DuckDB reads the studies, Spark counts their persons, DuckDB adds up."""

import glob
import json
import os
import shutil
import uuid
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from worklife.inputs.study import Study, inspect_study
from worklife.inputs.study_folder import MICRODATA, find_studies, microdata_in
from worklife.messages import InputError, raise_any, suggestion
from worklife.spark import cluster as spark
from worklife.spark import counted_studies, registers
from worklife.warehouse import output, paths

SMALL_INPUTS = {
    "raw_studies": "select study_id, intervals from raw.raw_studies",
    "raw_surveys": "from raw.raw_surveys",
    "stg_ages": "from staging.stg_ages",
}
TOTALS = [
    "+pooled_moves",
    "+link_quality",
    "+survey_notes",
    "+period_notes",
    "+thin_sample_notes",
    "+reviewed_surveys",
    "+study_context",
]


def count(
    root: Path,
    to: Path,
    work: Path,
    cluster: spark.Cluster,
    tables: Mapping[str, str],
    run: Callable[[str, list[str]], None],
) -> list[str]:
    """`run` announces a stage and gives its task to the runner, whose output folder is `work`."""
    cluster.check()
    if to.exists() and (not to.is_dir() or any(to.iterdir())):
        raise InputError(str(to), "something is already here", "Choose a new folder.")
    if to.is_relative_to(root) or work.is_relative_to(to):
        remedy = "Choose a folder outside the studies that does not hold the output."
        raise InputError(str(to), "the counts need a folder of their own", remedy)
    if not paths.duckdb_can_write_in(work):
        problem = "DuckDB cannot keep a database under a path with a `?`"
        raise InputError(str(work), problem, "Choose another folder with --output.")
    output.look_over(work)
    studies = _studies(root, work, tables)
    in_cluster = [(study, tables[study.study_id]) for study in studies if study.study_id in tables]
    warehouse, name = work / "work" / paths.WAREHOUSE, f"worklife_{uuid.uuid4().hex}"
    folder = paths.absolute(cluster.exchange or work / "exchange") / name
    url = cluster.exchange_url
    plan = {
        "profiles_dir": cluster.profiles_dir and str(paths.absolute(cluster.profiles_dir)),
        "target": cluster.target,
        "folder": f"{url.rstrip('/')}/{name}" if url else f"file:{folder.as_posix()}",
        "registers": [registers.describe(*register) for register in in_cluster],
    }
    with _holding(work, folder):
        run("[1/3] Reading the studies", ["part", "--select", "+raw_surveys", "+stg_ages"])
        with duckdb.connect(warehouse) as db:
            for study, _ in in_cluster:
                registers.add_survey(db, study)
            _hand_over(db, work / "work" / "persons", folder)
        run("[2/3] Linking and counting on Spark", ["spark", json.dumps(plan)])
        with duckdb.connect(warehouse) as db:
            _take_back(db, folder)
            for study, table in in_cluster:
                registers.add_labels(db, study, table)
        done = [*spark.PERSON_MODELS, "raw_studies", "raw_surveys", "stg_ages"]
        run("[3/3] Adding up", ["part", "--select", *TOTALS, "--exclude", *done])
        with duckdb.connect(warehouse, read_only=True) as db:
            return counted_studies.write(db, studies, to, work)


def _studies(root: Path, work: Path, tables: Mapping[str, str]) -> list[Study]:
    """Refuse, before any work, what a study of counts could not stand for."""
    studies = [inspect_study(folder, work) for folder in find_studies(root, work)]
    names = [study.study_id for study in studies]
    faults = [
        InputError("--table", f"there is no study '{name}'", suggestion(name, names))
        for name in tables
        if name not in names
    ]
    for study in studies:
        name = study.study_id
        faults += study.errors
        has_files = bool(microdata_in(study.folder))
        if has_files == (name in tables):
            problem = f"it has {'two sources' if has_files else 'no source'} of persons"
            faults.append(InputError(name, problem, f"Give either {MICRODATA}/ or --table."))
        if study.settings.attrition != "none":
            problem = "a study of counts cannot be corrected for attrition"
            faults.append(InputError(f"{name}/study.yml", problem, "Take out `attrition`."))
        faults += [
            InputError(study.tables[table].file, "the counts would replace it", "Move it away.")
            for table in ("participation", "transition_counts")
            if table in study.tables
        ]
        sample = study.tables.get("census_sample")
        if sample and "found_active" in sample.rows:
            problem = "found_active does not correct person rows, but would correct their counts"
            remedy = "Move it away. To have the correction, add it to the counted study."
            faults.append(InputError(sample.file, problem, remedy))
    raise_any(str(root), faults)
    return studies


@contextmanager
def _holding(work: Path, exchange: Path) -> Iterator[None]:
    """Keep other runs out between the steps, and leave no person rows in the exchange."""
    work.mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(work / "count.lock", blocking=False):
            exchange.mkdir(parents=True)
            yield
    except Timeout:
        remedy = "Wait for it to end, or choose another output folder."
        raise InputError(str(work), "another count is writing here", remedy) from None
    finally:
        shutil.rmtree(exchange, ignore_errors=True)


def _hand_over(db: duckdb.DuckDBPyConnection, persons: Path, folder: Path) -> None:
    for name in spark.INPUTS:
        (folder / name).mkdir()
    for name, query in SMALL_INPUTS.items():
        db.sql(query).write_parquet(str(folder / name / "rows.parquet"))
    for path in persons.glob("*.parquet"):
        try:
            os.link(path, folder / "person_files" / path.name)
        except OSError:  # another disk
            shutil.copyfile(path, folder / "person_files" / path.name)


def _take_back(db: duckdb.DuckDBPyConnection, folder: Path) -> None:
    db.execute("create schema if not exists panel")
    for name in spark.COUNTS:
        if not (files := [glob.escape(str(path)) for path in (folder / name).glob("*.parquet")]):
            remedy = "Check that --exchange and --exchange-url are one folder."
            raise InputError(str(folder.parent), "Spark's counts did not arrive", remedy)
        rows = "read_parquet(?, hive_partitioning = false)"
        db.execute(f"create or replace table panel.{name} as from {rows}", [files])
    # A shared folder may show only some of its files, on either side.
    differing = db.execute("""
        with read as (
            select study_id, sum(rows_read) as n from raw.raw_surveys__versions
            where link_months = 0 group by all
        ),
        counted as (select study_id, sum(persons) as n from panel.age_counts group by all),
        paired as (select study_id, sum(persons) as n from panel.pair_counts group by all)
        select study_id from raw.raw_studies
        left join read using (study_id)
        left join counted using (study_id)
        left join paired using (study_id)
        where (coalesce(read.n, counted.n) = counted.n and paired.n = counted.n * len(intervals))
            is not true
    """).fetchall()
    if differing:
        problem = "it has no persons, or Spark's counts do not add up to them"
        remedy = "Check that no other run uses the schema, and that the table is not changing."
        raise InputError(differing[0][0], problem, remedy)
