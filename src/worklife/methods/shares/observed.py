"""The share of each status at each age: filling empty cells, and finding them for other tables."""

import numpy as np
import pandas as pd

from worklife.demography import empty_cells, graduation, markov, multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.messages import Message, listing
from worklife.methods.core.context import (
    ModelSpec,
    ResultParts,
    StatusSet,
    StudyContext,
)
from worklife.methods.core.lookup import ScheduleLookup, lenders_values, parents_first
from worklife.methods.core.schedules import Schedules, stack_by_status_set, unstack
from worklife.methods.rates.thin_samples import report_empty_ages


def status_shares(study: StudyContext, stocks: pd.DataFrame) -> ResultParts:
    for statuses, cells in stack_by_status_set(
        study, stocks, ["preference"], ["stock", "population"]
    ):
        people = np.nan_to_num(cells["stock"])
        is_empty = people.sum(axis=-1, keepdims=True) == 0
        shares = ratio(people, people.sum(axis=-1, keepdims=True))
        neighbours = empty_cells.neighbours_shares(people)
        for borrowers, lenders in parents_first(study, cells.keys):
            parent = lenders_values(shares, lenders)
            donor = np.where(np.isnan(parent), neighbours[borrowers], parent)
            shares[borrowers] = np.where(is_empty[borrowers], donor, shares[borrowers])
        _report(study, cells, is_empty[..., 0])
        is_known = ~np.isnan(shares).any(axis=(1, 2))
        yield (
            "shares",
            unstack(
                cells.keys[is_known],
                cells.grid,
                {"status": statuses.statuses},
                share=shares[is_known],
                population=cells["population"][is_known],
                is_borrowed=is_empty[is_known],
            ),
        )


def _report(study: StudyContext, cells: Schedules, is_empty: np.ndarray) -> None:
    report_empty_ages(study, cells.keys, cells.grid, is_empty)
    if is_empty.any():
        who = study.describe(cells.keys[is_empty.any(axis=-1)])
        message = Message(
            "thin_data.empty_age_groups", count=is_empty.sum(), total=is_empty.size, who=who
        )
        study.tell("note", message)
    if never := np.flatnonzero(is_empty.all(axis=0)).tolist():
        ages = listing(map(cells.grid.label, never))
        study.tell("warning", Message("thin_data.nobody_of_age", ages=ages))


def participation_at(
    lookup: ScheduleLookup, positions: np.ndarray, grid: AgeGrid, people: Floats
) -> Floats:
    """`(schedule, age)` in `grid`, by `graduation.regrouped`; `people` have a row for each."""
    result = np.full((len(positions), len(grid)), np.nan)
    for number, places in lookup.keys_at(positions).groupby("stack"):
        given, rows = lookup.stacks[int(number)], places["row"].to_numpy(int)
        shares = given["share"][rows, :, 0]
        result[places.index] = graduation.regrouped(given.grid, shares, grid, people[places.index])
    return result


class ObservedShares:
    def __init__(self, study: StudyContext, shares: pd.DataFrame) -> None:
        stacks: dict[str, list[Schedules]] = {name: [] for name in study.status_sets}
        for statuses, schedules in stack_by_status_set(
            study, shares, ["preference"], ["share", "is_borrowed"]
        ):
            stacks[statuses.name].append(schedules)
        self.by_set = {name: ScheduleLookup(study, of_set) for name, of_set in stacks.items()}
        self.activity = self.by_set["activity"]

    def of_statuses(
        self, keys: pd.DataFrame, grid: AgeGrid, statuses: StatusSet, rates: Floats
    ) -> Floats:
        """Shares `(schedule, age, status)`; NaN where none were observed.

        Where only participation is known, the `rates` divide the active and the inactive.
        """
        lookup = self.by_set[statuses.name]
        shares = lookup.at_ages(lookup.find(keys), "share", grid, statuses.is_active.shape)
        if not np.isnan(shares).any():
            return shares
        active = self.activity.at_ages(self.activity.find(keys), "share", grid, (2,))[..., 0]
        after_a_year = markov.exponential(markov.generator(rates)).sum(axis=-2)
        divided = multistate.with_participation(after_a_year, active, statuses.is_active)
        return np.where(np.isnan(shares), divided, shares)


STATUS_SHARES = ModelSpec(status_shares, "shares")
