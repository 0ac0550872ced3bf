"""One block of a person file as rows for the warehouse: a key, a period, a weight and codes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from worklife.inputs import labels
from worklife.inputs.codebook import SUBGROUP, Codebook, When, read_period
from worklife.inputs.labels import UNKNOWN
from worklife.inputs.layout import KEEP
from worklife.inputs.numbers import NumberError, parse_numbers, shown_decimal_mark
from worklife.inputs.person_files import Column, DataFile
from worklife.inputs.text import plain_code, plain_codes
from worklife.messages import InputError

CODED = ("universe", "sex", "age", "status", "formality", "region", SUBGROUP)
PERSON_SCHEMA = pa.schema(
    {
        "study_id": pa.string(),
        "file": pa.string(),
        "row_number": pa.int64(),
        "year": pa.int32(),
        "quarter": pa.int32(),
        "period": pa.int32(),
        "person_key": pa.string(),
        "visit": pa.int32(),
        "weight": pa.float64(),
        "stratum": pa.string(),
        "cluster": pa.string(),
        **{f"{name}_code": pa.string() for name in CODED},
    }
)


@dataclass(frozen=True)
class Combinations:
    """The distinct combinations of some columns, so that each is interpreted once."""

    cells: list[dict[str, str]]
    positions: np.ndarray

    def spread(self, values: list[Any], kind: str) -> pa.Array:
        """One value for each combination, as one for each row."""
        return pa.array(values, kind).take(self.positions)


class Block:
    """Consecutive rows of one file, read by the study's layout."""

    def __init__(
        self, source: DataFile, columns: dict[str, Column], first_row: int, codebook: Codebook
    ) -> None:
        self.source, self.first_row, self.codebook = source, first_row, codebook
        self.layout, self._columns = codebook.layout, columns
        self.size = len(next(iter(columns.values())).positions)
        self.in_universe = np.ones(self.size, dtype=bool)
        self.periods: set[When] = set()
        self.rows = self._rows()

    def column(self, name: str) -> Column | None:
        """The column under its aliases: the first that is not blank, else its default."""
        found = [
            self._columns[alias] for alias in self.layout.names_of(name) if alias in self._columns
        ]
        default = self.layout.default_of(name)
        if len(found) == 1 and default is None:
            return found[0]
        if not found and default is None:
            return None
        cells = pa.repeat(default or "", self.size)
        for column in reversed(found):
            cells = pc.if_else(pc.equal(own := column.cells(), ""), cells, own)
        encoded = cells.dictionary_encode()
        return Column(encoded.dictionary, encoded.indices)

    def combinations(self, names: list[str]) -> Combinations:
        columns = {name: column for name in names if (column := self.column(name))}
        positions = np.zeros(self.size, dtype=np.int64)
        for column in columns.values():
            positions = pd.factorize(positions * len(column.values) + column.positions.to_numpy())[
                0
            ]
        examples = np.empty(positions.max() + 1, dtype=np.int64)
        examples[positions] = np.arange(self.size)
        values = {
            name: column.values.take(column.positions.take(examples)).to_pylist()
            for name, column in columns.items()
        }
        cells = [{name: values[name][i] for name in columns} for i in range(len(examples))]
        return Combinations(cells, positions)

    def refuse(self, is_bad: np.ndarray, names: list[str], problem: str, remedy: str) -> None:
        """Raise the error at the first bad row of the universe, if there is one."""
        rows = np.flatnonzero(is_bad & self.in_universe)
        if len(rows):
            present = [
                n for name in names for n in self.layout.names_of(name) if n in self._columns
            ]
            headers = [self.source.headers[self.source.names.index(name)] for name in present]
            row = self.first_row + int(rows[0])
            raise InputError(self.source.file, problem, remedy, row, ", ".join(headers))

    def interpret(
        self, names: list[str], reader: Callable[[Mapping[str, str]], Any]
    ) -> tuple[Combinations, list[Any]]:
        """Apply `reader` to each combination; one that only left-out rows have may be None."""
        combinations, meanings = self.combinations(names), []
        for index, cells in enumerate(combinations.cells):
            try:
                meanings.append(reader(cells))
            except labels.LabelError as error:
                self.refuse(combinations.positions == index, names, error.problem, error.remedy)
                meanings.append(None)
        return combinations, meanings

    def _rows(self) -> pa.Table:
        periods, whens = self.interpret(
            self.layout.period.columns, partial(read_period, self.layout.period)
        )
        codes = {f"{name}_code": self._codes(name) for name in CODED}
        self.periods = {whens[index] for index in np.unique(periods.positions[self.in_universe])}
        arrays = {
            "study_id": pa.repeat(self.codebook.study.study_id, self.size),
            "file": pa.repeat(self.source.file, self.size),
            "row_number": np.arange(self.size) + self.first_row,
            **{
                part: periods.spread([getattr(when, part) for when in whens], "int32")
                for part in ("year", "quarter", "period")
            },
            "person_key": self._key(self.layout.person_key),
            "visit": self._visits(),
            "weight": self._weights(),
            "stratum": self._key([self.layout.design.stratum or ""]),
            "cluster": self._key([self.layout.design.cluster or ""]),
            **codes,
        }
        return pa.table(arrays, PERSON_SCHEMA)

    def _codes(self, name: str) -> pa.Array:
        """The rows' codes for a variable, its columns joined by `|`; labels go to the codebook."""
        book = self.codebook
        if name == SUBGROUP:
            variables = {f"{title}=": variable for title, variable in book.subgroups.items()}
        else:
            variables = {"": book.variables[name]} if name in book.variables else {}
        if not variables:
            return pa.nulls(self.size, "string")

        def read(cells: Mapping[str, str]) -> list[str]:
            found = {
                title: book.label(name, variable, cells) for title, variable in variables.items()
            }
            return [
                title + label
                for title, label in found.items()
                if label != UNKNOWN or name == "universe"
            ]

        names = [column for variable in variables.values() for column in variable.columns]
        combinations, meanings = self.interpret(names, read)
        codes = [
            "|".join(cell.replace("|", "\\|") for cell in cells.values())
            for cells in combinations.cells
        ]
        for code, meaning in zip(codes, meanings, strict=True):
            book.entries.update((name, code, label) for label in meaning or [])
        if name == "universe":
            self.in_universe = np.array([m == [KEEP] for m in meanings])[combinations.positions]
        return combinations.spread(codes, "string")

    def _key(self, names: list[str]) -> pa.Array:
        """The parts in one spelling, joined by `|`; null if a part is blank."""
        parts = []
        for name in names:
            if (column := self.column(name)) is None:
                return pa.nulls(self.size, "string")
            values = pc.replace_substring(plain_codes(column.values), "|", "\\|")
            is_missing = pc.is_in(values, pa.array(self.layout.missing_keys_of(name)))
            parts.append(pc.if_else(is_missing, None, values).take(column.positions))
        return pc.binary_join_element_wise(*parts, "|") if parts else pa.nulls(self.size, "string")

    def _visits(self) -> pa.Array:
        if (visit := self.layout.visit) is None:
            return pa.nulls(self.size, "int32")

        def read(cells: Mapping[str, str]) -> int | None:
            text = cells[visit.column]
            return labels.whole_number(text, 1, visit.last) if text else None

        combinations, visits = self.interpret([visit.column], read)
        return combinations.spread(visits, "int32")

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
            raise InputError(self.source.file, error.problem, error.remedy, row, name) from None
        weights = weights.take(column.positions)
        is_bad = ~(weights.to_numpy(zero_copy_only=False) >= 0)
        self.refuse(is_bad, [name], "the weight is blank or negative", "Give each person a weight.")
        return weights

    def coverage(self) -> pd.DataFrame:
        """Whom the block covers: the period, region and hashed key of each row of the universe."""
        region = self.layout.region
        places = self.combinations(region.columns if region else [])
        codes = ["|".join(map(plain_code, cells.values())) for cells in places.cells]
        keys = self.rows["person_key"]
        frame = pd.DataFrame(
            {
                "period": self.rows["period"].to_numpy(),
                "region": pd.Categorical(codes)[places.positions],
                "key": pd.util.hash_array(keys.to_numpy(zero_copy_only=False), categorize=False),
                "has_key": keys.is_valid().to_numpy(zero_copy_only=False),
            }
        )
        return frame[self.in_universe]
