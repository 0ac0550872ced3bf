"""The raw layer: every study's settings, tables and person rows, loaded as they were read."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa

from worklife.inputs import reference, regions
from worklife.inputs.codebook import quarter_named
from worklife.inputs.column_cache import ColumnCache
from worklife.inputs.layout import Layout
from worklife.inputs.microdata import Microdata
from worklife.inputs.persons import PERSON_SCHEMA
from worklife.inputs.statuses import is_active
from worklife.inputs.study import MICRODATA, InputFile, Study, find_studies, inspect_study
from worklife.inputs.tables import KEYS, TABLE_KINDS
from worklife.messages import InputError, Note
from worklife.warehouse import paths
from worklife.warehouse.tables import Companions, records, typed

STUDY_COLUMNS = [
    *("study_id", "title", "settings", "tables", "age_bounds", "intervals"),
    *("status_sets", "survey_status_sets", "pool_years", "horizon"),
]
SURVEY_COLUMNS = [
    "study_id",
    "name",
    "months_between_visits",
    "last_visit",
    "identifier_breaks",
    "is_prorated",
]


@contextmanager
def errors_into(notes: list[Note], study_id: str) -> Iterator[None]:
    """Keep a fault in the inputs as a note, which dbt then shows without a traceback."""
    try:
        yield
    except InputError as error:
        notes.append(Note(study_id, "error", "inputs", str(error)))
    except OSError as error:
        notes.append(Note(study_id, "error", "inputs", str(InputError.of_system(error, study_id))))


def _errors_of(study: Study) -> list[Note]:
    return [Note(study.study_id, "error", "inputs", str(error)) for error in study.errors]


def _folders(notes: list[Note]) -> list[Path]:
    with errors_into(notes, ""):
        return find_studies(paths.studies_folder(), paths.output_folder())
    return []


def load_studies(dbt: Any, session: Any) -> pa.Table:
    """A row for each study, with its tables, regions, statuses and files as companions."""
    notes: list[Note] = []
    studies = []
    for folder in _folders(notes):
        with errors_into(notes, folder.name):
            study = inspect_study(folder, paths.output_folder())
            notes += _errors_of(study)
            studies += [] if study.errors else [study]
    companions = Companions(dbt, session)
    by_age = [*KEYS, "age_start", "age_end", "status_set"]
    tables = {name: [*by_age, *kind.columns] for name, kind in TABLE_KINDS.items()}
    tables |= {name: [*reference.COLUMNS, "rounding"] for name in reference.REFERENCE_TABLES}
    for name, columns in tables.items():
        parts = [
            study.tables[name].rows.reset_index(names="row_number").assign(study_id=study.study_id)
            for study in studies
            if name in study.tables
        ]
        companions.write(name, typed(parts, ["study_id", "row_number", *columns]))
    columns = ["study_id", "status_set", "status", "is_active", "position"]
    companions.write("statuses", typed(map(_statuses, studies), columns))
    _write_findings(companions, studies, notes)
    return typed([pd.DataFrame(map(_settings, studies))], STUDY_COLUMNS)


def _settings(study: Study) -> dict[str, Any]:
    settings = study.settings
    tables = {
        name: {
            "file": table.file,
            "open_keys": [key for key in ("region", "subgroup", "year") if key not in table.rows],
        }
        for name, table in study.tables.items()
    }
    return {
        "study_id": study.study_id,
        "title": settings.title or study.study_id,
        "settings": settings.model_dump_json(exclude_unset=True, exclude={"survey"}),
        "tables": json.dumps(tables),
        "age_bounds": settings.age_groups,
        "intervals": settings.link_months,
        "status_sets": list(study.status_sets),
        "survey_status_sets": settings.status_sets,
        "pool_years": settings.pool_years,
        "horizon": settings.projection.horizon or _last_population_year(study),
    }


def _last_population_year(study: Study) -> int | None:
    years = study.tables["population"].rows.get("year") if "population" in study.tables else None
    return None if years is None else int(years.max())


def _statuses(study: Study) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "study_id": study.study_id,
            "status_set": name,
            "status": status,
            "is_active": is_active(status, study.settings),
            "position": position,
        }
        for name, statuses in study.status_sets.items()
        for position, status in enumerate(statuses)
    )


def _write_findings(companions: Companions, studies: list[Study], errors: list[Note]) -> None:
    places = (study.regions.frame().assign(study_id=study.study_id) for study in studies)
    companions.write("regions", typed(places, ["study_id", *regions.COLUMNS]))
    companions.write("files", records((own for study in studies for own in study.files), InputFile))
    companions.write_notes([*errors, *(note for study in studies for note in study.notes)])


def load_surveys(dbt: Any, session: Any) -> pa.Table:
    """A row for each study with microdata, with its persons and their codes as companions."""
    notes: list[Note] = []
    studies, surveys, codes = [], [], []
    companions = Companions(dbt, session)
    cache = ColumnCache(paths.work_folder() / "columns")
    companions.write("persons", PERSON_SCHEMA.empty_table())
    for folder in _folders(notes):
        if not any(path.name.lower() == MICRODATA for path in folder.iterdir()):
            continue
        with errors_into(notes, folder.name):
            study = inspect_study(folder, paths.output_folder())
            if not study.has_settings:
                continue
            study.files, study.notes, study.errors = [], [], []  # the tables' are already loaded
            with study.noting_errors():
                microdata = Microdata(study, cache)
                for rows in microdata.rows():
                    companions.append("persons", rows)
            notes += _errors_of(study)
            if not study.errors and (codebook := microdata.codebook):
                studies.append(study)
                surveys.append(_survey(study, codebook.layout))
                codes += [(study.study_id, *entry) for entry in codebook.entries]
    if not notes:
        cache.forget_the_rest()
    columns = ["study_id", "variable", "code", "label"]
    companions.write("codes", typed([pd.DataFrame(codes, columns=columns)], columns))
    _write_findings(companions, studies, notes)
    return typed([pd.DataFrame(surveys)], SURVEY_COLUMNS)


def _survey(study: Study, layout: Layout) -> dict[str, Any]:
    is_census = layout.period.is_yearly and not layout.person_key
    return {
        "study_id": study.study_id,
        "is_prorated": is_census if study.settings.prorate is None else study.settings.prorate,
        "name": layout.name,
        "months_between_visits": layout.visit and layout.visit.months_apart,
        "last_visit": layout.visit and layout.visit.last,
        "identifier_breaks": [quarter_named(name).period for name in layout.identifier_breaks],
    }
