"""Telling what Worklife wrote in an output folder from what a user keeps there.

Everything is told by its name and content, so that folders of earlier releases, and those left
by a killed build, need no record of their own. Nothing here writes.
"""

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path

import duckdb

from worklife.checks.stored_result import is_stored_result
from worklife.messages import InputError, Message
from worklife.report import files
from worklife.warehouse import paths

FORMAT = 2
"""Raise it when a working warehouse of the last release can no longer be built over."""
# What a file manager or an office program leaves in any folder that it shows.
_LITTER = re.compile(
    r"\.ds_store|thumbs\.db|desktop\.ini|\.directory|\._.*|\.~lock\..*#|~\$.*|.*:zone\.identifier",
    re.IGNORECASE,
)
_PARSED = "partial_parse.msgpack"
_DIGEST = "[0-9a-f]{32}"
# The folders of work/ that a build clears, and the files that it writes in each.
_CLEARED = {
    "persons": rf"({_DIGEST}|none)\.(parquet|json)",
    "columns": rf"{_DIGEST}(-{_DIGEST})?\.(arrows|json)",
    paths.NEW_RESULTS: (
        r"(old_)?worklife\.duckdb(\.wal.*|\.tmp/.*)?|(old_)?parquet/\w+\.parquet"
        r"|(report/|old_)[a-z0-9_~-]+\.html"
    ),
}


def require_no_strangers(output: Path) -> None:
    """Refuse a folder in which a build would delete or overwrite something of a user's."""
    if (version := format_of(output)) and version > FORMAT:
        raise InputError(str(output), Message("output.later_format", found=version, known=FORMAT))
    try:
        stranger = next(_strangers(output), None)
    except OSError as error:
        raise InputError.of_system(error, output) from None
    if stranger:
        raise not_ours(stranger)


def not_ours(path: Path) -> InputError:
    return InputError(str(path), Message("output.not_ours"))


def format_of(output: Path) -> int | None:
    """None if there is no format.json, or it is someone else's."""
    try:
        stated = json.loads((output / paths.FORMAT).read_text("utf-8"))
        version = stated["format"]
    except (OSError, ValueError, KeyError, TypeError):
        return None
    is_ours = type(version) is int and (version > FORMAT or (version > 0 and len(stated) == 1))
    return version if is_ours else None


def contents_of(database: Path) -> dict[str, bool] | None:
    """Each table, view and macro, and whether a build wrote it. None if it cannot be opened."""
    listed = """
        select
            concat(nullif(schema_name, 'main') || '.', table_name),
            schema_name = 'main' and comment is not null and list_contains(?, table_name)
        from duckdb_tables()
        union all select view_name, false from duckdb_views() where not internal
        union all select function_name, false from duckdb_functions() where not internal
    """
    try:
        with duckdb.connect(database, read_only=True, config=paths.OFFLINE) as connection:
            return dict(connection.execute(listed, [_table_names()]).fetchall())
    except duckdb.Error:
        return None


def _table_names() -> list[str]:
    """Those of earlier releases are among them."""
    return [path.stem for path in (paths.PROJECT / "models" / "marts").rglob("*.sql")]


def is_docs_page(path: Path) -> bool:
    """dbt's page, with this project's manifest in it."""
    return path.is_file() and b'"project_name": "worklife"' in path.read_bytes()


def _strangers(output: Path) -> Iterator[Path]:
    work, stamp = output / "work", output / paths.FORMAT
    is_used = bool(
        format_of(output)
        or (work / paths.LOCK).is_file()
        or (contents_of(output / paths.DATABASE) or {}).get("method_runs")
    )
    # A power cut can leave a new file empty.
    if stamp.exists() and not format_of(output) and (stamp.is_dir() or stamp.stat().st_size):
        yield stamp
    for name in (paths.DATABASE, f"{paths.DATABASE}.wal"):
        if (output / name).is_dir() or ((output / name).exists() and not is_used):
            yield output / name
    if (result := output / paths.VALIDATION_RESULT).exists() and not is_stored_result(result):
        yield result
    names = _table_names()
    for path in _within(output / paths.PARQUET):
        if not (is_used and path.stem in names and _is_duckdbs_parquet(path)):
            yield path
    yield from taken_pages(output, [files.INDEX])
    yield from _strangers_in_work(work, is_used)


def taken_pages(output: Path, pages: list[str]) -> Iterator[Path]:
    """What a user keeps where these pages of the report will go."""
    folder = output / paths.REPORT
    places = [folder] if folder.is_file() else [folder / name for name in pages]
    return (path for path in places if path.exists() and not files.is_page(path))


def _strangers_in_work(work: Path, is_used: bool) -> Iterator[Path]:
    for path in _within(work):
        if path.name in _CLEARED and is_used and path.is_dir():
            for file in filter(Path.is_file, sorted(path.rglob("*"))):
                is_ours = re.fullmatch(_CLEARED[path.name], file.relative_to(path).as_posix())
                if not is_ours and not _LITTER.fullmatch(file.name):
                    yield file
        elif path.name == "target":
            if not (_is_our_target(path) or (is_used and not (path / _PARSED).exists())):
                yield path
        elif path.name == paths.COUNT and path.is_dir():
            continue  # a build leaves it alone, and `worklife count` looks it over
        elif not is_used or path.name in _CLEARED or path == work:
            yield path


def _is_our_target(folder: Path) -> bool:
    """dbt writes the parsed project first, and before the folder is locked and stamped."""
    if not (folder / _PARSED).is_file():
        return folder.is_dir() and not _within(folder)
    with (folder / _PARSED).open("rb") as stream:
        start = stream.read(2000)
    return not start or b"package_name\xa8worklife" in start


def _within(folder: Path) -> list[Path]:
    """A file in the place of the folder is given itself."""
    if not folder.is_dir():
        return [folder] if folder.exists() else []
    return sorted(path for path in folder.iterdir() if not _LITTER.fullmatch(path.name))


def _is_duckdbs_parquet(path: Path) -> bool:
    """The writer's name is near the end, before a few bytes for each column."""
    if path.suffix != ".parquet" or not path.is_file():
        return False
    with path.open("rb") as stream:
        stream.seek(-min(path.stat().st_size, 2000), os.SEEK_END)
        return b"DuckDB" in stream.read()
