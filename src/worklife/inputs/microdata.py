"""A study's `microdata/` folder: which files hold persons, and their rows."""

from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path

import pandas as pd
import pyarrow as pa

from worklife.inputs.archives import members
from worklife.inputs.codebook import Codebook
from worklife.inputs.column_cache import ColumnCache
from worklife.inputs.coverage import Coverage
from worklife.inputs.fixed_width import read_dictionary
from worklife.inputs.layout import Layout
from worklife.inputs.person_files import DOCUMENT_SUFFIXES, FORMATS, DataFile, unpack
from worklife.inputs.persons import Block
from worklife.inputs.settings import BUILT_IN_LAYOUTS, built_in_layout
from worklife.inputs.study import MICRODATA, InputFile, Study, checksum, is_data
from worklife.messages import InputError, listing

# A file belongs to a survey if it has this share of the layout's core columns.
KINSHIP = 1 / 3


def _found(layout: Layout, source: DataFile, columns: list[str]) -> list[str]:
    return [name for name in columns if set(layout.names_of(name)) & set(source.names)]


def _person_columns(layout: Layout) -> list[str]:
    variables = (layout.sex, layout.age, layout.status)
    return layout.person_columns or [v.column or v.columns[0] for v in variables]


def _fits(file: str, patterns: list[str]) -> bool:
    return any(fnmatchcase(file.lower(), pattern.lower()) for pattern in patterns)


def _is_ignored(layout: Layout, source: DataFile) -> bool:
    # A dictionary has the survey's variables down a column, and not across its header.
    core = [set(layout.names_of(name)) for name in layout.core_columns]
    listed = max((sum(bool(names & words) for names in core) for words in source.listed), default=0)
    is_dictionary = listed >= max(2, KINSHIP * len(core))
    return is_dictionary or _fits(source.file, [*layout.ignore_files, *layout.position_files])


def _with_positions(layout: Layout, study: Study, paths: list[Path]) -> Layout:
    """The layout with the positions in the study's dictionaries, so that no file needs another."""
    found = []
    for path in paths if layout.position_files else []:
        with members(path, study.name_of(path)) as files:
            found += [read_dictionary(f) for f in files if _fits(f.file, layout.position_files)]
    return layout.model_copy(update={"fixed_width": [*layout.fixed_width, *filter(None, found)]})


def _is_of_survey(layout: Layout, source: DataFile) -> bool:
    if not source.is_table or _is_ignored(layout, source):
        return False
    source.place_columns(layout)
    if layout.recognised_by and not _found(layout, source, layout.recognised_by):
        return False
    core = layout.core_columns
    return len(_found(layout, source, core)) >= KINSHIP * len(core)


def _holds_persons(layout: Layout, source: DataFile) -> bool:
    return _is_of_survey(layout, source) and bool(_found(layout, source, _person_columns(layout)))


class Microdata:
    """The person files of one study. Reading them adds to the study's files, notes and regions."""

    def __init__(self, study: Study, cache: ColumnCache | None = None) -> None:
        self.study, self.cache = study, cache
        self.paths = [
            path
            for folder in study.folder.iterdir()
            if folder.name.lower() == MICRODATA
            for path in _files_below(folder)
        ]
        self.codebook = Codebook(study, self._layout()) if self.paths else None

    def _layout(self) -> Layout:
        if self.study.settings.survey:
            return _with_positions(self.study.settings.survey, self.study, self.paths)
        layouts = [built_in_layout(name) for name in BUILT_IN_LAYOUTS]
        for path in self.paths:
            with unpack(path, self.study.name_of(path)) as sources:
                for source in sources:
                    if any(_is_ignored(layout, source) for layout in layouts):
                        continue
                    for layout in layouts:
                        placed = partial(_with_positions, layout, self.study, self.paths)
                        if _is_of_survey(placed() if source.lacks_positions else layout, source):
                            text = f"The survey was recognised as {layout.name} from its columns."
                            self.study.tell("note", "survey", text, source.file)
                            return placed()
        raise InputError(
            self.study.name_of(self.paths[0]),
            f"no {FORMATS} file here has the columns of {' or '.join(BUILT_IN_LAYOUTS)}",
            "Describe the columns under `survey` in study.yml (docs/surveys.md).",
        )

    def rows(self) -> Iterator[pa.Table]:
        """Blocks of person rows. At the end the last fault is raised; `errors` has the rest."""
        if (codebook := self.codebook) is None:
            return
        layout, coverage = codebook.layout, Coverage(self.study, codebook.layout)
        earlier = len(self.study.errors)
        for path in self.paths:
            with self.study.noting_errors(), unpack(path, self.study.name_of(path)) as sources:
                digest = checksum(path)
                people = [source for source in sources if _holds_persons(layout, source)]
                self._set_aside(
                    layout, path, [s for s in sources if s not in people], digest, bool(people)
                )
                for source in people:
                    identity = [digest, source.file.removeprefix(self.study.name_of(path))]
                    identity += [source.suffix, repr(layout.fixed_width)]
                    yield from self._read(source, identity, codebook, coverage)
        if len(self.study.errors) > earlier:
            raise self.study.errors.pop()
        if not any(file.kind == "persons" for file in self.study.files):
            raise InputError(
                self.study.name_of(self.paths[0]),
                "this is not the person file, and the study has none",
                f"Add {layout.person_file}, which has the columns "
                f"{listing(_person_columns(layout))}.",
            )
        self._review(layout, coverage)

    def _set_aside(
        self, layout: Layout, path: Path, others: list[DataFile], digest: str, has_people: bool
    ) -> None:
        """Note the files that hold no persons; refuse a download in which nothing is understood."""
        if not others and not has_people:
            raise InputError(self.study.name_of(path), "the zip is empty", "Download it again.")
        expected = [
            source
            for source in others
            if source.suffix in DOCUMENT_SUFFIXES
            or _is_ignored(layout, source)
            or _is_of_survey(layout, source)
        ]
        strange = [source for source in others if source not in expected]
        if strange and not has_people:
            raise self._not_understood(layout, strange[0])
        self.study.files += [
            InputFile(self.study.study_id, source.file, "not_used", digest) for source in others
        ]
        file = self.study.name_of(path)
        if expected:
            self.study.tell(
                "note", "files", f"Not person files, left out: {_names(expected)}.", file
            )
        if strange:
            self.study.tell(
                "warning", "files", f"Not understood, left out: {_names(strange)}.", file
            )

    def _not_understood(self, layout: Layout, source: DataFile) -> InputError:
        if not source.is_table:
            remedy = f"Give person files as {FORMATS}, zipped or not; move others away."
            return source.fault or InputError(source.file, "this format is not read", remedy)
        if source.lacks_positions:
            return source.positions_wanted(layout)
        found = _found(layout, source, layout.core_columns)
        missing = [name for name in layout.core_columns if name not in found]
        return InputError(
            source.file,
            f"the file lacks the columns {listing(missing)} of the layout ({layout.name})",
            "Check `survey` in study.yml, or move the file away.",
        )

    def _read(
        self, source: DataFile, identity: list[str], codebook: Codebook, coverage: Coverage
    ) -> Iterator[pa.Table]:
        layout = codebook.layout
        found = _found(layout, source, codebook.columns)
        for name in codebook.columns:
            if name not in found and layout.default_of(name) is None:
                aliases = layout.aliases.get(name, [name])
                raise InputError(
                    source.file,
                    f"the column is missing (looked for {listing(aliases)})",
                    f"Use the whole person file, or correct `survey` in study.yml ({layout.name}).",
                    column=name,
                )
        design = [name for name in (layout.design.stratum, layout.design.cluster) if name]
        wanted = [*codebook.columns, *design, *(layout.region.columns if layout.region else [])]
        names = {alias for name in wanted for alias in layout.names_of(name)} & set(source.names)

        rows_read, periods, covered = 0, set(), []
        batches = (
            self.cache.batches(source, identity, sorted(names))
            if self.cache
            else source.batches(sorted(names))
        )
        for columns in batches:
            block = Block(source, columns, source.first_row + rows_read, codebook)
            rows_read += block.size
            periods |= block.periods
            covered.append(block.coverage())
            yield block.rows
        if not rows_read:
            raise InputError(source.file, "the file has a header and no rows", "Download it again.")
        if not periods:
            self.study.tell("warning", "files", "No row is in the survey's universe.", source.file)
        encoding = (self.cache and self.cache.encodings.get(source.file)) or source.encoding
        coverage.add(source.file, periods, pd.concat(covered))
        self.study.files.append(
            InputFile(self.study.study_id, source.file, "persons", identity[0], encoding, rows_read)
        )

    def _review(self, layout: Layout, coverage: Coverage) -> None:
        study = self.study
        for name in study.settings.status_sets:
            if name in layout.warnings:
                study.tell("warning", "statuses", layout.warnings[name])
        if layout.weight is None:
            study.tell("note", "survey", "The mapping has no `weight`: each row is one person.")
        if len(coverage.parts) > 1 and layout.person_key:
            months = next(iter(coverage.parts)).months
            for link in study.settings.link_months:
                if link % months:
                    problem = f"no interviews are {link} months apart in periods of {months} months"
                    remedy = f"Set `link_months` to multiples of {months}."
                    if "link_months" in study.settings.model_fields_set:
                        raise InputError(f"{study.study_id}/study.yml", problem, remedy)
                    study.tell("warning", "links", f"Nobody is linked: {problem}. {remedy}")


def _files_below(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if is_data(path.name):
            yield from _files_below(path) if path.is_dir() else [path]


def _names(sources: list[DataFile]) -> str:
    return listing(source.file.rpartition("/")[2] for source in sources)
