"""A study's `microdata/` folder: its survey, and what its files say together."""

import logging
import os
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa

from worklife.inputs.file_kinds import is_data, is_documentation
from worklife.inputs.layout import Layout, as_message
from worklife.inputs.microdata.archives import members
from worklife.inputs.microdata.codebook import Codebook
from worklife.inputs.microdata.coverage import Coverage
from worklife.inputs.microdata.fixed_width import read_dictionary
from worklife.inputs.microdata.person_download import Download, Findings
from worklife.inputs.microdata.person_files import FORMATS, unpack
from worklife.inputs.microdata.person_kinds import (
    fits,
    is_ignored,
    is_of_survey,
    misplaced_file,
    person_columns,
)
from worklife.inputs.microdata.person_store import PersonStore, StoredPersons
from worklife.inputs.microdata.region_notes import tell_of_regions
from worklife.inputs.settings import BUILT_IN_LAYOUTS, built_in_layout
from worklife.inputs.study import Study, checksum
from worklife.inputs.study_folder import microdata_in
from worklife.messages import About, InputError, Message, listing

# Each holds a block of rows, and Python's share of the work does not divide further.
MOST_FILES_AT_ONCE = 4
_log = logging.getLogger(__name__)


def _with_positions(layout: Layout, study: Study, paths: list[Path]) -> Layout:
    """The layout with the positions in the study's dictionaries, so that no file needs another."""
    dictionaries = []
    for path in paths if layout.position_files else []:
        with members(path, study.name_of(path)) as files:
            dictionaries += [
                read_dictionary(member)
                for member in files
                if fits(member.file, layout.position_files)
            ]
    return layout.model_copy(
        update={"fixed_width": [*layout.fixed_width, *filter(None, dictionaries)]}
    )


class Microdata:
    """The person files of one study. Reading them adds to the study's files, notes and regions."""

    def __init__(self, study: Study, among: Path | None = None) -> None:
        """`among` is a file or folder to look at in place of microdata/."""
        self.study, self.rows_without_cluster = study, 0
        self.rows_by_region: Counter[str] = Counter()
        self.subgroups_met: set[str] = set()
        folders = microdata_in(study.folder)
        self.paths = [path for top in ([among] if among else folders) for path in _files_below(top)]
        self.codebook = None
        if not all(map(is_documentation, self.paths)):
            self.codebook = Codebook(study, self._layout())
        elif self.paths:
            names = listing(path.name for path in self.paths)
            study.tell("note", Message("files.only_documents", names=names))

    def _layout(self) -> Layout:
        if self.study.settings.survey:
            return _with_positions(self.study.settings.survey, self.study, self.paths)
        layouts = [built_in_layout(name) for name in BUILT_IN_LAYOUTS]
        strange, unread = [], []
        for path in self.paths:
            with unpack(path, self.study.name_of(path)) as sources:
                for source in sources:
                    if source.is_document or any(is_ignored(known, source) for known in layouts):
                        continue
                    for layout in layouts:
                        placed = partial(_with_positions, layout, self.study, self.paths)
                        if is_of_survey(placed() if source.lacks_positions else layout, source):
                            note = Message("survey.recognised", layout=layout.name)
                            self.study.tell("note", note, source.file)
                            return placed()
                    if source.is_table and not misplaced_file(source):
                        strange.append(source.file)
                    else:
                        unread.append(misplaced_file(source) or source.not_a_table())
        if unread and not strange:
            raise unread[0]
        raise InputError(
            strange[0] if strange else self.study.name_of(self.paths[0]),
            Message("survey.not_recognised", formats=FORMATS, surveys=BUILT_IN_LAYOUTS),
        )

    def rows(self) -> Iterator[pa.Table]:
        """Blocks of person rows. At the end the last fault is raised; `errors` has the rest."""
        if (codebook := self.codebook) is None:
            return
        coverage, earlier = Coverage(self.study, codebook.layout), len(self.study.errors)
        for path in self.paths:
            with self.study.noting_errors():
                download = Download(path, codebook, self.study.regions)
                yield from download.rows(checksum(path))
                self.study.errors += download.study.errors
                self._adopt(download.findings, coverage, download.keys.__getitem__)
        self._review(codebook.layout, coverage, earlier)

    def stored(self, store: PersonStore) -> list[StoredPersons]:
        """The same rows as files, of which only those that the store lacks are made."""
        if (codebook := self.codebook) is None:
            return []
        coverage, earlier = Coverage(self.study, codebook.layout), len(self.study.errors)
        read = partial(store.read, codebook=codebook, regions=deepcopy(self.study.regions))
        parts, pool = [], ThreadPoolExecutor(min(os.cpu_count() or 1, MOST_FILES_AT_ONCE))
        try:
            pending = {path: pool.submit(read, path) for path in self.paths}
            for number, (path, future) in enumerate(pending.items(), 1):
                file = self.study.name_of(path)
                _log.info(Message("files.reading", file=file, number=number, count=len(pending)))
                with self.study.noting_errors():
                    part = future.result()
                    known = self.study.regions
                    # An earlier file wrote a region otherwise, as `09` for `9`.
                    if any(known.find(code) not in (code, None) for code in part.findings.regions):
                        part = read(path, regions=known)
                    self._adopt(part.findings, coverage, part.keys)
                    parts.append(part)
        finally:
            pool.shutdown(cancel_futures=True)
        self._review(codebook.layout, coverage, earlier)
        return [part for part in parts if part.findings.rows_by_period]

    def _adopt(
        self, findings: Findings, coverage: Coverage, keys: Callable[[tuple[str, int]], np.ndarray]
    ) -> None:
        self.study.files += findings.files
        self.study.notes += findings.notes
        self.rows_without_cluster += findings.rows_without_cluster
        self.rows_by_region += findings.rows_by_region
        self.subgroups_met.update(subgroup for _, subgroup in findings.subgroups)
        for code, name in findings.regions.items():
            self.study.regions.resolve(code, name)
        for sample in findings.samples:
            coverage.add(sample, partial(keys, (sample.file, sample.when.period)))

    def _review(self, layout: Layout, coverage: Coverage, earlier_errors: int) -> None:
        study = self.study
        if len(study.errors) > earlier_errors:
            raise study.errors.pop()
        if not any(file.kind == "persons" for file in study.files):
            raise InputError(
                study.name_of(next(path for path in self.paths if not is_documentation(path))),
                Message(
                    "survey.no_person_file",
                    person_file=as_message(layout.person_file) or layout.person_file,
                    columns=listing(person_columns(layout)),
                ),
            )
        _tell_of_status_sets(study, layout)
        tell_of_regions(study, self.rows_by_region)
        met = {subgroup.partition("=")[0] for subgroup in self.subgroups_met}
        for variable in sorted(set(study.settings.by) - met - {"region"}):
            study.tell("warning", Message("survey.subgroup_never_known", variable=variable))
        if rows := self.rows_without_cluster:
            if key := layout.person_key[:-1] or layout.person_key:
                study.tell("note", Message("intervals.key_as_cluster", rows=rows, columns=key))
            else:
                study.tell("note", Message("intervals.row_as_cluster", rows=rows))
        if layout.weight is None:
            study.tell("note", Message("survey.no_weight"))
        if len(coverage.parts) > 1 and layout.person_key:
            _check_link_months(study, period_months=next(iter(coverage.parts)).months)


def _tell_of_status_sets(study: Study, layout: Layout) -> None:
    for name in study.settings.status_sets:
        if (text := layout.warnings.get(name)) is not None:
            # Every other set divides the active, so a doubt about who is active concerns them all.
            about = None if name == "activity" else About(status_set=name)
            warning = as_message(text) or Message("statuses.mappings_warning", text=text)
            study.tell("warning", warning, about=about)


def _check_link_months(study: Study, period_months: int) -> None:
    for months in study.settings.link_months:
        if months % period_months == 0:
            continue
        if "link_months" in study.settings.model_fields_set:
            fault = Message("survey.impossible_link_months", months=months, period=period_months)
            raise InputError(f"{study.study_id}/study.yml", fault)
        study.tell(
            "warning", Message("links.periods_too_long", months=months, period=period_months)
        )


def _files_below(top: Path) -> Iterator[Path]:
    if not top.is_dir():
        yield top
        return
    for path in sorted(top.iterdir()):
        if is_data(path.name):
            yield from _files_below(path)
