"""`worklife docs`: dbt's catalogue of the tables, and Data Docs of the checks."""

import shutil
from pathlib import Path

from worklife import api
from worklife.checks.data_docs import data_docs, is_data_docs
from worklife.checks.stored_result import StoredResult, read_stored_result
from worklife.checks.verdict import Check
from worklife.messages import ExitCode, Message, language
from worklife.warehouse import ownership, paths, reading
from worklife.warehouse.validation import input_files_in


def write_docs(output: Path) -> str:
    """Write the pages, and return what to tell the user."""
    stored = read_stored_result(output / paths.VALIDATION_RESULT)
    # A first build that failed a check has published nothing, but has its checks to show.
    has_results = (output / paths.DATABASE).is_file()
    if not stored:
        paths.published_database(output)
    words = language(reading.published_language(output))
    catalogue, checks_page = output / paths.DOCS, output / paths.DATA_DOCS
    for page, is_ours in ((catalogue, ownership.is_docs_page), (checks_page, is_data_docs)):
        if page.exists() and not is_ours(page):
            raise api.BuildError(words.say(ownership.not_ours(page).message), ExitCode.OUTPUT)

    told = []
    if has_results:
        api.run_dbt(["docs"], paths.studies_folder(), output, None)
        shutil.copyfile(paths.dbt_target(output) / "static_index.html", catalogue)
        told.append(Message("docs.wrote_catalogue", path=catalogue))
    is_published = bool(stored and has_results and _is_of_published(stored, output))
    standing = _standing(stored, is_published)
    # Without a result, a page of an earlier one is replaced by a page that says so.
    if stored or checks_page.exists():
        checks_page.write_text(data_docs(stored, standing, is_published), "utf-8")
    if stored:
        told.append(Message("docs.wrote_data_docs", path=checks_page))
    return "\n".join(map(words.say, [*told, standing]))


def _is_of_published(stored: StoredResult, output: Path) -> bool:
    with reading.connect(output) as published:
        rows = published.table("checks").to_arrow_table().to_pylist()
        files = input_files_in(published.table("input_files"))
    return stored.is_of((Check(**row) for row in rows), files)


def _standing(stored: StoredResult | None, is_published: bool) -> Message:
    if not stored:
        return Message("docs.no_stored_result", file=paths.VALIDATION_RESULT)
    if is_published:
        return Message("docs.of_published")
    if stored.is_success:
        return Message("docs.of_other_build")
    return Message("docs.of_failed_build")
