"""Telling which files of a download hold a survey's persons."""

from fnmatch import fnmatchcase
from pathlib import PurePosixPath

from worklife.inputs.layout import Layout
from worklife.inputs.microdata.person_files import DataFile
from worklife.inputs.study_folder import SETTINGS, TABLE_NAMES
from worklife.messages import InputError, Message

# A file belongs to a survey if it has this share of the layout's core columns.
KINSHIP = 1 / 3


def found_columns(layout: Layout, source: DataFile, columns: list[str]) -> list[str]:
    return [name for name in columns if set(layout.names_of(name)) & set(source.names)]


def person_columns(layout: Layout) -> list[str]:
    variables = (layout.sex, layout.age, layout.status)
    return layout.person_columns or [
        variable.column or variable.columns[0] for variable in variables
    ]


def fits(file: str, patterns: list[str]) -> bool:
    return any(fnmatchcase(file.lower(), pattern.lower()) for pattern in patterns)


def is_ignored(layout: Layout, source: DataFile) -> bool:
    # A dictionary has the survey's variables down a column, and not across its header.
    core = [set(layout.names_of(name)) for name in layout.core_columns]
    listed = max((sum(bool(names & words) for names in core) for words in source.listed), default=0)
    is_dictionary = listed >= max(2, KINSHIP * len(core))
    return is_dictionary or fits(source.file, [*layout.ignore_files, *layout.position_files])


def is_of_survey(layout: Layout, source: DataFile) -> bool:
    if not source.is_table or is_ignored(layout, source):
        return False
    source.place_columns(layout)
    if layout.recognised_by and not found_columns(layout, source, layout.recognised_by):
        return False
    core = layout.core_columns
    return len(found_columns(layout, source, core)) >= KINSHIP * len(core)


def holds_persons(layout: Layout, source: DataFile) -> bool:
    return is_of_survey(layout, source) and bool(
        found_columns(layout, source, person_columns(layout))
    )


def misplaced_file(source: DataFile) -> InputError | None:
    """The error for a file that holds no persons, if it has the name of a study's own file."""
    path = PurePosixPath(source.member.file.lower())
    if path.name != SETTINGS and path.stem not in TABLE_NAMES:
        return None
    return InputError(source.file, Message("files.misplaced"))
