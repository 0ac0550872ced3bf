"""The raw layer: every study's settings and tables, loaded as they were read."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa

from worklife.inputs.examples import is_brief_example
from worklife.inputs.statuses import is_active
from worklife.inputs.study import Study, inspect_study
from worklife.inputs.study_folder import find_studies, say_what_is_passed_over
from worklife.inputs.study_language import language_of
from worklife.messages import InputError, Message, Note, language
from worklife.registry.method import Property
from worklife.registry.methods import METHODS
from worklife.registry.table import Layout
from worklife.registry.tables import TABLE_KINDS
from worklife.warehouse import paths
from worklife.warehouse.declarations import declared
from worklife.warehouse.tables import FurtherTables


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
    """A row for each study, and beside it the tables of the source `raw_studies`."""
    sources = FurtherTables(dbt, session)
    for name, kind in TABLE_KINDS.items():
        if kind.layout is not Layout.REGIONS:
            sources.write(name, (_given(study, name) for study in studies if name in study.tables))
    sources.write("statuses", map(_statuses, studies))
    sources.write("comparisons", map(_comparisons, studies))
    sources.write("labels", map(_labels, studies))
    sources.write("methods", [_methods()])
    sources.clear_notes()
    write_findings(sources, studies, errors)
    return declared("raw_studies").typed([pd.DataFrame(map(_settings, studies))])


def _given(study: Study, name: str) -> pd.DataFrame:
    return study.tables[name].rows.reset_index(names="row_number").assign(study_id=study.study_id)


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
        "age_groups": settings.age_groups,
        "link_months": settings.link_months,
        "status_set_order": list(study.status_sets),
        "status_sets": settings.status_sets,
        "pool_years": settings.pool_years,
        "horizon": settings.projection.horizon or _last_population_year(study),
        "synthetic": settings.synthetic,
        "publish_sample_counts": settings.publish_sample_counts,
        "is_brief_example": is_brief_example(study.folder),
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


def _labels(study: Study) -> pd.DataFrame:
    return pd.DataFrame(
        {"study_id": study.study_id, "kind": kind, "code": code, "label": label}
        for kind, code, label in language(study.settings.language).labels()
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
        {"study_id": study.study_id, "dimension": key, "label": str(label), "versus": str(versus)}
        for pair in study.settings.compare
        for key, (label, versus) in pair.model_dump(exclude_none=True).items()
    )


def write_findings(sources: FurtherTables, studies: list[Study], errors: list[Note]) -> None:
    """The regions, files and notes that reading the studies has found."""
    places = (study.regions.frame().assign(study_id=study.study_id) for study in studies)
    sources.write("regions", places)
    sources.write("files", (pd.DataFrame(map(asdict, study.files)) for study in studies))
    notes = [*errors, *(note for study in studies for note in study.notes)]
    # A study whose settings are at fault still says which language it is in.
    root, output = paths.studies_folder(), paths.output_folder()
    languages = {error.study_id: language_of(root, output, error.study_id) for error in errors}
    sources.write_notes(notes, languages)
