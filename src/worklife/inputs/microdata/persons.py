"""One block of a person file as rows for the warehouse: a key, a period, a weight and labels."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from worklife.inputs import labels
from worklife.inputs.labels import UNKNOWN
from worklife.inputs.layout import KEEP
from worklife.inputs.microdata.codebook import SUBGROUP, Codebook, read_period
from worklife.inputs.microdata.coverage import CoveredRows
from worklife.inputs.microdata.household_rows import HOUSEHOLD_ROW
from worklife.inputs.microdata.long_numbers import (
    in_full,
    perhaps_rounded,
    saved_by_excel,
    share_clashing,
    ungrouped,
)
from worklife.inputs.microdata.person_files import Column, DataFile
from worklife.inputs.microdata.person_keys import Hashes, as_key, hashes_of, joined
from worklife.inputs.numbers import NumberError, parse_numbers, shown_decimal_mark
from worklife.inputs.text import plain_code, plain_codes
from worklife.messages import InputError, Message, listing

_LABEL = pa.dictionary(pa.int32(), pa.string())
CODED = ("universe", "sex", "age", "status", "formality", "region", SUBGROUP)
PERSON_SCHEMA = pa.schema(
    {
        **dict.fromkeys(["study_id", "file"], _LABEL),
        "row_number": pa.int64(),
        **dict.fromkeys(["year", "quarter", "period", "visit", "entry_period"], pa.int32()),
        **dict.fromkeys(["person_key", "design_key", "unit_code", "stratum"], pa.int64()),
        "weight": pa.float64(),
        **{name: pa.int32() if name == "age" else _LABEL for name in CODED},
    }
)
# Up to this share, people whose rounded keys clash only go unlinked, with a warning.
MOST_CLASHING = 0.05
NO_PERIOD = 0
"""The period given to a row that is outside the universe and whose period cannot be read."""


@dataclass(frozen=True)
class Combinations:
    """The distinct combinations of some columns, so that each is interpreted once."""

    cells: list[dict[str, str]]
    positions: np.ndarray

    def spread(self, values: list[Any], kind: pa.DataType) -> pa.Array:
        """One value for each combination, as one for each row."""
        if kind == _LABEL:
            return pa.array(values, pa.string()).dictionary_encode().take(self.positions)
        return pa.array(values, kind).take(self.positions)


class Block:
    """Consecutive rows of one file, read by the study's layout."""

    def __init__(
        self,
        source: DataFile,
        columns: dict[str, Column],
        first_row: int,
        codebook: Codebook,
        is_household: np.ndarray,
    ) -> None:
        self.source, self.first_row, self.codebook = source, first_row, codebook
        self.layout = codebook.layout
        self._columns = {name: in_full(column) for name, column in columns.items()}
        self.size, self._is_household = len(is_household), is_household
        self.in_universe = ~is_household
        self.faults: dict[tuple[str, ...], InputError] = {}
        """The first of each kind and column. With any, the rows must not be used."""
        self.rows_without_cluster = 0
        self.rows = self._rows()
        self.rounded_keys: set[str] = set()
        """Columns whose rounding has made a few keys clash."""
        cluster = self.layout.design.cluster if codebook.is_resampled else None
        for name in filter(None, dict.fromkeys([*self.layout.person_key, cluster])):
            for column in filter(None, map(columns.get, self.layout.names_of(name))):
                self._check_for_rounding(name, column)

    def column(self, name: str) -> Column | None:
        """The column under its aliases: the first that is not blank, else its default."""
        aliased = [
            self._columns[alias] for alias in self.layout.names_of(name) if alias in self._columns
        ]
        default = self.layout.default_of(name)
        if len(aliased) == 1 and default is None:
            return aliased[0]
        if not aliased and default is None:
            return None
        first = aliased[0] if aliased else Column(pa.array([""]), pa.repeat(0, self.size))
        if len(aliased) > 1:
            cells = aliased[-1].cells()
            for column in reversed(aliased[:-1]):
                cells = pc.if_else(pc.equal(preferred := column.cells(), ""), cells, preferred)
            first = Column.of_cells(cells)
        values = pc.if_else(pc.equal(first.values, ""), default or "", first.values)
        return Column(values, first.positions)

    def combinations(self, names: list[str]) -> Combinations:
        positions, cells = np.zeros(self.size, dtype=np.int32), [dict[str, str]()]
        for name in dict.fromkeys(names):
            if (column := self.column(name)) is None:
                continue
            values, value_positions = column.values.to_pylist(), column.positions.to_numpy()
            if len(cells) == 1 or len(values) == 1:
                positions = value_positions if len(cells) == 1 else positions
                pairs = np.arange(len(cells) * len(values))
            else:
                positions, pairs = pd.factorize(
                    positions.astype(np.int64) * len(values) + value_positions
                )
            cells = [cells[at // len(values)] | {name: values[at % len(values)]} for at in pairs]
        return Combinations(cells, positions)

    def refuse(
        self, is_bad: np.ndarray, names: list[str], fault: Message, likewise: Sequence[str] = ()
    ) -> None:
        """Keep the error of the universe's first bad row. `likewise` quotes other bad cells."""
        rows = np.flatnonzero(is_bad & self.in_universe)
        if len(rows):
            present = [
                alias
                for name in names
                for alias in self.layout.names_of(name)
                if alias in self._columns
            ]
            headers = [self.source.headers[self.source.names.index(name)] for name in present]
            row = self.first_row + int(rows[0])
            key = (fault.code, *names)
            if likewise:
                fault = Message("survey.likewise", fault=fault, others=listing(likewise))
            if len(rows) > 1:
                fault = Message("survey.in_several_rows", fault=fault, rows=len(rows))
            error = InputError(self.source.file, fault, row=row, column=", ".join(headers))
            self.faults.setdefault(key, error)

    def interpret(
        self, names: list[str], reader: Callable[[Mapping[str, str]], Any]
    ) -> tuple[Combinations, list[Any]]:
        """Apply `reader` to each combination; one that only left-out rows have may be None."""
        combinations, meanings = self.combinations(names), []
        errors = {}
        for index, cells in enumerate(combinations.cells):
            try:
                meanings.append(reader(cells))
            except labels.LabelError as error:
                errors[index] = error
                meanings.append(None)
        if errors:
            is_bad = np.isin(combinations.positions, list(errors)) & self.in_universe
            if met := list(pd.unique(combinations.positions[is_bad])):
                first = errors[met[0]].message
                likewise = [
                    "'" + " ".join(combinations.cells[index].values()) + "'"
                    for index in met[1:]
                    if errors[index].message != first
                ]
                self.refuse(is_bad, names, first, likewise)
        return combinations, meanings

    def _rows(self) -> pa.Table:
        layout, int32 = self.layout, pa.int32()
        periods, whens = self.interpret(layout.period.columns, partial(read_period, layout.period))
        self._periods, self._whens = periods, whens
        coded = {name: self._labels(name) for name in CODED}
        if self._is_household.any():
            reasons = pc.if_else(
                self._is_household, HOUSEHOLD_ROW, coded["universe"].cast("string")
            )
            coded["universe"] = reasons.dictionary_encode()
        period = periods.spread([when.period if when else NO_PERIOD for when in whens], int32)
        visit, entry = self._visits(), pa.repeat(pa.scalar(0, int32), self.size)
        if layout.visit:
            entry = pc.subtract(
                period, pc.multiply(pc.subtract(visit, 1), layout.visit.months_apart)
            )
        key, has_key = self._key(layout.person_key)
        whole = Combinations([], np.zeros(self.size, dtype=np.int32))
        arrays = {
            "study_id": whole.spread([self.codebook.study.study_id], _LABEL),
            "file": whole.spread([self.source.file], _LABEL),
            "row_number": np.arange(self.size) + self.first_row,
            "year": periods.spread([when and when.year for when in whens], int32),
            "quarter": periods.spread([when and when.quarter for when in whens], int32),
            "period": period,
            "visit": visit,
            "entry_period": entry.cast(int32),
            "person_key": pa.array(as_key(key), mask=~has_key),
            "weight": self._weights(),
            **self._design(period),
            **coded,
        }
        return pa.table(arrays, PERSON_SCHEMA)

    @property
    def rows_by_period(self) -> Counter[int]:
        counts: Counter[int] = Counter()
        for when, rows in zip(self._whens, np.bincount(self._periods.positions), strict=True):
            counts[when.period if when else NO_PERIOD] += int(rows)
        return counts

    @property
    def rows_by_region(self) -> Counter[str]:
        """The rows of the universe in each region; empty unless the study is by region."""
        counts = pc.value_counts(self.rows["region"].filter(self.in_universe).drop_null())
        return Counter({row["values"]: row["counts"] for row in counts.to_pylist()})

    def _labels(self, name: str) -> pa.Array:
        """Null where unknown. A row's subgroups are one code, which the codebook explains."""
        book, kind = self.codebook, PERSON_SCHEMA.field(name).type
        if name == SUBGROUP:
            variables = {f"{title}=": variable for title, variable in book.subgroups.items()}
        else:
            variables = {"": book.variables[name]} if name in book.variables else {}
        if not variables:
            return pa.nulls(self.size, kind)

        def read(cells: Mapping[str, str]) -> Any:
            titled_labels = [
                (title, book.label(name, variable, cells)) for title, variable in variables.items()
            ]
            known = [
                title + label
                for title, label in titled_labels
                if label != UNKNOWN or name == "universe"
            ]
            if name != SUBGROUP:
                return (int if name == "age" else str)(known[0]) if known else None
            code = "|".join(label.replace("|", "\\|") for label in known)
            book.met[1].update((code, label) for label in known)
            return code

        names = [column for variable in variables.values() for column in variable.columns]
        combinations, meanings = self.interpret(names, read)
        if name == "universe":
            self.in_universe &= np.array([meaning == KEEP for meaning in meanings])[
                combinations.positions
            ]
        return combinations.spread(meanings, kind)

    def _key(self, names: Sequence[str | None]) -> tuple[Hashes, np.ndarray]:
        """A hash of the parts in one spelling, and whether none of them is blank."""
        key, is_whole = np.zeros(self.size, dtype=np.uint64), np.full(self.size, bool(names))
        for name in names:
            if not name or (column := self.column(name)) is None:
                return key, np.zeros(self.size, dtype=bool)
            values, positions = plain_codes(ungrouped(column.values)), column.positions.to_numpy()
            key = joined(key, hashes_of(values.to_pylist()).take(positions))
            is_missing = pc.is_in(values, pa.array(self.layout.missing_keys_of(name)))
            if is_missing.true_count:
                is_whole &= ~is_missing.to_numpy(zero_copy_only=False)[positions]
        return key, is_whole

    def _check_for_rounding(self, name: str, column: Column) -> None:
        """Rounded keys would link strangers, or nobody, and join clusters."""
        is_certain = len(codes := saved_by_excel(column.values)) > 0
        if not is_certain and name in self.layout.person_key:
            codes = perhaps_rounded(column.values)
        if not len(codes):
            return
        is_short = np.asarray(pc.is_in(column.cells(), codes)) & self.in_universe
        if is_certain:
            fault = Message("survey.keys_rounded_by_excel", example=codes[0].as_py())
        elif (share := share_clashing(self.rows.filter(is_short))) > MOST_CLASHING:
            fault = Message("survey.rounded_keys_clash", example=codes[0].as_py())
        else:
            self.rounded_keys |= {name} if share else set()
            return
        self.refuse(is_short, [name], fault)

    def _design(self, period: pa.Array) -> dict[str, Any]:
        """Without a cluster the household stands in, or else the person, or else the row."""
        layout = self.layout
        if not self.codebook.is_resampled:
            return dict.fromkeys(["design_key", "unit_code", "stratum"], pa.nulls(self.size, "i8"))
        unit, is_known = self._key([layout.design.cluster])
        if lacking := int((~is_known & self.in_universe).sum()):
            household, has_one = self._key(layout.person_key[:-1] or layout.person_key)
            row = joined(period.to_numpy().astype(np.uint64), np.arange(self.size, dtype=np.uint64))
            row = pd.util.hash_array(row + np.uint64(self.first_row))
            unit = np.where(is_known, unit, np.where(has_one, household, row))
            self.rows_without_cluster = lacking
        stratum = self._key([layout.design.stratum])[0]
        region = self.codebook.variables.get("region")
        place = self._key(region.columns if region else [])[0]
        codes = {"design_key": joined(joined(unit, place), stratum), "unit_code": unit}
        return {name: as_key(hashes) for name, hashes in (codes | {"stratum": stratum}).items()}

    def _visits(self) -> pa.Array:
        if (visit := self.layout.visit) is None:
            return pa.nulls(self.size, "int32")

        def read(cells: Mapping[str, str]) -> int | None:
            text = cells[visit.column]
            return labels.whole_number(text, 1, visit.last) if text else None

        combinations, visits = self.interpret([visit.column], read)
        return combinations.spread(visits, pa.int32())

    def _weights(self) -> pa.Array:
        name = self.layout.weight
        if name is None or (column := self.column(name)) is None:
            return pa.repeat(1.0, self.size)
        delimiter = self.source.delimiter
        mark = shown_decimal_mark(column.values) or self.codebook.study.settings.decimal_mark
        # A stored number arrives with a point, whatever cells of text beside it have.
        if not delimiter and pc.match_substring_regex(column.values, r"^[^,]*\.[^,]*$").true_count:
            mark = "point"
        try:
            weights = parse_numbers(column.values, mark, delimiter)
        except NumberError as error:
            row = self.first_row + pc.index(column.positions, error.index).as_py()
            self.faults[name,] = InputError(self.source.file, error.message, row=row, column=name)
            return pa.nulls(self.size, "float64")
        weights = weights.take(column.positions)
        is_bad = ~(weights.to_numpy(zero_copy_only=False) >= 0)
        self.refuse(is_bad, [name], Message("survey.wrong_weight"))
        return weights

    def coverage(self) -> list[CoveredRows]:
        """Whom the block covers in each period."""
        places = self.combinations(self.layout.region.columns if self.layout.region else [])
        codes = ["|".join(map(plain_code, cells.values())) for cells in places.cells]
        keys, covered = self.rows["person_key"], []
        for index, when in enumerate(self._whens):
            is_of_period = (self._periods.positions == index) & self.in_universe
            if is_of_period.any():
                regions = {
                    codes[at] for at in np.flatnonzero(np.bincount(places.positions[is_of_period]))
                }
                covered.append((when, regions, keys.filter(is_of_period).drop_null().to_numpy()))
        return covered
