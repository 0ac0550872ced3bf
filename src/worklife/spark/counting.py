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
from worklife.inputs.study_folder import find_studies, microdata_in
from worklife.inputs.study_language import language_in, language_of
from worklife.messages import InputError, Message, language, raise_any, suggestion
from worklife.spark import cluster as spark
from worklife.spark import counted_studies, registers
from worklife.warehouse import output, paths

STAGES = ("raw", "spark", "totals")
SMALL_INPUTS = {
    "raw_studies": "select study_id, link_months from raw.raw_studies",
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
        raise InputError(str(to), Message("spark.folder_not_empty"))
    if to.is_relative_to(root) or work.is_relative_to(to):
        raise InputError(str(to), Message("spark.folder_shared"))
    if not paths.duckdb_can_write_in(work):
        raise InputError(str(work), Message("spark.question_mark"))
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
    words = language(language_of(root, work))
    reading, linking, adding_up = (
        words("build.stage", number=number, stages=len(STAGES), stage=stage)
        for number, stage in enumerate(STAGES, 1)
    )
    with _holding(work, folder):
        run(reading, ["part", "--select", "+raw_surveys", "+stg_ages"])
        with duckdb.connect(warehouse) as db:
            for study, _ in in_cluster:
                registers.add_survey(db, study)
            _hand_over(db, work / "work" / "persons", folder)
        run(linking, ["spark", json.dumps(plan)])
        with duckdb.connect(warehouse) as db:
            _take_back(db, folder)
            for study, table in in_cluster:
                registers.add_labels(db, study, table)
        done = [*spark.PERSON_MODELS, "raw_studies", "raw_surveys", "stg_ages"]
        run(adding_up, ["part", "--select", *TOTALS, "--exclude", *done])
        with duckdb.connect(warehouse, read_only=True) as db:
            return counted_studies.write(db, studies, to, work)


def _studies(root: Path, work: Path, tables: Mapping[str, str]) -> list[Study]:
    """Refuse, before any work, what a study of counts could not stand for."""
    studies = [inspect_study(folder, work) for folder in find_studies(root, work)]
    names = [study.study_id for study in studies]
    unknown = [
        Message("spark.no_such_study", study=name, suggestion=suggestion(name, names))
        for name in tables
        if name not in names
    ]
    faults = [InputError("--table", problem) for problem in unknown]
    for study in studies:
        of_study = [*study.errors, *_faults(study, has_table=study.study_id in tables)]
        faults += [fault.in_language(language_in(study.folder)) for fault in of_study]
    raise_any(str(root), faults)
    return studies


def _faults(study: Study, has_table: bool) -> Iterator[InputError]:
    has_files = bool(microdata_in(study.folder))
    if has_files and has_table:
        yield InputError(study.study_id, Message("spark.two_sources"))
    if not has_files and not has_table:
        yield InputError(study.study_id, Message("spark.no_source"))
    if study.settings.attrition != "none":
        yield InputError(f"{study.study_id}/study.yml", Message("spark.attrition"))
    for table in ("participation", "transition_counts"):
        if table in study.tables:
            yield InputError(study.tables[table].file, Message("spark.table_replaced"))
    sample = study.tables.get("census_sample")
    if sample and "found_active" in sample.rows:
        yield InputError(sample.file, Message("spark.census_sample"))


@contextmanager
def _holding(work: Path, exchange: Path) -> Iterator[None]:
    """Keep other runs out between the steps, and leave no person rows in the exchange."""
    work.mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(work / "count.lock", blocking=False):
            exchange.mkdir(parents=True)
            yield
    except Timeout:
        raise InputError(str(work), Message("spark.busy")) from None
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
            raise InputError(str(folder.parent), Message("spark.counts_missing"))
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
        where (coalesce(read.n, counted.n) = counted.n and paired.n = counted.n * len(link_months))
            is not true
    """).fetchall()
    if differing:
        raise InputError(differing[0][0], Message("spark.counts_differ"))
