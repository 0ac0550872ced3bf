"""Reading one file of `microdata/`, with all that is packed in it, apart from every other."""

from collections import Counter
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated

import numpy as np
import pyarrow as pa
from pydantic import PlainSerializer, PlainValidator

from worklife.inputs.layout import Layout, as_message
from worklife.inputs.microdata.codebook import Codebook
from worklife.inputs.microdata.column_cache import ColumnCache
from worklife.inputs.microdata.coverage import FEWEST_ROWS_TO_JUDGE, Sample, samples_of
from worklife.inputs.microdata.household_rows import Households
from worklife.inputs.microdata.person_files import DataFile, unpack
from worklife.inputs.microdata.person_kinds import (
    found_columns,
    holds_persons,
    is_ignored,
    is_of_survey,
    misplaced_file,
)
from worklife.inputs.microdata.persons import Block
from worklife.inputs.regions import Regions
from worklife.inputs.study import InputFile, Study
from worklife.messages import InputError, Message, Note, listing, raise_any


@dataclass
class Findings:
    """All that a download tells its study, beside its rows."""

    files: list[InputFile] = field(default_factory=list)
    notes: list[Annotated[Note, PlainValidator(Note.from_row), PlainSerializer(Note.as_row)]] = (
        field(default_factory=list)
    )
    samples: list[Sample] = field(default_factory=list)
    rows_by_period: dict[int, int] = field(default_factory=dict)
    rows_by_region: Counter[str] = field(default_factory=Counter)
    rows_without_cluster: int = 0
    regions: dict[str, str | None] = field(default_factory=dict)
    """Those met, as the rows spell them, with their names."""
    subgroups: set[tuple[str, str]] = field(default_factory=set)


class Download:
    """One file of microdata/. It works on a copy of the study, so several can be read at once."""

    def __init__(
        self, path: Path, codebook: Codebook, regions: Regions, cache: ColumnCache | None = None
    ) -> None:
        self.path, self.cache = path, cache
        self.study = Study(codebook.study.folder, codebook.study.settings, deepcopy(regions))
        self.codebook = codebook.for_study(self.study)
        self.findings = Findings(self.study.files, self.study.notes)
        self.findings.regions, self.findings.subgroups = self.codebook.met
        self.keys: dict[tuple[str, int], np.ndarray] = {}
        """The person keys of each file and period."""

    def rows(self, digest: str) -> Iterator[pa.Table]:
        """Blocks of person rows. Faults are kept in `study.errors`."""
        layout, name = self.codebook.layout, self.study.name_of(self.path)
        with self.study.noting_errors(), unpack(self.path, name) as sources:
            people = [source for source in sources if holds_persons(layout, source)]
            others = [source for source in sources if source not in people]
            self._set_aside(layout, self.path, others, digest, bool(people))
            for source in people:
                identity = [digest, source.file.removeprefix(name), source.suffix]
                with self.study.noting_errors():
                    yield from self._read(source, [*identity, repr(layout.fixed_width)])

    def _set_aside(
        self, layout: Layout, path: Path, others: list[DataFile], digest: str, has_people: bool
    ) -> None:
        """Note the files that hold no persons; refuse a download in which nothing is understood."""
        if not others and not has_people:
            raise InputError(self.study.name_of(path), Message("files.empty_zip"))
        expected = [
            source
            for source in others
            if source.is_document or is_ignored(layout, source) or is_of_survey(layout, source)
        ]
        strange = [source for source in others if source not in expected]
        if strange and not has_people:
            raise self._not_understood(layout, strange[0])
        self.study.files += [
            InputFile(self.study.study_id, source.file, "not_used", digest) for source in others
        ]
        file = self.study.name_of(path)
        if expected:
            self.study.tell("note", Message("files.not_persons", names=_names(expected)), file)
        if strange:
            self.study.tell("warning", Message("files.not_understood", names=_names(strange)), file)

    def _not_understood(self, layout: Layout, source: DataFile) -> InputError:
        if misplaced := misplaced_file(source):
            return misplaced
        if not source.is_table:
            return source.not_a_table()
        if source.lacks_positions:
            return source.positions_wanted(layout)
        present = found_columns(layout, source, layout.core_columns)
        missing = [name for name in layout.core_columns if name not in present]
        return InputError(
            source.file,
            Message("survey.other_columns", columns=listing(missing), layout=layout.title),
        )

    def _require_columns(self, source: DataFile) -> None:
        layout, needed = self.codebook.layout, self.codebook.columns
        present = found_columns(layout, source, needed)
        missing = [
            name for name in needed if name not in present and layout.default_of(name) is None
        ]
        marks = found_columns(layout, source, list(layout.other_releases))
        if marks and set(missing) & set(layout.core_columns):
            advice = layout.other_releases[marks[0]]
            fault = Message(
                "survey.other_release",
                column=marks[0],
                missing=listing(missing),
                advice=as_message(advice) or advice,
            )
            raise InputError(source.file, fault)
        faults = [
            InputError(
                source.file,
                Message(
                    "survey.missing_column",
                    names=listing(layout.aliases.get(name, [name])),
                    layout=layout.title,
                ),
                column=name,
            )
            for name in missing
        ]
        raise_any(source.file, faults)

    def _read(self, source: DataFile, identity: list[str]) -> Iterator[pa.Table]:
        codebook, layout = self.codebook, self.codebook.layout
        self._require_columns(source)
        design = [name for name in (layout.design.stratum, layout.design.cluster) if name]
        wanted = [*codebook.columns, *design, *(layout.region.columns if layout.region else [])]
        names = {alias for name in wanted for alias in layout.names_of(name)} & set(source.names)
        households = Households(source, layout)
        names |= households.names

        rows_read, covered, by_period = 0, [], Counter(self.findings.rows_by_period)
        batches = (
            self.cache.batches(source, identity, sorted(names))
            if self.cache
            else source.batches(sorted(names))
        )
        faults: dict[tuple[str, ...], InputError] = {}
        all_weights, last_weight, rounded = 0.0, 0.0, set[str]()
        for batch in batches:
            columns = {name: batch[name].with_blanks(layout.blank_words(name)) for name in batch}
            first_row = source.first_row + rows_read
            is_household = households.hand_down(columns, first_row)
            block = Block(source, columns, first_row, codebook, is_household)
            rows_read += block.size
            weights = block.rows["weight"].fill_null(0).to_numpy()
            all_weights, last_weight = all_weights + weights.sum(), weights[-1]
            faults |= {key: fault for key, fault in block.faults.items() if key not in faults}
            if not faults:
                covered += block.coverage()
                rounded |= block.rounded_keys
                self.findings.rows_without_cluster += block.rows_without_cluster
                self.findings.rows_by_region += block.rows_by_region
                by_period.update(block.rows_by_period)
                yield block.rows
        # In a census, such a row would be shared out as people of unknown sex and age.
        if (
            rows_read >= FEWEST_ROWS_TO_JUDGE
            and abs(all_weights - 2 * last_weight) < 1e-4 * last_weight
        ):
            raise InputError(
                source.file,
                Message("files.last_row_is_total"),
                row=source.first_row + rows_read - 1,
            )
        raise_any(source.file, list(faults.values()))
        if not rows_read:
            raise InputError(source.file, Message("files.no_rows"))
        for name in sorted(rounded):
            self.study.tell("warning", Message("links.rounded_key", column=name), source.file)
        if not covered:
            self.study.tell("warning", Message("files.nobody_in_universe"), source.file)
        encoding = (self.cache and self.cache.encodings.get(source.file)) or source.encoding
        self.findings.rows_by_period = dict(by_period)
        for sample, keys in samples_of(source.file, covered):
            self.findings.samples.append(sample)
            self.keys[source.file, sample.when.period] = keys
        self.study.files.append(
            InputFile(self.study.study_id, source.file, "persons", identity[0], encoding, rows_read)
        )


def _names(sources: list[DataFile]) -> Message:
    return listing(source.file.rpartition("/")[2] for source in sources)
