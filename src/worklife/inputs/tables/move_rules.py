"""What must be true of the tables of moves: counts, rates and probabilities."""

import numpy as np
import pandas as pd

from worklife.inputs.labels import DEAD, UNKNOWN, WHOLE, is_death
from worklife.inputs.tables.table import FURTHER_KEYS, KEYS, InputTable
from worklife.messages import Message, listing
from worklife.registry.table import Trait
from worklife.registry.tables import tables_that

MOVE = ["from_status", "to_status"]
MOVE_TABLES = tables_that(Trait.HOLDS_MOVES)
# A spell of a week on average: beyond any survey, so the figure is in percent or per thousand.
HIGHEST_TRANSITION_RATE = 52.0
# What probabilities leave over is no death before this age, if it is more than this in a year.
YOUNG_AGE, MOST_YOUNG_DEATHS = 60, 0.1
NEGLIGIBLE = 1e-9


def check_counts(table: InputTable) -> None:
    table.require("count")
    if "sample_size" in table.rows:
        table.require("sample_size")
        sizes = table.rows["sample_size"]
        table.refuse(
            (sizes % 1 > 0) | ((sizes == 0) & (table.rows["count"] > 0)),
            "sample_size",
            Message("tables.impossible_sample_size"),
        )
    _name_deaths(table, "count")
    has_stayers = _stays(table).groupby(table.rows["from_status"]).transform("any")
    table.refuse(~has_stayers, "to_status", Message("tables.no_stayers"))
    _set_deaths_aside(table, "count")


def check_rates(table: InputTable) -> None:
    _name_deaths(table, "rate")
    stays = _stays(table)
    table.refuse(stays & (table.rows["rate"] > 0), "rate", Message("tables.rate_of_staying"))
    is_no_move = stays | (table.rows["to_status"] == DEAD)
    table.refuse(is_no_move & is_no_move.all(), "to_status", Message("tables.no_moves"))
    if is_no_move.all():
        table.stop_if_faulty()
    table.rows = table.rows[~stays]
    table.require("rate", HIGHEST_TRANSITION_RATE, Message("tables.give_per_person_year"))
    _set_deaths_aside(table, "rate")
    moves = table.rows.groupby(MOVE).ngroups
    if absent := table.by_schedule("age_start").ngroups * moves - len(table.rows):
        table.notes.append(Message("tables.absent_rates_are_zero", count=absent))


def check_probabilities(table: InputTable) -> None:
    """Leave the rows out of each status and age with a sum of 1, staying and death included."""
    table.require("probability", 1.0, Message("tables.give_proportions"))
    _name_deaths(table, "probability")
    has_stays = _stays(table).any()
    _require_interval(table)
    table.stop_if_faulty()
    rows = table.rows
    out_of_status = table.by_schedule("age_start", "from_status")["probability"]
    left = 1 - out_of_status.transform("sum")
    is_first = out_of_status.cumcount() == 0
    is_off = left.abs() > out_of_status.transform("size") * _rounding(rows["probability"])
    is_short = (left > NEGLIGIBLE) & is_first
    leaves_deaths = (
        has_stays
        and not (rows["to_status"] == DEAD).any()
        and (is_off & is_short).any()
        and 2 * is_short.sum() >= is_first.sum()
    )
    is_allowed = is_short & (leaves_deaths or not has_stays)
    if leaves_deaths:
        most = 1 - (1 - MOST_YOUNG_DEATHS) ** (rows["link_months"] / 12)
        is_allowed &= (left <= most) | ~(rows["age_end"] < YOUNG_AGE)
    table.refuse(
        is_first & is_off & ~is_allowed,
        "probability",
        lambda row: Message(
            "tables.wrong_sum_of_probabilities",
            status=rows["from_status"][row],
            age=rows["age_start"][row],
            total=1 - left[row],
        ),
    )
    is_scaled = (left.abs() > NEGLIGIBLE) & ~is_allowed.groupby(out_of_status.ngroup()).transform(
        "any"
    )
    rest = rows[is_allowed].assign(probability=left[is_allowed])
    if is_scaled.any():
        rows.loc[is_scaled, "probability"] /= 1 - left[is_scaled]
        table.notes.append(
            Message("tables.probabilities_scaled", count=(is_scaled & is_first).sum())
        )
    if len(rest):
        table.notes.append(Message("tables.remaining_probability", is_death=has_stays))
        rest["to_status"] = DEAD if has_stays else rest["from_status"]
    _require_origins(table, pd.concat([rows, rest]))
    _add_rows(table, rest)
    if (table.rows["to_status"] == DEAD).any():
        table.with_deaths = table.rows


def _rounding(probabilities: pd.Series) -> float:
    """Just under half of the last digit printed, which is at least the second."""
    is_printed = (
        np.allclose(probabilities, probabilities.round(decimals), 0, 1e-12)
        for decimals in range(2, 6)
    )
    return 0.499 * 10.0 ** -next(
        (decimals for decimals, fits in enumerate(is_printed, 2) if fits), 6
    )


def _require_interval(table: InputTable) -> None:
    if "link_months" in table.rows:
        return
    rows = table.rows
    is_wide = (rows["age_end"] > rows["age_start"]) | rows["age_end"].isna().all()
    table.refuse(is_wide & (is_wide.cumsum() == 1), None, Message("tables.span_not_stated"))
    rows["link_months"] = 12
    table.notes.append(Message("tables.yearly_probabilities"))


def _require_origins(table: InputTable, rows: pd.DataFrame) -> None:
    """A status may lack rows at ages that nobody reaches in it, or be one that nobody leaves."""
    keys = table.present(*KEYS, *FURTHER_KEYS)
    origins = pd.MultiIndex.from_frame(rows[[*keys, "age_start", "from_status"]])
    later = rows.assign(age_start=rows["age_end"] + 1, from_status=rows["to_status"])
    reached = pd.MultiIndex.from_frame(later[origins.names])
    is_missing = (
        (rows["probability"] > 0)
        & rows["to_status"].isin(set(rows["from_status"]))
        & reached.droplevel(-1).isin(origins.droplevel(-1))
        & ~reached.isin(origins)
    )
    missing = later[is_missing.to_numpy()].groupby(level=0).first()
    table.refuse(
        pd.Series(True, missing.index),
        "to_status",
        lambda row: Message(
            "tables.status_without_rows",
            age=missing["age_start"][row],
            status=missing["to_status"][row],
        ),
    )


def _stays(table: InputTable) -> pd.Series:
    for column in MOVE:
        table.refuse(table.rows[column].isin([WHOLE, UNKNOWN]), column, Message("tables.no_status"))
    return table.rows["from_status"] == table.rows["to_status"]


def _name_deaths(table: InputTable, figure: str) -> None:
    """Call every status of death `dead`, and drop the rows in which the dead stay so."""
    rows = table.rows
    names = sorted(filter(is_death, pd.unique(rows[MOVE].to_numpy().ravel())))
    if not names:
        return
    was_dead, is_dead = (rows[column].isin(names) for column in MOVE)
    table.refuse(
        was_dead & (~is_dead & (rows[figure] > 0) | was_dead.all()),
        "from_status",
        lambda row: Message("tables.moves_from_death", status=rows["from_status"][row]),
    )
    table.rows = rows.assign(to_status=rows["to_status"].mask(is_dead, DEAD))[~was_dead]
    if table.rows.empty:
        table.stop_if_faulty()
    if len(names) > 1:  # causes of death
        same_move = table.by_schedule("age_start", *MOVE)
        figures = table.present(figure, "sample_size")
        table.rows[figures] = same_move[figures].transform("sum", min_count=1)
        table.rows = table.rows[same_move.cumcount() == 0]
    table.notes.append(Message("tables.statuses_of_death", statuses=listing(names)))


def _set_deaths_aside(table: InputTable, figure: str) -> None:
    """Leave the moves of the living. An age at which all die keeps a row of zero."""
    rows, is_dead = table.rows, table.rows["to_status"] == DEAD
    if not is_dead.any() or is_dead.all():
        return
    by_age = table.by_schedule("age_start")
    is_alone = is_dead.groupby(by_age.ngroup()).transform("all") & (by_age.cumcount() == 0)
    table.with_deaths, table.rows = rows, rows[~is_dead | is_alone].copy()
    alone = rows.index[is_alone]
    table.rows.loc[alone, MOVE] = rows.loc[~is_dead, MOVE].to_numpy()[0]
    table.rows.loc[alone, table.present(figure, "sample_size")] = 0.0


def _add_rows(table: InputTable, implied: pd.DataFrame) -> None:
    """Rows that the file implies, each indexed by the row that a message should name for it."""
    if implied.empty:
        return
    origins = table.origins
    if origins is None:
        origins = pd.DataFrame({"row": table.rows.index}, table.rows.index)
    index = origins.index.max() + 1 + np.arange(len(implied))
    table.origins = pd.concat([origins, origins.loc[implied.index].set_axis(index)])
    table.rows = pd.concat([table.rows, implied.set_axis(index)])
