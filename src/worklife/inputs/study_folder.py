"""Which folders are studies, and what each file in one is by its name."""

import logging
from pathlib import Path

from worklife.inputs.file_kinds import PAGE_SUFFIXES, format_not_read, is_data, is_documentation
from worklife.inputs.tables.downloads import downloaded_table
from worklife.inputs.tables.sheets import TABLE_SUFFIXES
from worklife.messages import InputError, Message, listing, nearest
from worklife.registry.table import Layout
from worklife.registry.tables import TABLE_KINDS

SETTINGS, MICRODATA = "study.yml", "microdata"
TABLE_NAMES = tuple(TABLE_KINDS)
_TABLES_BY_AGE = [name for name, kind in TABLE_KINDS.items() if kind.layout is Layout.BY_AGE]
_MARK_OF_RESULTS, _MARK_OF_PYTHON, _DATABASE = "format.json", "pyvenv.cfg", "worklife.duckdb"
# What a build leaves in a study's own folder, if that is given as the output.
_RESULTS = (_MARK_OF_RESULTS, "work", "parquet", "report", _DATABASE)
_log = logging.getLogger(__name__)


def find_studies(root: Path, output: Path | None = None) -> list[Path]:
    """The study folders in `root`, or `root` itself if it is one."""
    if not root.is_dir():
        raise InputError(str(root), Message("folder.not_found"))
    if _is_study(root):
        return [root]
    candidates = [path for path in entries(root, output) if not _is_beside_studies(path)]
    if strays := [path for path in candidates if not path.is_dir()]:
        raise InputError(str(strays[0]), Message("folder.file_in_no_study"))
    if not candidates and (hidden := _hidden_studies(root)):
        raise InputError(str(root), Message("folder.only_hidden_studies", names=listing(hidden)))
    if not candidates:
        raise InputError(str(root), Message("folder.no_study"))
    return candidates


def say_what_is_passed_over(root: Path, output: Path | None = None) -> None:
    """What lies beside the studies belongs to none of them, so it is logged and not noted."""
    if not root.is_dir() or _is_study(root):
        return
    if names := [path.name for path in entries(root, output) if _is_beside_studies(path)]:
        _log.warning(Message("folder.not_studies", names=listing(names)))
    if hidden := _hidden_studies(root):
        _log.warning(Message("folder.hidden_studies", names=listing(hidden)))


def _hidden_studies(root: Path) -> list[str]:
    return [path.name for path in sorted(root.iterdir()) if _is_hidden(path) and has_settings(path)]


def entries(folder: Path, output: Path | None = None) -> list[Path]:
    """What a folder holds, without litter, results and Python environments. A study is kept."""

    def is_passed_over(path: Path) -> bool:
        if not is_data(path.name):
            return _is_hidden(path) or not has_settings(path)
        is_marked = any((path / mark).exists() for mark in (_MARK_OF_RESULTS, _MARK_OF_PYTHON))
        holds_output = output is not None and output.is_relative_to(path)
        if not (is_marked or holds_output) or any(map(has_settings, [path, *_listed(path)])):
            return False
        # Beside published results, a file with a table's name is one that was saved from them.
        return (path / _DATABASE).exists() or not _is_study(path)

    return sorted(path for path in folder.iterdir() if not is_passed_over(path))


def _is_hidden(path: Path) -> bool:
    return path.name.startswith(".")


def _listed(folder: Path) -> list[Path]:
    """Nothing for a file, or for a folder that is the system's and may not be opened."""
    try:
        return list(folder.iterdir())
    except OSError:
        return []


def has_settings(folder: Path) -> bool:
    return any(path.name.lower() == SETTINGS for path in _listed(folder))


def _is_study(folder: Path) -> bool:
    return has_settings(folder) or any(map(_is_table_or_microdata, _listed(folder)))


def _is_table_or_microdata(path: Path) -> bool:
    if path.is_dir():
        return path.name.lower() == MICRODATA and not _is_study(path)
    is_named_as_table = path.stem.lower() in TABLE_NAMES and not is_documentation(path)
    return is_data(path.name) and (is_named_as_table or table_name(path) is not None)


def _is_beside_studies(path: Path) -> bool:
    """An empty folder is a study that has no files yet."""
    is_empty = path.is_dir() and not entries(path)
    return not is_empty and not _is_study(path) and is_left_out(path)


def microdata_in(folder: Path) -> list[Path]:
    return [path for path in folder.iterdir() if path.name.lower() == MICRODATA]


def table_name(path: Path) -> str | None:
    if not path.is_file() or path.suffix.lower() not in TABLE_SUFFIXES:
        return None
    stem = path.stem.lower().removesuffix(".csv")
    return stem if stem in TABLE_NAMES else downloaded_table(path)


def other_files(folder: Path, output: Path | None = None) -> list[Path]:
    """All in a study's folder but its settings, its tables and microdata/."""
    return [
        path
        for path in entries(folder, output)
        if path.name.lower() != (MICRODATA if path.is_dir() else SETTINGS) and not table_name(path)
    ]


def files_not_understood(folder: Path) -> list[Path]:
    return [path for path in other_files(folder) if not is_left_out(path)]


def is_left_out(path: Path) -> bool:
    """Whether one of a study's other files can be left out with no more than a note."""
    if has_settings(path):
        return False
    if path.name in _RESULTS and (path.parent / _MARK_OF_RESULTS).is_file():
        return True
    stem, suffix = path.name.lower().partition(".")[0], path.suffix.lower()
    if suffix == ".txt" and nearest(stem, ("study", *TABLE_NAMES), cutoff=0.8):
        return False
    if suffix in PAGE_SUFFIXES and path.stem.lower() in _TABLES_BY_AGE:
        # It is the table's source if the table is there too, and otherwise was meant as the table.
        return stem in map(table_name, path.parent.iterdir())
    return is_documentation(path)


def not_understood(path: Path, file: str) -> InputError:
    """Why one of a study's other files cannot be left out."""
    stem, suffix = path.name.lower().partition(".")[0], path.suffix.lower()
    if has_settings(path):
        return InputError(file, Message("folder.study_in_study"))
    if path.is_file() and path.stem.lower() in TABLE_NAMES:
        return format_not_read(file, suffix, Message("files.save_as_table", table=stem))
    if path.is_dir():
        names, advice = {MICRODATA: MICRODATA + "/"}, Message("files.where_files_go")
    else:
        names = {
            name: name + (suffix if suffix in TABLE_SUFFIXES else ".csv") for name in TABLE_NAMES
        }
        names |= {"study": SETTINGS, MICRODATA: MICRODATA + "/"}
        advice = Message("files.names_of_tables", tables=TABLE_NAMES)
    if guess := nearest(stem, names):
        advice = Message("phrase.did_you_mean", guess=names[guess])
    return InputError(file, Message("files.unknown_name", advice=advice))
