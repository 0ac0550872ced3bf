"""`worklife export`: a workbook for each study, or every table in PostgreSQL."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from worklife.messages import InputError, Message, language
from worklife.warehouse import paths, reading
from worklife.warehouse.speech import errors_in


def export_workbooks(
    output: Path, studies: list[str], to: Path | None, regions: Sequence[str], years: Sequence[int]
) -> None:
    """Of every study if none is named. If one workbook has no room, none is written."""
    from worklife.export.workbook import require_room_for, write_workbook

    with reading.querying(output) as published:
        every_study = published.execute("select study_id from studies order by all").fetchall()
    studies = studies or [study for (study,) in every_study]
    to = paths.absolute(to or output / "excel")
    is_one_file = to.suffix.lower() == ".xlsx"
    if is_one_file and len(studies) > 1:
        raise InputError(str(to), Message("export.one_study"))
    targets = {study: to if is_one_file else to / f"{study}.xlsx" for study in studies}
    for study, target in targets.items():
        with errors_in(partial(reading.published_language, output, study)):
            require_room_for(target)
    for study, target in targets.items():
        remarks = write_workbook(output, study, target, regions, years)
        words = language(reading.published_language(output, study))
        print("\n  ".join([words("export.wrote", file=target), *remarks]))


def export_to_postgres(output: Path, url: str | None, schema: str | None, has_choice: bool) -> None:
    """`has_choice` is whether options for a workbook were given too."""
    if url is None:
        raise InputError("--schema", Message("postgres.schema_alone"))
    if not url:
        raise InputError("--postgres", Message("postgres.empty_url"))
    if has_choice:
        raise InputError("--postgres", Message("postgres.whole_tables"))
    from worklife.export.postgres import load_postgres

    schema = "worklife" if schema is None else schema
    rows = load_postgres(output, url, schema)
    words = language(reading.published_language(output))
    print(words("postgres.loaded", rows=sum(rows.values()), tables=len(rows), schema=schema))
