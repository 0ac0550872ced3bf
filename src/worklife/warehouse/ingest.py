"""The raw layer: every study's settings and tables, loaded as they were read."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa

from worklife.inputs import regions
from worklife.inputs.statuses import is_active
from worklife.inputs.study import InputFile, Study, inspect_study
from worklife.inputs.study_folder import find_studies, say_what_is_passed_over
from worklife.inputs.study_language import language_of
from worklife.inputs.tables import reference
from worklife.inputs.tables.table import KEYS
from worklife.messages import InputError, Message, Note
from worklife.registry.method import Property
from worklife.registry.methods import METHODS
from worklife.registry.table import Layout
from worklife.registry.tables import TABLE_KINDS
from worklife.warehouse import paths
from worklife.warehouse.tables import Companions, records, typed

STUDY_COLUMNS = [
    *("study_id", "title", "language", "settings", "tables", "age_bounds", "intervals"),
    *("status_sets", "survey_status_sets", "pool_years", "horizon"),
    *("synthetic", "has_sample_counts"),
]
METHOD_COLUMNS = ["method", "kind", "preference", "needs_code", "needs_values", *Property]


@contextmanager
def errors_into(notes: list[Note], study_id: str) -> Iterator[None]:
    """Keep a fault in the inputs as a note, which dbt then shows without a traceback."""
    try:
        yield
    except InputError as error:
        notes.append(Note(study_id, "error", error.message))
    except OSError as error:
        notes.append(Note(study_id, "error", InputError.of_system(error, study_id).message))


def errors_of(study: Study) -> list[Note]:
    return [Note(study.study_id, "error", error.message) for error in study.errors]


def study_folders(notes: list[Note]) -> list[Path]:
    with errors_into(notes, ""):
        return find_studies(paths.studies_folder(), paths.output_folder())
    return []


def load_studies(dbt: Any, session: Any) -> pa.Table:
    notes: list[Note] = []
    studies = []
    say_what_is_passed_over(paths.studies_folder(), paths.output_folder())
    for folder in study_folders(notes):
        with errors_into(notes, folder.name):
            study = inspect_study(folder, paths.output_folder())
            notes += errors_of(study)
            if study.settings.synthetic == "all":
                study.tell("warning", Message("synthetic.all"))
            elif study.settings.synthetic == "population":
                study.tell("warning", Message("synthetic.population"))
            studies += [] if study.errors else [study]
    return write_studies(dbt, session, studies, notes)


def write_studies(dbt: Any, session: Any, studies: list[Study], errors: list[Note]) -> pa.Table:
    """A row for each study, with its tables, regions, statuses and files as companions."""
    companions = Companions(dbt, session)
    by_age = [*KEYS, "age_start", "age_end", "status_set"]
    tables = {
        name: [*by_age, *kind.column_names]
        for name, kind in TABLE_KINDS.items()
        if kind.layout is Layout.BY_AGE
    }
    tables |= {
        name: [*reference.COLUMNS, "rounding"]
        for name, kind in TABLE_KINDS.items()
        if kind.layout is Layout.PRINTED_FIGURES
    }
    for name, columns in tables.items():
        parts = [
            study.tables[name].rows.reset_index(names="row_number").assign(study_id=study.study_id)
            for study in studies
            if name in study.tables
        ]
        companions.write(name, typed(parts, ["study_id", "row_number", *columns]))
    columns = ["study_id", "status_set", "status", "is_active", "position"]
    companions.write("statuses", typed(map(_statuses, studies), columns))
    columns = ["study_id", "dimension", "label", "versus"]
    companions.write("comparisons", typed(map(_comparisons, studies), columns))
    companions.write("methods", typed([_methods()], METHOD_COLUMNS))
    write_findings(companions, studies, errors)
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
        "language": settings.language,
        "settings": settings.model_dump_json(exclude_unset=True, exclude={"survey"}),
        "tables": json.dumps(tables),
        "age_bounds": settings.age_groups,
        "intervals": settings.link_months,
        "status_sets": list(study.status_sets),
        "survey_status_sets": settings.status_sets,
        "pool_years": settings.pool_years,
        "horizon": settings.projection.horizon or _last_population_year(study),
        "synthetic": settings.synthetic,
        "has_sample_counts": settings.publish_sample_counts,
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


def _methods() -> pd.DataFrame:
    return pd.DataFrame(
        {
            "method": method.name,
            "kind": method.family.kind,
            "preference": rank,
            "needs_code": method.what_it_needs.code,
            "needs_values": method.what_it_needs.values_as_json(),
            **{str(flag): flag in method.properties for flag in Property},
        }
        for rank, method in enumerate(METHODS, 1)
    )


def _comparisons(study: Study) -> pd.DataFrame:
    return pd.DataFrame(
        {"study_id": study.study_id, "dimension": key, "label": str(own), "versus": str(other)}
        for pair in study.settings.compare
        for key, (own, other) in pair.model_dump(exclude_none=True).items()
    )


def write_findings(companions: Companions, studies: list[Study], errors: list[Note]) -> None:
    places = (study.regions.frame().assign(study_id=study.study_id) for study in studies)
    companions.write("regions", typed(places, ["study_id", *regions.COLUMNS]))
    companions.write("files", records((own for study in studies for own in study.files), InputFile))
    notes = [*errors, *(note for study in studies for note in study.notes)]
    # A study whose settings are at fault still says which language it is in.
    root, output = paths.studies_folder(), paths.output_folder()
    languages = {error.study_id: language_of(root, output, error.study_id) for error in errors}
    companions.write_notes(notes, languages)
