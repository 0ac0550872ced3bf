"""Reading a study: everything in its folder but the person files."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from worklife.inputs import labels
from worklife.inputs.deaths_among_moves import settle_deaths
from worklife.inputs.regions import Regions, read_regions
from worklife.inputs.settings import Settings, read_settings
from worklife.inputs.statuses import status_set_of
from worklife.inputs.study_folder import (
    SETTINGS,
    TABLE_NAMES,
    entries,
    is_left_out,
    not_understood,
    other_files,
    table_name,
)
from worklife.inputs.study_language import language_in
from worklife.inputs.tables.downloads import is_same_table, join, read_download
from worklife.inputs.tables.projection_rules import check_scenarios
from worklife.inputs.tables.reader import read_table
from worklife.inputs.tables.reference import read_reference
from worklife.inputs.tables.sheets import Sheet
from worklife.inputs.tables.table import InputTable
from worklife.inputs.tables.table_rules import check_table, close_at, require_one_age_grid
from worklife.messages import (
    About,
    InputError,
    Level,
    Message,
    Note,
    listing,
    raise_any,
    suggestion,
)
from worklife.registry.table import Layout, TableKind, Trait
from worklife.registry.tables import TABLE_KINDS


@dataclass(frozen=True)
class InputFile:
    """One row of `input_files`."""

    study_id: str
    file: str
    kind: str
    checksum: str
    encoding: str | None = None
    rows_read: int | None = None
    rows_left_out: int | None = None


@dataclass
class Study:
    folder: Path
    settings: Settings
    regions: Regions = field(default_factory=Regions)
    tables: dict[str, InputTable] = field(default_factory=dict)
    status_sets: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """In order of preference."""
    files: list[InputFile] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    faulty_settings: set[str] = field(default_factory=set)
    """The keys of `study.yml` for which the defaults stand in."""

    @property
    def has_settings(self) -> bool:
        """Whether the settings that say how to read person files are sound."""
        return not self.faulty_settings & {"survey", "decimal_mark"}

    @property
    def study_id(self) -> str:
        return self.folder.name

    def name_of(self, path: Path) -> str:
        """A file as messages name it: from the study's folder down."""
        return path.relative_to(self.folder.parent).as_posix()

    @contextmanager
    def noting_errors(self) -> Iterator[None]:
        """Keep a fault, in the study's language, and go on: one pass finds those of every file."""
        try:
            yield
        except InputError as error:
            self.errors += error.in_language(self.settings.language).faults
        except OSError as error:
            fault = InputError.of_system(error, self.study_id)
            self.errors.append(fault.in_language(self.settings.language))

    def tell(
        self, level: Level, message: Message, file: str | None = None, about: About | None = None
    ) -> None:
        """`about` narrows the results that the note concerns; without it, it concerns all."""
        self.notes.append(Note(self.study_id, level, message, file, about or About()))


def checksum(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def read_study(folder: Path, output: Path | None = None) -> Study:
    """The study, or its first fault."""
    study = inspect_study(folder, output)
    if study.errors:
        raise study.errors[0]
    return study


def inspect_study(folder: Path, output: Path | None = None) -> Study:
    """Read the settings and tables, keeping their faults. `output` may lie in the folder."""
    study = Study(folder, Settings(language=language_in(folder)))
    study.faulty_settings = set(Settings.model_fields)
    with study.noting_errors():
        study.settings, study.faulty_settings, faults = read_settings(folder)
        raise_any(f"{study.study_id}/study.yml", faults)
    settings = study.settings
    for text in settings.warnings:
        study.tell("warning", Message("study.users_warning", text=text))
    if (projected := settings.projection.pension_age) != settings.pension_age:
        ages = Message("study.two_pension_ages", age=settings.pension_age, projected=projected)
        study.tell("warning", ages, about=About(result="other"))
    study.status_sets = {name: labels.STATUS_SETS[name] for name in settings.status_sets}
    _set_aside(study, output)
    paths = _table_paths(study, output)
    for name in sorted(paths, key=TABLE_NAMES.index):
        with study.noting_errors():
            _add_table(study, name, paths[name])
    study.status_sets.setdefault("activity", labels.STATUS_SETS["activity"])
    if not study.errors:
        with study.noting_errors():
            _check_active_statuses(study)
            for finding in settle_deaths(study.tables, settings):
                study.tell(*finding)
    return study


def _table_paths(study: Study, output: Path | None) -> dict[str, Path]:
    paths: dict[str, Path] = {}
    for path in entries(study.folder, output):
        file = study.name_of(path)
        if path.name.lower() == SETTINGS:
            study.files.append(InputFile(study.study_id, file, "settings", checksum(path)))
        elif (table := table_name(path)) and is_same_table(path, paths.setdefault(table, path)):
            with study.noting_errors():
                raise InputError(file, Message("files.same_table", first=paths[table].name))
    return paths


def _set_aside(study: Study, output: Path | None) -> None:
    """Note the documents and scripts, and refuse whatever else might have been meant as data."""
    left_out = []
    for path in other_files(study.folder, output):
        with study.noting_errors():
            if not is_left_out(path):
                raise not_understood(path, study.name_of(path))
            left_out.append(path.name + "/" * path.is_dir())
    if left_out:
        study.tell("note", Message("files.not_data", names=listing(left_out, 20)))


def _add_table(study: Study, name: str, path: Path) -> None:
    """`path` is the table's first file; downloads may come in several, as one for each sex."""
    paths = [part for part in entries(path.parent) if table_name(part) == name]
    parts = []
    for part_path in paths:
        with study.noting_errors():
            parts.append(_read_table_file(study, name, part_path))
    if len(parts) > 1:
        study.tables[name] = join(parts)


def _read_table_file(study: Study, name: str, path: Path) -> InputTable:
    file = study.name_of(path)
    sheet = read_download(name, path, file, study.settings)
    kind = TABLE_KINDS[name]
    about = _results_of(kind)
    if kind.layout is Layout.REGIONS:
        table, study.regions = read_regions(sheet, file)
    elif kind.layout is Layout.PRINTED_FIGURES:
        table = study.tables[name] = read_reference(name, sheet, file, study.settings.decimal_mark)
    else:
        table = _typed_table(study, name, sheet, file)
        study.tables[name] = table
        if Trait.DIFFERS_BY_SEX in kind.traits and "sex" not in table.rows:
            study.tell("warning", Message("tables.not_by_sex", file=path.name), file, about)
        is_split_first = name == "participation" and study.settings.split_open_group
        if (
            Trait.ENDS_WITH_WORKING_LIFE in kind.traits
            and study.settings.closing_age
            and not is_split_first
        ):
            close_at(table, study.settings.closing_age)
        if name == "transition_counts" and study.settings.pool_years > 1:
            require_one_age_grid(table)
        is_judged = "active_statuses" not in study.faulty_settings
        if is_judged and (status_set := status_set_of(table, study.settings)):
            table.rows["status_set"] = status_set[0]
            study.status_sets.setdefault(*status_set)
    for note in (*sheet.notes, *table.notes):
        if not (sheet.is_relabelled and note.code == "tables.read_across"):
            study.tell("note", note, file, about)
    read = len(sheet.cells) + sheet.rows_skipped
    origins = table.origins
    used = len(table.rows) if origins is None else origins["row"][table.rows.index].nunique()
    study.files.append(
        InputFile(study.study_id, file, name, checksum(path), sheet.encoding, read, read - used)
    )
    return table


def _results_of(kind: TableKind) -> About:
    """The results that a note on a table of this kind concerns."""
    if kind.layout is Layout.PRINTED_FIGURES:
        return About(result="other")
    return About(result="projection") if Trait.IS_FOR_PROJECTIONS in kind.traits else About()


def _typed_table(study: Study, name: str, sheet: Sheet, file: str) -> InputTable:
    table, resolve = InputTable(name, file, sheet.cells), study.regions.resolve
    for place in sheet.places:
        study.regions.adopt(*place)
    with table.gathering():
        read_table(table, sheet, study.settings.decimal_mark)
        if "region" in table.rows:
            table.rows["region"] = table.read_labels("region", resolve)
        if "to_region" in table.rows:
            table.rows["to_region"] = table.read_labels(
                "to_region", lambda code: code and resolve(code)
            )
        table.drop_unplaced()
        if "projection" not in study.faulty_settings:
            check_scenarios(table, study.settings)
        check_table(table)
    return table


def _check_active_statuses(study: Study) -> None:
    """A misspelt name would make its status inactive without a word."""
    used = {status for statuses in study.status_sets.values() for status in statuses} - {"inactive"}
    for status in study.settings.active_statuses:
        if labels.status(status) not in used:
            raise InputError(
                f"{study.study_id}/study.yml",
                Message(
                    "settings.unknown_active_status",
                    status=status,
                    suggestion=suggestion(status, sorted(used)),
                ),
            )
