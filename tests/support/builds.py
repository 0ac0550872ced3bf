"""Writing studies and building them, as a user would."""

import hashlib
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pandas as pd
from support.shared import PROJECT

import worklife
from worklife.messages import language


def write_study(folder, settings=None, **files):
    """`files` are tables by name: a DataFrame, or the text of a CSV."""
    folder.mkdir(parents=True, exist_ok=True)
    if settings is not None:
        (folder / "study.yml").write_text(settings, "utf-8")
    for name, table in files.items():
        text = table.to_csv(index=False) if isinstance(table, pd.DataFrame) else table
        path = folder / f"{name}.csv"
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8", newline="")
    return folder


@dataclass
class Build:
    output: Path
    exit_code: int
    log: str

    @property
    def warehouse(self):
        return self.output / "work" / "warehouse.duckdb"

    def sql(self, query, database=None):
        with duckdb.connect(database or self.output / "worklife.duckdb", read_only=True) as db:
            return db.sql(query).df()

    def rows(self, table, study, where="true"):
        return self.sql(f"from {table} where study_id = '{study}' and ({where}) order by all")

    def notes(self, study, level=None):
        rows = self.rows("input_notes", study, f"level = '{level}'" if level else "true")
        return "\n".join(rows["note"])

    def codes(self, study, level=None):
        """Those of the study's notes. One that the catalogue lacks cannot be asked about."""
        rows = self.rows("input_notes", study, f"level = '{level}'" if level else "true")
        return Codes(rows["code"])


class Codes(set):
    def __contains__(self, code):
        assert code in language().entries, f"the catalogue has no {code}"
        return super().__contains__(code)


def _start(command, **options):
    return subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        **options,
    )


def _ended(process, output):
    log = process.communicate()[0]
    return Build(output, process.returncode, log)


def start_dbt(studies, output, *arguments, project=PROJECT, **options):
    """Plain `dbt build`, which parses the project and runs every node: keep it for tests of dbt."""
    dbt = Path(sys.executable).with_name("dbt")
    environment = {**os.environ, "WORKLIFE_STUDIES": str(studies), "WORKLIFE_OUTPUT": str(output)}
    command = [dbt, "build", "--no-use-colors", *arguments]
    return _start(command, cwd=project, env=environment, **options)


def run_dbt(studies, output, *arguments, **options):
    return _ended(start_dbt(studies, output, *arguments, **options), output)


def start_build(studies, output, **options):
    """The command `worklife build`."""
    command = [sys.executable, "-m", "worklife", "build", studies, "--output", output]
    return _start(command, **options)


def run_build(studies, output, **options):
    return _ended(start_build(studies, output, **options), output)


def fingerprint(output):
    files = [output / "worklife.duckdb", *sorted((output / "parquet").iterdir())]
    return {file.name: hashlib.sha256(file.read_bytes()).hexdigest() for file in files}


def build(studies, output):
    """A `worklife build` that must pass."""
    told = []
    worklife.build(studies, output, progress=told.append)
    return Build(output, 0, "\n".join(told))
