"""`worklife check`: a build's own models, run for their refusals and warnings, and thrown away.

Many faults show only between tables, or in the course of a projection. Running the same code is
the one way to refuse just what a build refuses. It leaves out replicates, backtests, the
identities and the report.
"""

import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import duckdb

from worklife.inputs.study import Study
from worklife.messages import InputError, Note
from worklife.warehouse import paths
from worklife.warehouse.in_memory import Models, PythonModel, Relation, source
from worklife.warehouse.ingest import write_studies
from worklife.warehouse.ingest_surveys import write_surveys
from worklife.warehouse.tables import NOTES

# Of Python models. Projections refuse most, and a study that is refused goes no further.
FOLDERS = ("projections", "shares", "life_tables", "rates", "working_life", "audit/notes")
# The warnings of these models are about the files. Those of the methods are left to the build.
WARN_OF_FILES = ("raw_studies", "raw_surveys", "ordinary_life_tables", "plausibility")


class RehearsalError(Exception):
    """A model failed for a reason that is no fault in the files."""


def rehearse(studies: list[Study]) -> dict[str, set[int]]:
    """Add to sound studies their build's errors, warnings and reasons for not running a method.

    Return their periods.
    """
    periods: dict[str, set[int]] = {study.study_id: set() for study in studies}
    if not studies:
        return periods
    try:
        with models_of(studies) as models:
            has_reference = any("reference" in study.tables for study in studies)
            for folder in (*FOLDERS, "audit/comparison") if has_reference else FOLDERS:
                for path in sorted((paths.PROJECT / "python_models" / folder).glob("*.py")):
                    if path.stem != "worded_notes":
                        models.ref(path.stem)
            _drop_reasons_of_methods_that_ran(studies, models)
            query = f"select study_id, period from {source('raw_surveys', 'versions')}"
            for study_id, period in models.db.sql(query).fetchall():
                periods[study_id].add(period)
    except OSError:
        raise
    except Exception as error:
        if isinstance(error.__context__, KeyboardInterrupt):  # DuckDB wraps it
            raise error.__context__ from None
        raise RehearsalError(f"{type(error).__name__}: {error}") from error
    return periods


def _drop_reasons_of_methods_that_ran(studies: list[Study], models: Models) -> None:
    """A method may refuse one group or scenario, and run for another."""
    ran = set(models.db.sql(f"from {models.ref('methods_run')}").fetchall())
    for study in studies:
        study.notes[:] = [
            note
            for note in study.notes
            if note.level != "not_run" or (study.study_id, note.about.method) not in ran
        ]


@contextmanager
def models_of(studies: list[Study]) -> Iterator[Models]:
    """The models of these studies, each run when asked for. What they tell goes to the studies."""
    by_id = {study.study_id: study for study in studies}
    with (
        tempfile.TemporaryDirectory(prefix="worklife-", ignore_cleanup_errors=True) as work,
        duckdb.connect(config=_configuration(Path(work))) as db,
        warnings.catch_warnings(action="ignore"),  # a build does not show the libraries' either
    ):

        def collect(model: Relation) -> None:
            told = db.execute(f"from {NOTES} where model = ?", [model.identifier])
            for note in map(Note.from_row, told.to_arrow_table().to_pylist()):
                study = by_id[note.study_id]
                if note.level == "error":
                    study.errors += InputError.of_message(note.message).faults
                    # A build stops here. The other studies go on.
                    for name in {"raw_studies", "study_context"} & set(models.built):
                        query = f"delete from {models.built[name]} where study_id = ?"
                        db.execute(query, [study.study_id])
                elif note.level == "not_run" or model.identifier in WARN_OF_FILES:
                    study.notes.append(note)

        def surveys(dbt: Any, session: Any) -> Any:
            dbt.ref("raw_studies")
            return write_surveys(dbt, session, studies, Path(work))

        stand_ins: dict[str, PythonModel] = {
            "raw_studies": partial(write_studies, studies=list(map(_to_load, studies)), errors=[]),
            "raw_surveys": surveys,
        }
        models = Models(db, stand_ins, collect, idle=["survey_intervals"])
        yield models


def _to_load(study: Study) -> Study:
    """Without the notes that it already has, and without backtests, which refuse nothing."""
    projection = study.settings.projection.model_copy(update={"backtest_origins": 0})
    settings = study.settings.model_copy(update={"projection": projection})
    return replace(study, settings=settings, notes=[])


def _configuration(work: Path) -> dict[str, Any]:
    return paths.offline_within_memory() | {"temp_directory": str(work / "spilled")}
