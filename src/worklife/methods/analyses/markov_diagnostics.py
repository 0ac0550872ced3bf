"""Two tests of the assumption that the next move depends only on age and present status."""

import numpy as np
import pandas as pd

from worklife.demography import compounding, multistate
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.careers import Careers
from worklife.messages import Message, term
from worklife.methods.analyses.decompositions import comparable
from worklife.methods.core.context import KEYS, ResultParts, StatusSet, StudyContext
from worklife.methods.core.lookup import is_elsewhere
from worklife.methods.core.schedules import MOVE, Schedules, stack_by_status_set, unstack
from worklife.methods.shares.observed import ObservedShares

# The share who changed must be off by this much of itself, and by more than sampling explains.
MATERIAL_CHANGE = 0.1
STANDARD_ERRORS = 3
# Participation must be off by this many years active in all, or by this much in an age group.
MATERIAL_YEARS = 1.0
MATERIAL_PARTICIPATION = 0.05
# A warning quotes years active at the nearest age: late enough for both statuses to be common.
QUOTED_AGE = 40


def _is_widest(study: StudyContext, keys: pd.DataFrame) -> Flags:
    """Warnings judge the widest populations, since small ones disagree by chance."""
    depth = study.depth(keys)
    return (depth == depth.min()).to_numpy()


def participation(
    study: StudyContext,
    keys: pd.DataFrame,
    lives: Careers,
    shares: ObservedShares,
    is_default: Flags,
) -> ResultParts:
    """The share of each table's person-years that is active, beside the same population's own."""
    lookup, grid = shares.activity, lives.grid
    positions = lookup.find(keys)
    observed, borrowed = (
        lookup.at_ages(positions, name, grid, (2,))[..., 0] for name in ("share", "is_borrowed")
    )
    used = lookup.keys_at(positions)
    # Only a group that lies wholly within the ages observed can be compared.
    last = lookup.gather(positions, (1,), lambda given: np.full((len(given), 1), given.grid.last))
    is_known = (borrowed == 0) & (grid.ends <= last) & ~is_elsewhere(study, keys, used)[:, None]
    lived = multistate.carry(lives.survivors, lives.years)
    implied = ratio(lived @ lives.is_active, lived.sum(axis=-1))
    labels = keys.assign(diagnostic="participation", status="active")
    yield "diagnostics", unstack(labels, grid, {}, is_known, implied=implied, observed=observed)

    is_judged = is_default & _is_widest(study, keys)
    gaps = np.where(is_known, implied - observed, 0.0)[is_judged]
    years = (gaps * lived[is_judged].sum(axis=-1)).sum(axis=-1)
    is_off = (abs(years) > MATERIAL_YEARS) | (abs(gaps).max(axis=-1) > MATERIAL_PARTICIPATION)
    if is_off.any():
        worst = np.where(is_off, abs(years), -1).argmax()
        row, group = np.flatnonzero(is_judged)[worst], int(abs(gaps[worst]).argmax())
        message = Message(
            "markov.participation_differs",
            count=is_off.sum(),
            total=len(is_off),
            who=study.describe(keys.iloc[[row]]),
            years=abs(years[worst]),
            is_more=bool(years[worst] > 0),
            age=grid.first,
            ages=grid.label(group),
            implied=implied[row, group],
            observed=observed[row, group],
        )
        study.tell("warning", message)


def moves(study: StudyContext, counts: pd.DataFrame, prospects: pd.DataFrame) -> ResultParts:
    """The shortest interval's proportions, compounded, beside those of each longer interval."""
    for source, of_source in counts.groupby("source"):
        months = sorted(of_source["link_months"].unique().tolist())
        multiples = [longer for longer in months[1:] if longer % months[0] == 0]
        about_source = study.about(source=source)
        _report_untested(about_source, str(source), months, multiples)
        # The warning is of activity, which every set tells apart, so one set is enough.
        judged = next(name for name in study.status_sets if (of_source["status_set"] == name).any())
        for statuses, cells in stack_by_status_set(
            study, of_source, ["link_months"], ["weighted", "persons"], MOVE
        ):
            keys = comparable(cells.keys).assign(row=np.arange(len(cells)))
            for longer in multiples:
                sides = (keys[keys["link_months"] == link] for link in (months[0], longer))
                pairs = pd.merge(*sides, on=KEYS)
                short, long = (cells.take(pairs[row].to_numpy()) for row in ("row_x", "row_y"))
                implied = compounding.compounded(short["weighted"], longer // months[0])
                rows = unstack(
                    short.keys.assign(diagnostic="moves", longer_months=longer),
                    cells.grid,
                    {"from_status": statuses.statuses, "status": statuses.statuses},
                    long["weighted"].sum(axis=-1, keepdims=True) > 0,
                    implied=implied,
                    observed=compounding.proportions(long["weighted"]),
                    persons=long["persons"].sum(axis=-1, keepdims=True),
                )
                yield "diagnostics", rows
                if statuses.name == judged and longer == multiples[-1] and len(pairs):
                    _judge_moves(about_source, statuses, short, long, implied, prospects)


def _report_untested(
    study: StudyContext, source: str, months: list[int], multiples: list[int]
) -> None:
    if len(months) == 1:
        longer = 12 if 12 % months[0] == 0 and months[0] < 12 else 2 * months[0]
        study.tell(
            "note", Message("markov.one_interval", source=source, months=months[0], longer=longer)
        )
    for longer in sorted(set(months[1:]) - set(multiples)):
        message = Message("markov.not_a_multiple", source=source, months=months[0], longer=longer)
        study.tell("note", message)


def _judge_moves(
    study: StudyContext,
    statuses: StatusSet,
    short: Schedules,
    long: Schedules,
    implied: Floats,
    prospects: pd.DataFrame,
) -> None:
    """Warn if the share who enter or leave the labour force is not that implied, over all ages."""
    is_change = statuses.is_active[:, None] != statuses.is_active
    is_widest = _is_widest(study, short.keys)
    is_counted = is_widest[:, None, None, None] & ~np.isnan(implied)
    weighted = long["weighted"] * is_counted
    seen = ratio((weighted * is_change).sum(), weighted.sum())
    at_risk = weighted.sum(axis=-1, keepdims=True)
    expected = ratio((at_risk * np.nan_to_num(implied) * is_change).sum(), weighted.sum())
    # Each share is about as precise as a count of its moves. Pooled years repeat their pairs.
    events = [(cells["persons"] * is_counted * is_change).sum() for cells in (short, long)]
    variance = (ratio(expected**2, events[0], 0.0) + ratio(seen**2, events[1], 0.0)) * (
        study.settings.pool_years
    )
    if not abs(expected - seen) > max(MATERIAL_CHANGE * seen, STANDARD_ERRORS * np.sqrt(variance)):
        return
    months = [int(cells.keys["link_months"].iloc[0]) for cells in (short, long)]
    message = Message(
        "markov.moves_differ",
        source=short.keys["source"].iloc[0],
        months=months[0],
        longer=months[1],
        implied=expected,
        observed=seen,
        effect=_effect(study, statuses, short.keys[is_widest], months, prospects),
    )
    study.tell("warning", message)


def _effect(
    study: StudyContext,
    statuses: StatusSet,
    keys: pd.DataFrame,
    months: list[int],
    prospects: pd.DataFrame,
) -> Message | None:
    """Years active by each interval, for each sex in the last year that has tables of both."""
    rows = comparable(prospects).merge(comparable(keys).drop(columns="link_months"))
    rows = rows[rows["link_months"].isin(months)]
    if rows.empty:
        return None
    age = min(rows["age"].unique(), key=lambda age: abs(age - QUOTED_AGE))
    is_equal = rows["mortality"] == "equal"
    rows = rows[(rows["age"] == age) & (is_equal | ~is_equal.any())]
    named = [statuses.statuses[statuses.is_active.argmax()], statuses.statuses[-1]]
    clauses = {}
    for _, of_group in rows.groupby(KEYS, dropna=False, observed=True):
        years = of_group.pivot(index="link_months", columns="initial_status", values="years_active")
        if len(years) == len(months):
            short, long = (
                Message(
                    "markov.years_by_link",
                    active=years[named[0]][link],
                    inactive=years[named[1]][link],
                    months=link,
                )
                for link in months
            )
            who = study.describe(of_group.astype({"year": "Int64"}).iloc[:1])
            clauses[of_group["sex"].iloc[0]] = Message(
                "markov.years_of_group", who=who, short=short, long=long
            )
    if not clauses:
        return None
    return Message(
        "markov.effect",
        age=age,
        active=term(named[0]),
        inactive=term(named[1]),
        groups=clauses.values(),
    )
