"""The rule for samples that hold next to nothing: no table is made from their moves."""

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.messages import Message
from worklife.methods.core.context import KEYS, StatusSet, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, parents_first
from worklife.methods.core.schedules import Schedules

FEWEST_PAIRS = 50
FEWEST_CASES = 10
"""Of pairs that start active, of pairs that start inactive, and of moves between the two."""
# The nearest ages may stand in for no more years of age than this in a row.
LONGEST_GAP = 10
# Given counts have no intervals to show that fewer moves than this leave years in doubt.
FIRM_MOVES = 100
# Weights hide how many were seen, but not that most of so many age groups have no move.
MANY_GROUPS, FEW_GROUPS_WITH_MOVES = 8, 1 / 3
# Real statuses differ in size by more than this factor, somewhere among MANY_GROUPS ages.
ALIKE_IN_SIZE = 1.5
FIRST_AGE, END_OF_MOST_WORK, END_OF_WORK = 15, 75, 90


def too_thin(study: StudyContext, statuses: StatusSet, cells: Schedules) -> Flags:
    """Which schedules of pairs can make no table. The user is told which, and why."""
    is_empty = cells["persons"].sum(axis=(-2, -1)) == 0
    is_few, is_unseen = _has_few_cases(statuses, cells), is_empty.copy()
    for rows, lenders in parents_first(study, cells.keys):
        rows, lenders = rows[lenders != NOT_FOUND], lenders[lenders != NOT_FOUND]
        is_unseen[rows] &= is_unseen[lenders]
        if study.settings.smooth:  # a small group then leans on its parent as far as it needs
            is_few[rows] &= is_few[lenders]
    has_gap = ~is_few & (_longest_gap(cells.grid, is_unseen, END_OF_MOST_WORK) > LONGEST_GAP)
    is_thin = is_few | has_gap
    is_borrowed = ~is_thin & (
        (_longest_gap(cells.grid, is_unseen, END_OF_WORK) > LONGEST_GAP)
        | (_longest_gap(cells.grid, is_empty, END_OF_MOST_WORK) > LONGEST_GAP)
    )
    usable = cells.keys[~is_thin]
    for months, keys in cells.keys[is_few].groupby("link_months"):
        message = Message(
            "thin_data.too_few_moves",
            months=months,
            who=study.describe(keys),
            pairs=FEWEST_PAIRS,
            cases=FEWEST_CASES,
        )
        warn_of_lost_tables(study, keys, usable, message)
    for months, keys in cells.keys[has_gap].groupby("link_months"):
        who = study.describe(keys)
        message = Message("thin_data.ages_without_moves", months=months, who=who, gap=LONGEST_GAP)
        warn_of_lost_tables(study, keys, usable, message)
    for months, keys in cells.keys[is_borrowed].groupby("link_months"):
        who = study.describe(keys)
        message = Message("thin_data.moves_borrowed", months=months, who=who, gap=LONGEST_GAP)
        study.tell_of(keys, "warning", message)
    return is_thin


def warn_of_lost_tables(
    study: StudyContext, lost: pd.DataFrame, usable: pd.DataFrame, message: Message
) -> None:
    """Warn of moves that make no table. That concerns every result if it may change the default.

    It cannot where each group has `usable` moves of the same source that rank before those lost.
    """
    group = [*KEYS, "source"]
    rivals = (
        lost[group]
        .assign(row=np.arange(len(lost)), rank=_ranks(study, lost))
        .merge(usable[group].assign(rival_rank=_ranks(study, usable)), on=group)
    )
    if rivals["row"][rivals["rival_rank"] < rivals["rank"]].nunique() == len(lost):
        study.tell_of(lost, "warning", message)
    else:
        study.tell("warning", message)


def _ranks(study: StudyContext, keys: pd.DataFrame) -> list[tuple[int, int, int]]:
    """As the default is chosen: by the study's order of status sets, and then of intervals."""
    sets, links = list(study.status_sets), list(study.settings.link_months)
    return [
        (sets.index(name), [*links, months].index(months), months)
        for name, months in zip(keys["status_set"], keys["link_months"], strict=True)
    ]


def report_given_counts(study: StudyContext, statuses: StatusSet, cells: Schedules) -> None:
    """Warn of counts that make a table but rest on little, or that look like probabilities."""
    pairs, changes_side = cells["persons"], statuses.is_active[:, None] != statuses.is_active
    moves, origins = (pairs * changes_side).sum(axis=(-2, -1)), cells["weighted"].sum(axis=-1)
    groups, is_whole = origins.any(axis=-1).sum(axis=-1), not (pairs % 1).any()
    is_sparse = (groups >= MANY_GROUPS) & (
        (moves > 0).sum(axis=-1) < FEW_GROUPS_WITH_MOVES * groups
    )
    # Every status set is made of the same counts, and only one of them is judged.
    keys = cells.keys.drop(columns="status_set")
    if (is_few := is_sparse | (is_whole & (moves.sum(axis=-1) < FIRM_MOVES))).any():
        message = Message("thin_data.few_given_moves", who=study.describe(keys[is_few]))
        study.tell_of(keys[is_few], "warning", message)
    smallest = np.where(origins > 0, origins, np.inf).min(axis=(-2, -1))
    is_alike = (groups >= MANY_GROUPS) & (origins.max(axis=(-2, -1)) < ALIKE_IN_SIZE * smallest)
    if study.settings.estimator == "occurrence_exposure" and not is_whole and is_alike.any():
        study.tell_of(keys[is_alike], "warning", Message("rates.counts_like_probabilities"))


def report_empty_ages(
    study: StudyContext, keys: pd.DataFrame, grid: AgeGrid, is_empty: Flags
) -> None:
    """Warn of shares that are borrowed over a long run of the ages at which most work is done."""
    has_gap = _longest_gap(grid, is_empty & ~is_empty.all(axis=0), END_OF_MOST_WORK) > LONGEST_GAP
    if has_gap.any():
        who = study.describe(keys[has_gap])
        study.tell("warning", Message("thin_data.ages_without_people", gap=LONGEST_GAP, who=who))


def _has_few_cases(statuses: StatusSet, cells: Schedules) -> Flags:
    """Counts with fractions do not say how many were seen, and pass."""
    pairs = cells["persons"].sum(axis=1)
    sides = np.stack([statuses.is_active, ~statuses.is_active]).astype(float)
    by_side = sides @ pairs @ sides.T
    cases = np.column_stack([by_side.sum(axis=-1), by_side[:, 0, 1] + by_side[:, 1, 0]])
    is_few = (pairs.sum(axis=(-2, -1)) < FEWEST_PAIRS) | (cases.min(axis=-1) < FEWEST_CASES)
    return is_few & (not (cells["persons"] % 1).any())


def _longest_gap(grid: AgeGrid, is_empty: Flags, end: float) -> Floats:
    """The most years in a row, from FIRST_AGE to `end`, in the groups `(schedule, age)` marked."""
    years = np.cumsum(is_empty * np.diff(np.clip(grid.bounds, FIRST_AGE, end)), axis=-1)
    return (years - np.maximum.accumulate(years * ~is_empty, axis=-1)).max(axis=-1)
