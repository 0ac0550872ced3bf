"""A survey's counts under each draw of the bootstrap, from its totals by primary unit."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from worklife.demography import bootstrap
from worklife.demography.arrays import Floats
from worklife.messages import Message
from worklife.methods.core.context import KEYS, StatusSet, StudyContext
from worklife.methods.core.schedules import Schedules, positions_in

MOST_NUMBERS = 8_000_000
"""In the largest array of one batch of replicates."""
FEW_UNITS = 30


@dataclass(frozen=True)
class Batch:
    numbers: range
    totals: Floats
    """`(cell, replicate)`"""


Reader = Callable[[Batch], Floats]


class Replicates:
    def __init__(
        self, study: StudyContext, units: pd.DataFrame, cells: pd.DataFrame, totals: pd.DataFrame
    ) -> None:
        """`cells` says which schedules each cell of `totals` adds to, and by what factor."""
        self.study, self.count = study, study.settings.replicate_count
        units = units.drop_duplicates("unit").sort_values("unit")
        design = (units[name].to_numpy(np.int64) for name in ("stratum_number", "first_period"))
        self.group, is_alone = bootstrap.resampling_groups(*design)
        known = pd.Index(np.unique(cells["cell"]))
        positions = known.get_indexer(totals["cell"]).astype(np.int32)
        self.by_unit = sparse.csr_array(
            (totals["weighted"], (positions, totals["unit"])), shape=(len(known), len(units))
        )
        self.cells = cells.assign(position=known.get_indexer(cells["cell"]))
        self._report(units, int(is_alone.sum()))

    def batches(self, numbers_each: int) -> Iterator[Batch]:
        size = max(MOST_NUMBERS // max(numbers_each, *self.by_unit.shape), 1)
        for first in range(0, self.count, size):
            numbers = range(first, min(first + size, self.count))
            draws = bootstrap.multipliers(self.group, numbers, self.study.settings.seed)
            yield Batch(numbers, self.by_unit @ draws)

    def reader(self, measure: str, schedules: Schedules, statuses: StatusSet) -> Reader:
        """Gives a measure as `(replicate, schedule, age, k, k)`; a stock is on the diagonal."""
        matrix, size = self._adding(measure, schedules, statuses, 4), len(statuses.statuses)
        shape = (-1, len(schedules), len(schedules.grid), size, size)
        return lambda batch: np.ascontiguousarray((matrix @ batch.totals).T).reshape(shape)

    def units_in(self, schedules: Schedules, statuses: StatusSet, by_age: bool = False) -> Floats:
        """The primary units in which someone of each schedule was interviewed."""
        counts = np.diff(
            (self._adding("stock", schedules, statuses, 1 + by_age) @ self.by_unit).indptr
        )
        return counts.reshape(len(schedules), -1).astype(float)

    def _adding(
        self, measure: str, schedules: Schedules, statuses: StatusSet, axes: int
    ) -> sparse.csr_array:
        """The matrix that adds cells to the first `axes` of schedule, age and the two statuses."""
        cells = self.cells
        cells = cells[(cells["measure"] == measure) & (cells["status_set"] == statuses.name)]
        keys = KEYS if measure == "stock" else [*KEYS, "link_months"]
        schedule = positions_in(schedules.keys[keys], cells)
        cells, names = cells[schedule >= 0], pd.Index(statuses.statuses)
        places = [schedule[schedule >= 0], schedules.grid.group_of(cells["age_start"].to_numpy())]
        places += [names.get_indexer(cells[name]) for name in ("from_status", "to_status")]
        shape = (len(schedules), len(schedules.grid), len(names), len(names))[:axes]
        rows = np.ravel_multi_index(places[:axes], shape)
        return sparse.csr_array(
            (cells["factor"], (rows, cells["position"])),
            shape=(int(np.prod(shape)), self.by_unit.shape[0]),
        )

    def _report(self, units: pd.DataFrame, alone: int) -> None:
        message = Message(
            "intervals.design",
            replicates=self.count,
            units=len(units),
            strata=units["stratum_number"].nunique(),
        )
        self.study.tell("warning" if len(units) < FEW_UNITS else "note", message)
        if alone:
            self.study.tell("note", Message("intervals.lone_units", count=alone))
