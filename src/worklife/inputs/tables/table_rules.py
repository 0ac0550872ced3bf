"""What must be true of each kind of table before any method sees it."""

from dataclasses import replace
from pkgutil import resolve_name

import numpy as np
import pandas as pd

from worklife.inputs.labels import UNKNOWN, WHOLE, is_death
from worklife.inputs.tables.table import FURTHER_KEYS, KEYS, InputTable
from worklife.messages import Message
from worklife.registry.table import Trait

# No death rate is this high per person-year; such a figure is per thousand.
HIGHEST_DEATH_RATE = 10.0
# Person-years are printed rounded, and may pass their bounds by this much of a survivor.
ROUNDING = 1e-4
# A life table may end at this age or later, whatever rows follow.
OLD_AGE = 95


def check_table(table: InputTable) -> None:
    """Refuse the faults of a typed table; settle what its rows leave implicit."""
    keys = table.present(*KEYS, *FURTHER_KEYS, "status", "from_status", "to_status", "age_start")
    table.refuse(
        table.rows.duplicated(keys),
        None,
        Message("tables.repeated_row", keys=keys, usual_keys=KEYS),
    )
    if "status" in table.rows and table.name != "deaths":
        statuses = table.rows["status"]
        table.refuse(
            statuses.isin(list(filter(is_death, statuses.unique()))),
            "status",
            lambda row: Message("tables.dead_as_status", status=statuses[row]),
        )
    _check_age_groups(table)
    resolve_name(f"worklife.inputs.tables.{table.kind.rule}")(table)


def _check_age_groups(table: InputTable) -> None:
    schedule = table.by_schedule(
        *(["status"] if Trait.IS_PRORATED not in table.kind.traits else [])
    ).ngroup()
    groups = table.rows[["age_start", "age_end"]].assign(schedule=schedule).drop_duplicates()
    groups = groups.dropna(subset="age_start")
    groups = groups.sort_values(["schedule", "age_start"], kind="stable")
    before = groups.shift()
    follows = groups["schedule"] == before["schedule"]
    expected = before["age_end"].fillna(np.inf) + 1
    table.refuse(
        follows & (groups["age_start"] < expected), "age_start", Message("tables.ages_overlap")
    )
    # After an overlap, a wider group may cover what the last row does not.
    expected = expected.where(follows).groupby(groups["schedule"]).cummax()
    if Trait.MAY_SKIP_AGES not in table.kind.traits and not table.has_fault("age_end"):
        table.refuse(
            follows & (groups["age_start"] > expected),
            "age_start",
            lambda row: Message(
                "tables.ages_missing", first=expected[row], last=groups["age_start"][row] - 1
            ),
        )


def check_life_table(table: InputTable) -> None:
    """Each status may have its own form, such as lx for all and mx for the active."""
    if "status" not in table.rows:
        _check_one_form(table)
        return
    parts = []
    for _, rows in table.rows.groupby("status"):
        blank = [name for name in table.present("lx", "qx", "mx") if rows[name].isna().all()]
        has_any = len(blank) < len(table.present("lx", "qx", "mx"))
        parts.append(replace(table, rows=rows.drop(columns=blank if has_any else [])))
        _check_one_form(parts[-1])
    table.rows = pd.concat([part.rows for part in parts])


def _check_one_form(table: InputTable) -> None:
    table.rows = rows = table.rows.sort_values("age_start", kind="stable")
    form = next(column for column in ("lx", "qx", "mx") if column in rows)
    _leave_out_ages_without_survivors(table, form)
    rows = table.rows
    is_last = table.by_schedule("status").cumcount(ascending=False) == 0
    if len(given := table.present("lx", "qx", "mx")) > 1:
        table.notes.append(Message("tables.survival_column", columns=given, used=form))
    if "person_years" in rows and form != "lx":
        table.notes.append(Message("tables.person_years_not_used"))
    if "qx" in rows:
        rows.loc[rows["age_end"].isna(), "qx"] = rows["qx"].fillna(1.0)
    per_one = Message("tables.give_per_person")
    table.require(form, {"lx": np.inf, "qx": 1.0, "mx": HIGHEST_DEATH_RATE}[form], per_one)
    if table.has_fault(form):  # its neighbours would be blamed for it
        return
    if form == "qx":
        is_certain = rows["qx"] == 1
        table.refuse(is_certain & ~is_last, "qx", Message("tables.all_die_early"))
        # A bare last age with a qx of 1 is how tables print the open group.
        _die_within(table, is_certain & (rows["age_end"] > rows["age_start"]), "mx")
        rows.loc[is_certain, "age_end"] = np.nan
    if form == "lx":
        _check_survivors(table)


def _leave_out_ages_without_survivors(table: InputTable, form: str) -> None:
    """A printed table often runs on after all have died, with blanks, zeros or the last figure."""
    rows, schedule = table.rows, table.by_schedule("status").ngroup()
    values = rows[form]
    is_end = values == {"qx": 1.0, "lx": 0.0}.get(form, np.nan)
    is_after = is_end.groupby(schedule).cumsum() > is_end
    is_filler = values.isna() | (values == 0) | is_end
    # Figures after an early qx of 1 show a slip rather than the table's end.
    ends_old = rows["age_start"].where(is_end).groupby(schedule).transform("min") >= OLD_AGE
    has_figures = (is_after & ~is_filler).groupby(schedule).transform("any")
    is_left_out = is_after & (~has_figures | (ends_old & (form == "qx")))
    if is_left_out.any():
        table.rows = rows[~is_left_out].copy()
        table.notes.append(
            Message(
                "tables.rows_after_extinction",
                rows=is_left_out.sum(),
                column=form,
                value=int(form == "qx"),
            )
        )


def _check_survivors(table: InputTable) -> None:
    rows = table.rows
    later = table.by_schedule("status")["lx"].shift(-1)
    table.refuse(later > rows["lx"], "lx", Message("tables.survivors_rise"))
    if "person_years" in rows:
        width, lived = rows["age_end"] - rows["age_start"] + 1, rows["person_years"]
        slack = width * rows["lx"] * ROUNDING + np.where(rows["lx"] > 1, width, 0.0)
        is_impossible = later.notna() & (
            (lived > width * rows["lx"] + slack) | (lived < width * later - slack)
        )
        table.refuse(
            is_impossible | ((lived <= 0) & (rows["lx"] > 0)),
            "person_years",
            Message("tables.impossible_person_years"),
        )
    is_first = table.by_schedule("status").cumcount() == 0
    table.refuse(is_first & (rows["lx"] == 0), "lx", Message("tables.no_radix"))
    _die_within(table, (later == 0) & (rows["lx"] > 0), "person_years")
    # The last age with survivors has no later lx, so it is the open group.
    rows.loc[later.fillna(0) == 0, "age_end"] = np.nan
    table.rows = rows[rows["lx"] > 0]


def _die_within(table: InputTable, is_last: pd.Series, column: str) -> None:
    """Where a table ends all life in a closed group, that group is not continued beyond it."""
    rows = table.rows
    is_unsaid = is_last & ~(rows[column] > 0) if column in rows else is_last
    if is_unsaid.any():
        years = (rows["age_end"] - rows["age_start"] + 1) / 2
        rows.loc[is_unsaid, column] = 1 / years if column == "mx" else years * rows["lx"]
        table.notes.append(Message("tables.all_die_in_last_group"))


def check_counts_by_status(table: InputTable) -> None:
    table.require(table.name)
    _check_unstated(table)


def _check_unstated(table: InputTable) -> None:
    rows = table.rows
    status = rows.get("status", pd.Series(WHOLE, rows.index))
    is_unstated = rows["age_start"].isna() | (status == UNKNOWN)
    if not is_unstated.any():
        return
    stated, schedule = rows[table.name].where(~is_unstated, 0), table.by_schedule().ngroup()
    others = stated.groupby([schedule, status]).transform("sum")
    others = others.where(status != UNKNOWN, stated.groupby(schedule).transform("sum"))
    table.refuse(
        rows["age_start"].isna() & (rows[table.name] > 0) & (others == 0),
        "age",
        Message("tables.unstated_not_shared"),
    )
    persons = float(rows[table.name][is_unstated].sum())
    table.notes.append(
        Message("tables.unstated_shared", persons=round(persons) if persons >= 1e5 else persons)
    )


def check_positive(table: InputTable) -> None:
    for column in table.present(*table.kind.figures):
        table.require(column, 1000.0)
        table.refuse(table.rows[column] == 0, column, Message("tables.zero"))
    if table.name == "relational_coefficients":
        table.refuse(table.rows["age_end"].isna(), "age_end", Message("tables.open_age_group"))


def require_figures(table: InputTable) -> None:
    """The rule of a kind that names none: no figure is blank or negative."""
    for column in table.present(*table.kind.figures):
        table.require(column)


def check_participation(table: InputTable) -> None:
    rows = table.rows
    if "active" in rows and "population" in rows:
        table.require("population")
        table.require("active")
        is_over = rows["active"] > rows["population"]
        table.refuse(is_over, "active", Message("tables.more_active_than_population"))
        if "rate" in rows:
            table.notes.append(Message("tables.rate_from_counts"))
        rows["rate"] = rows["active"] / rows["population"].where(rows["population"] > 0)
    else:
        table.require("rate", 1.0, Message("tables.give_proportions"))
        table.rows = rows.drop(columns=["active", "population"], errors="ignore")
    if "sex" not in rows:  # the rate holds for each sex, but the counts do not
        table.rows = table.rows.drop(columns=["active", "population"], errors="ignore")


def close_at(table: InputTable, age: int) -> None:
    """End a table of work at the age by which the study says that all have left it."""
    is_beyond = table.rows["age_start"] >= age
    table.refuse(
        is_beyond & is_beyond.all(), "age_start", Message("tables.all_beyond_last_age", age=age)
    )
    if is_beyond.any() or not (table.rows["age_end"] < age).all():
        table.notes.append(Message("tables.closed_at_last_age", age=age, rows=is_beyond.sum()))
    rows = table.rows[~is_beyond]
    table.rows = rows.assign(age_end=rows["age_end"].fillna(age).clip(upper=age - 1))


def require_one_age_grid(table: InputTable) -> None:
    """Years can be pooled only if their age groups are the same."""
    groups = table.rows.groupby(["age_start", "age_end"], dropna=False).ngroup()
    schedules = table.by_schedule().ngroup()
    table.refuse(
        schedules.groupby(groups).transform("nunique") < schedules.nunique(),
        "age_start",
        Message("tables.age_groups_not_poolable"),
    )
