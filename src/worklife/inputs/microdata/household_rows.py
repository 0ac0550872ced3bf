"""Hierarchical files, in which persons take the cells that they lack from the household above."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from worklife.inputs.layout import BLANK_WORDS, Layout
from worklife.inputs.microdata.person_files import Column, DataFile
from worklife.inputs.text import plain_codes
from worklife.messages import InputError, Message

HOUSEHOLD_ROW = "household_row"
"""The reason for which such a row is left out."""


class Households:
    """The households of one file. A block may begin within one, so the last one is kept."""

    def __init__(self, source: DataFile, layout: Layout) -> None:
        self.source, self.rows = source, layout.household_rows
        self._last: dict[str, str] = {}
        wanted = (self.rows.column, self.rows.key) if self.rows else ("", "")
        self._kind, self._key = (
            next((name for name in layout.names_of(column) if name and name in source.names), None)
            for column in wanted
        )

    @property
    def names(self) -> set[str]:
        """The columns to read for it, which are none unless the file tells its rows apart."""
        return set(filter(None, [self._kind, self._key])) if self._kind else set()

    def hand_down(self, columns: dict[str, Column], first_row: int) -> np.ndarray:
        """Fill the persons' blanks in place, and return which rows are households."""
        size = len(next(iter(columns.values())).positions)
        if self.rows is None or self._kind is None:
            return np.zeros(size, dtype=bool)
        code = plain_codes(pa.array([self.rows.code]))[0]
        is_household = _flags(pc.equal(plain_codes(columns[self._kind].cells()), code))
        # Positions in a column that has the last block's household put before it.
        above = np.maximum.accumulate(np.where(is_household, np.arange(1, size + 1), 0))
        is_filled, is_member = np.zeros(size, dtype=bool), np.zeros(size, dtype=bool)
        for name, column in columns.items():
            cells = column.cells()
            shared = pa.concat_arrays([pa.array([self._last.get(name, "")]), cells]).take(above)
            self._last[name] = shared[-1].as_py()
            if name == self._key:
                is_member = _flags(pc.and_(pc.equal(cells, shared), pc.not_equal(cells, "")))
            is_given = pc.and_(pc.not_equal(shared, ""), pc.not_equal(shared, cells))
            is_lacking = pc.and_(pc.is_in(cells, pa.array(["", *BLANK_WORDS])), is_given)
            is_filled |= _flags(is_lacking)
            columns[name] = Column.of_cells(pc.if_else(is_lacking, shared, cells))
        # In a file that was sorted, the row above is of another household.
        if len(strays := np.flatnonzero(is_filled & ~is_member)):
            raise InputError(
                self.source.file,
                Message(
                    "files.person_without_household",
                    key=self.rows.key,
                    column=self.rows.column,
                    code=self.rows.code,
                ),
                row=first_row + int(strays[0]),
            )
        return is_household


def _flags(array: pa.Array) -> np.ndarray:
    return np.asarray(array.to_numpy(zero_copy_only=False))
