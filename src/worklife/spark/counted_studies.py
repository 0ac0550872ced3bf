"""The counts of `worklife count` as ordinary studies, with what is known of their quality."""

import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import duckdb
import pandas as pd
import pyarrow.parquet as pq
import yaml

from worklife.inputs.study import Study, inspect_study
from worklife.inputs.study_folder import MICRODATA
from worklife.messages import Message, Note, language, raise_any
from worklife.methods.plausibility.review import findings
from worklife.warehouse.steps import studies_in

# A table may not skip an age, so the cells in which nobody was seen are written as zeros.
TRANSITION_COUNTS = """
    select
        region, subgroup, year, sex, age_start, cells.age_end, link_months, from_status, to_status,
        coalesce(sum(moves.weighted), 0) as count,
        coalesce(sum(moves.persons), 0)::bigint as sample_size
    from method_inputs.pooled_moves as cells
    left join panel.survey_moves as moves using (
        study_id, region, subgroup, year, sex, age_start, link_months, status_set,
        from_status, to_status
    )
    where study_id = ? and status_set = ?
    group by all order by all
"""
PARTICIPATION = """
    with people as (from panel.survey_population where study_id = ? and quarter is null)
    select
        region, subgroup, year, sex, age_start, ages.age_end,
        coalesce(sum(people.population) filter (where labour_status != 'inactive'), 0) as active,
        active + coalesce(sum(people.population) filter (where labour_status = 'inactive'), 0)
            as population
    from (select distinct study_id, region, subgroup, year, sex from people)
    inner join staging.stg_age_groups as ages using (study_id)
    left join people using (region, subgroup, year, sex, age_start)
    group by region, subgroup, year, sex, age_start, ages.age_end order by all
"""
REGIONS = "select region, name, parent from staging.stg_regions where study_id = ? order by all"
NOTES = """
    from raw.notes where model = 'raw_surveys' and code not like 'intervals.%'
    union all by name from notes.survey_notes
    union all by name from notes.period_notes
    union all by name from notes.thin_sample_notes
"""
SURVEY_FIGURES = "from notes.reviewed_surveys where study_id = ?"
PARTIAL_BASE_YEAR = """
    with years as (from panel.survey_years where study_id = $study)
    select year from years
    where is_partial and year = coalesce($year, (select max(year) from years))
"""


def write(db: duckdb.DuckDBPyConnection, studies: list[Study], to: Path, work: Path) -> list[str]:
    """Fill the folder `to`, whole or not at all, and return the warnings."""
    told = [Note.from_row(row) for row in db.sql(NOTES).to_arrow_table().to_pylist()]
    told += [note for study in studies for note in _warnings(db, study)]
    told.sort(key=lambda note: (note.study_id, note.level, note.topic, note.note))
    words = {study.study_id: language(study.settings.language) for study in studies}
    warnings = {
        study.study_id: [
            words[study.study_id].summary(note.message)
            for note in told
            if note.level == "warning" and note.study_id == study.study_id
        ]
        for study in studies
    }
    notes = pd.DataFrame(
        [(note.study_id, note.level, note.topic, note.note, note.message.code) for note in told],
        columns=["study_id", "level", "topic", "note", "code"],
    )
    notes["message"] = [words[note.study_id].say(note.message) for note in told]
    to.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=to.parent, prefix=".counts") as scratch:
        draft = Path(scratch, "counts")
        for study in studies:
            # A table of counts holds one status set.
            for status_set in study.settings.status_sets:
                folder = draft / "studies" / f"{study.study_id}_{status_set}"
                folder.mkdir(parents=True)
                _write_study(db, study, status_set, warnings[study.study_id], folder)
                raise_any(folder.name, inspect_study(folder, work).errors)
        notes.to_csv(draft / "notes.csv", index=False)
        quality = db.sql("from main.link_quality order by all").df()
        quality.to_csv(draft / "link_quality.csv", index=False)
        if to.exists():
            to.rmdir()
        draft.rename(to)
    return [f"{name}: {text}" for name, texts in warnings.items() for text in texts]


def _warnings(db: duckdb.DuckDBPyConnection, study: Study) -> Iterator[Note]:
    """What a build can tell from person rows, but not from their counts."""
    [context] = (
        known
        for known in studies_in(db.table("method_inputs.study_context"))
        if known.study_id == study.study_id
    )
    figures = db.execute(SURVEY_FIGURES, [study.study_id]).df()
    yield from (note for _, note in findings(context, figures))
    values = {"study": study.study_id, "year": study.settings.projection.base_year}
    if "population" in study.tables and (base := db.execute(PARTIAL_BASE_YEAR, values).fetchall()):
        yield Note(
            study.study_id, "warning", Message("projection.partial_base_year", year=base[0][0])
        )


def _write_study(
    db: duckdb.DuckDBPyConnection, study: Study, status_set: str, warnings: list[str], folder: Path
) -> None:
    for input_file in study.files:
        if input_file.kind != "settings":
            shutil.copyfile(
                study.folder.parent / input_file.file, folder / Path(input_file.file).name
            )
    settings = study.settings.model_dump(mode="json", exclude_unset=True, exclude={"survey"})
    projection = settings.get("projection", {})
    for assumptions in (projection, *projection.get("scenarios", {}).values()):
        if assumptions.get("rates") == MICRODATA:
            assumptions["rates"] = "transition_counts"
    settings |= {"status_sets": [status_set], "warnings": [*study.settings.warnings, *warnings]}
    text = yaml.safe_dump(settings, allow_unicode=True, sort_keys=False)
    (folder / "study.yml").write_text(text, "utf-8")
    queries = {
        "participation": (PARTICIPATION,),
        "transition_counts": (TRANSITION_COUNTS, status_set),
    }
    if not study.regions.is_listed:
        queries["regions"] = (REGIONS,)
    for name, (query, *values) in queries.items():
        rows = db.sql(query, params=[study.study_id, *values]).to_arrow_table()
        if rows.num_rows:  # the notes say why nobody was kept or linked
            with (folder / f"{name}.parquet").open("wb") as stream:
                pq.write_table(rows, stream)
