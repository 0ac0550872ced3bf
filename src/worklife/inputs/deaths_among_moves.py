"""The deaths in a table of moves: a life table by status, for a study that has no other."""

import re
from collections.abc import Iterator

import numpy as np
import pandas as pd

from worklife.demography import given_moves
from worklife.demography.arrays import Flags, Floats
from worklife.inputs.labels import DEAD, KNOWN_STATUSES, NATION
from worklife.inputs.settings import Settings
from worklife.inputs.statuses import is_active
from worklife.inputs.tables.move_rules import MOVE, MOVE_TABLES
from worklife.inputs.tables.table import KEYS, InputTable
from worklife.inputs.text import fold
from worklife.messages import InputError, Level, Message, listing, term

FEWEST_DEATHS = 10
AGES = ["age_start", "age_end"]
_FOR_GOOD = re.compile("retir|jubil|pension|aposent|inactiv|disab|invalid|incapac")

Finding = tuple[Level, Message, str]
"""A note's level, message and file."""


def settle_deaths(tables: dict[str, InputTable], settings: Settings) -> Iterator[Finding]:
    """Count each death once: add a `life_table` to `tables` if they hold no other mortality."""
    for table in [tables[name] for name in MOVE_TABLES if name in tables]:
        yield from _statuses_like_death(table, settings)
        if table.with_deaths is None:
            continue
        given = "life_table" if "life_table" in tables else "deaths"
        if given in tables and (given == "life_table" or "population" in tables):
            given_file = tables[given].file
            note = Message("mortality.deaths_in_moves_not_used", used=given_file, moves=table.file)
            yield "note", note, table.file
            continue
        rows, too_few = _life_tables(table, table.with_deaths, settings)
        if too_few:
            warning = Message(
                "mortality.few_deaths_in_moves",
                file=table.file,
                fewest=FEWEST_DEATHS,
                groups=listing(too_few, 3),
            )
            yield "warning", warning, table.file
        if rows:
            tables["life_table"] = InputTable(
                "life_table", table.file, pd.concat(rows, ignore_index=True)
            )
            are_counts = table.name == "transition_counts"
            note = Message("mortality.from_deaths_in_moves", file=table.file, are_counts=are_counts)
            yield "note", note, table.file


def _statuses_like_death(table: InputTable, settings: Settings) -> Iterator[Finding]:
    """Death under a name that is not known shows as a status that nobody leaves."""
    rows = table.rows
    figure = table.present("count", "rate", "probability")[0]
    moves = rows[(rows["from_status"] != rows["to_status"]) & (rows[figure] > 0)]
    for status in sorted({*moves["to_status"]} - {*moves["from_status"], *KNOWN_STATUSES, DEAD}):
        is_mortal = table.with_deaths is not None and status in {*table.with_deaths["from_status"]}
        if not (is_mortal or is_active(status, settings) or _FOR_GOOD.search(fold(status))):
            warning = Message("tables.status_nobody_leaves", file=table.file, status=status)
            yield "warning", warning, table.file


def _life_tables(
    table: InputTable, rows: pd.DataFrame, settings: Settings
) -> tuple[list[pd.DataFrame], list[Message]]:
    """Rows of `mx` for each schedule, and the names of the schedules with too few deaths."""
    statuses = sorted({*rows[MOVE].to_numpy().ravel()} - {DEAD})
    if "link_months" in rows:
        offered = set(rows["link_months"][rows["to_status"] == DEAD])
        months = next(
            (months for months in settings.link_months if months in offered), min(offered)
        )
        rows = rows[rows["link_months"] == months]
    keys = [key for key in KEYS if key in rows]
    if table.name == "transition_counts" and "year" in rows:
        years = set(rows["year"])
        pooled = pd.concat(
            rows.assign(year=rows["year"] + lag) for lag in range(settings.pool_years)
        )
        rows = pooled[pooled["year"].isin(years)]
    life_tables, too_few = [], []
    for key_values, schedule in rows.groupby(keys) if keys else [((), rows)]:
        place = dict(zip(keys, key_values, strict=True))
        if table.name == "transition_counts" and _has_few_deaths(schedule):
            too_few.append(_schedule_name(place))
            continue
        ages = schedule[AGES].drop_duplicates().sort_values("age_start", ignore_index=True)
        death_rates, is_ended = _death_rates(table.name, schedule, ages["age_start"], statuses)
        if is_ended:
            ages.loc[ages.index[-1], "age_end"] = np.nan
        if not (death_rates[:, -1] > 0).all() or (len(ages) < 2 and ages["age_end"].notna().all()):
            raise InputError(table.file, Message("tables.no_deaths_of_the_oldest"))
        life_tables += [
            ages.assign(**place, status=status, mx=mx)
            for status, mx in zip(statuses, death_rates, strict=True)
        ]
    return life_tables, too_few


def _schedule_name(place: dict[str, object]) -> Message:
    if not place:
        return Message("tables.both_sexes")
    words = [
        term(str(value)) if key == "sex" or value == NATION else value
        for key, value in place.items()
    ]
    return Message("phrase.words", words=words)


def _has_few_deaths(counts: pd.DataFrame) -> bool:
    """Counts with fractions, and no `sample_size`, do not say how many were seen."""
    seen = counts.get("sample_size", counts["count"])
    deaths = seen[counts["to_status"] == DEAD].sum()
    return deaths == 0 or (deaths < FEWEST_DEATHS and not (seen % 1).any())


def _death_rates(
    name: str, rows: pd.DataFrame, ages: pd.Series, statuses: list[str]
) -> tuple[Floats, bool]:
    """`(status, age)`, and whether everyone dies within the last age group."""
    figure = next(column for column in ("count", "rate", "probability") if column in rows)
    names = pd.Index([*statuses, DEAD])
    cells = np.zeros((len(ages), len(statuses), len(names)))
    places = (
        np.searchsorted(ages, rows["age_start"]),
        *(names.get_indexer(rows[end]) for end in MOVE),
    )
    np.add.at(cells, places, rows[figure].to_numpy(float))
    if name == "transition_rates":
        is_given = np.zeros(cells.shape, dtype=bool)
        is_given[places] = True
        return _or_highest(cells[..., -1], is_given[..., -1]), False
    years = rows["link_months"].iloc[0] / 12
    if name == "transition_counts":
        deaths, at_risk = cells[..., -1].T, cells.sum(axis=-1).T
        return given_moves.death_rates_by_origin(deaths, at_risk, years), False
    cells = given_moves.with_every_origin(cells)
    rates = given_moves.rates_with_death(cells, np.full(len(ages), years))[..., -1]
    return _or_highest(rates, np.ones(rates.shape, dtype=bool)), bool(
        given_moves.all_die(cells[-1])
    )


def _or_highest(rates: Floats, is_given: Flags) -> Floats:
    """`(status, age)` from `(age, status)`. A life table cannot end on a rate of zero."""
    is_given[-1] &= rates[-1] > 0
    return np.where(is_given, rates, rates.max(axis=-1, keepdims=True)).T
