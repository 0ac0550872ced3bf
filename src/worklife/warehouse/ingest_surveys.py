"""The raw layer of surveys: person rows as a view of Parquet files, and a version for each period.

A version is a digest of all that a period's counts depend on. The materialization `by_period`
counts again only where it has changed.
"""

import glob
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa

from worklife.inputs.first_ages import check_first_ages
from worklife.inputs.microdata.codebook import Codebook, quarter_named
from worklife.inputs.microdata.column_cache import digest_of, digest_of_code
from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.microdata.person_store import PersonStore, StoredPersons, write_rows
from worklife.inputs.study import Study, inspect_study
from worklife.inputs.study_folder import find_studies, microdata_in
from worklife.messages import Note
from worklife.warehouse import paths
from worklife.warehouse.declarations import declared
from worklife.warehouse.ingest import errors_into, errors_of, write_findings
from worklife.warehouse.tables import FurtherTables


def load_surveys(dbt: Any, session: Any) -> pa.Table:
    output = paths.output_folder()
    folders = filter(microdata_in, find_studies(paths.studies_folder(), output))
    inspected = (inspect_study(folder, output) for folder in folders)
    return write_surveys(dbt, session, inspected, paths.work_folder())


def write_surveys(dbt: Any, session: Any, inspected: Iterable[Study], work: Path) -> pa.Table:
    """A row for each study with microdata, and beside it the source `raw_surveys`."""
    notes: list[Note] = []
    studies, surveys, subgroups, files = [], [], [], []
    versions: list[dict[str, Any]] = []
    store = PersonStore(work)
    for given in inspected:
        if not microdata_in(given.folder):
            continue
        study = replace(given, files=[], notes=[], errors=[])  # the tables' are already loaded
        with errors_into(notes, study.study_id):
            with study.noting_errors():
                microdata = Microdata(study)
                parts = microdata.stored(store)
                check_first_ages(study, has_persons=bool(parts))  # before the long work of linking
            notes += errors_of(study)
            if not study.errors and microdata.codebook:
                studies.append(study)
                surveys.append(_survey(microdata.codebook))
                met = {pair for part in parts for pair in part.findings.subgroups}
                subgroups += [
                    {"study_id": study.study_id, "code": code, "subgroup": subgroup}
                    for code, subgroup in sorted(met)
                ]
                versions += _versions(microdata.codebook, parts)
                files += [part.path for part in parts]
    if not notes:
        store.forget_the_rest()
    if not files:
        files = [store.folder / "none.parquet"]
        write_rows(files[0], [])
    sources = FurtherTables(dbt, session)
    sources.view_parquet("persons", [_pattern(path) for path in files])
    sources.write("subgroups", [pd.DataFrame(subgroups)])
    sources.write("versions", [pd.DataFrame(versions)])
    write_findings(sources, studies, notes)
    return declared("raw_surveys").typed([pd.DataFrame(surveys)])


def _pattern(path: Path) -> str:
    return glob.escape(path.as_posix())


def _versions(codebook: Codebook, parts: list[StoredPersons]) -> Iterator[dict[str, Any]]:
    """For each period by itself (`link_months` 0), and with each later one that it links to."""
    study, patterns = codebook.study, {part.path.stem: _pattern(part.path) for part in parts}
    sql = (paths.PROJECT / folder for folder in ("macros", "models/staging", "models/panel"))
    shared = digest_of_code(*sql), study.settings.age_groups, study.settings.attrition == "rake"
    by_period: dict[int, dict[str, int]] = defaultdict(dict)
    for part in parts:
        for period, rows in part.findings.rows_by_period.items():
            by_period[period][part.path.stem] = rows
    for period, rows_by_file in by_period.items():
        for months in (0, *study.settings.link_months):
            later = by_period.get(period + months, {})
            yield {
                "study_id": study.study_id,
                "period": period,
                "link_months": months,
                "version": digest_of(shared, rows_by_file, later),
                "rows_read": sum(rows_by_file.values()),
                "files": [patterns[name] for name in rows_by_file | later],
                "is_resampled": codebook.is_resampled,
            }


def _survey(codebook: Codebook) -> dict[str, Any]:
    layout, settings = codebook.layout, codebook.study.settings
    return {
        "study_id": codebook.study.study_id,
        "is_prorated": codebook.is_census if settings.prorate is None else settings.prorate,
        "is_register": False,
        "attrition": settings.attrition,
        "name": layout.name,
        "months_between_visits": layout.visit and layout.visit.months_apart,
        "last_visit": layout.visit and layout.visit.last,
        "identifier_breaks": [quarter_named(name).period for name in layout.identifier_breaks],
    }
