"""What must be true of the tables that hold a projection's assumptions."""

import numpy as np
import pandas as pd

from worklife.inputs.labels import ACTIVITY, WHOLE
from worklife.inputs.scenarios import BASE_SCENARIO
from worklife.inputs.settings import Settings
from worklife.inputs.tables.reader import MIGRATION_FORMS
from worklife.inputs.tables.table import InputTable
from worklife.messages import Message, suggestion

# The highest rate ever recorded for an age group is about 0.55, among the Hutterites.
HIGHEST_FERTILITY = 0.8
LAST_AGE_OF_MOTHERS = 64


def check_scenarios(table: InputTable, settings: Settings) -> None:
    known = [BASE_SCENARIO, *settings.projection.scenarios]
    names = table.rows.get("scenario", pd.Series([], dtype="str"))
    if unknown := sorted(set(names) - set(known)):
        table.refuse(
            names == unknown[0],
            "scenario",
            Message(
                "tables.unknown_scenario",
                scenario=unknown[0],
                suggestion=suggestion(unknown[0], known),
            ),
        )


def _check_statuses(table: InputTable) -> pd.Series:
    status = table.rows.get("status", pd.Series(WHOLE, table.rows.index))
    table.refuse(~status.isin([WHOLE, *ACTIVITY]), "status", Message("tables.status_not_projected"))
    return status


def check_fertility(table: InputTable) -> None:
    rows, status = table.rows, _check_statuses(table)
    table.require("rate", HIGHEST_FERTILITY, Message("tables.give_per_woman"))
    if "sex" in rows:
        table.refuse(rows["sex"] == "male", "sex", Message("tables.fertility_of_men"))
    table.refuse(
        (rows["rate"] > 0) & ~(rows["age_end"] <= LAST_AGE_OF_MOTHERS),
        "age_end",
        Message("tables.fertility_in_old_age"),
    )
    statuses = status.where(status != WHOLE).groupby(table.by_schedule().ngroup())
    table.refuse(
        statuses.transform("nunique") == 1, "status", Message("tables.fertility_of_one_status")
    )
    if "fertility_ratio" in rows:
        is_wrong = rows["fertility_ratio"] <= 0
        table.refuse(is_wrong, "fertility_ratio", Message("tables.not_above_zero"))
    is_total = (status == WHOLE) & (statuses.transform("nunique") == 2)
    if is_total.any():
        table.notes.append(Message("tables.total_fertility_not_used"))
    table.rows = rows.assign(status=status, sex="female")[~is_total]


def check_targets(table: InputTable) -> None:
    table.require("rate", 1.0, Message("tables.give_no_percentages"))


def check_activity_probabilities(table: InputTable) -> None:
    for column in ("exit_probability", "entry_probability"):
        table.require(column, 1.0, Message("tables.give_no_percentages"))


def check_migration(table: InputTable) -> None:
    """Leave each row with `net_migrants`, `net_rate`, or a route's `rate` or `probability`."""
    given = table.rows
    status = _check_statuses(table)
    table.rows = rows = given.reindex(columns=given.columns.union([*MIGRATION_FORMS, "years"]))
    forms = rows[list(MIGRATION_FORMS)]
    table.refuse(forms.isna().all(axis=1), None, Message("tables.row_without_figure"))
    is_route = (given[table.present("to_region", "to_subgroup")] != "").any(axis=1)
    rows["net_rate"] = rows["net_rate"].fillna(rows["rate"].where(~is_route))
    rows["rate"] = rows["rate"].where(is_route)
    for column in MIGRATION_FORMS:
        values, is_count = rows[column], column.endswith("migrants")
        if not column.startswith("net_"):
            table.refuse(values < 0, column, Message("tables.negative"))
        table.refuse(
            (values.abs() > 1) & (not is_count), column, Message("tables.migration_above_one")
        )
        table.refuse(
            values.notna() & (is_route != (column in ("rate", "probability"))),
            column,
            Message("tables.wrong_form_of_migration"),
        )
        table.refuse(
            values.notna() & is_count & (status != WHOLE),
            "status",
            Message("tables.migrants_by_status"),
        )
    is_both = rows["rate"].notna() & rows["probability"].notna()
    table.refuse(is_both, "rate", Message("tables.route_with_rate_and_probability"))
    table.refuse(rows["years"] <= 0, "years", Message("tables.not_above_zero"))
    for net, coming, going in (MIGRATION_FORMS[:3], MIGRATION_FORMS[3:6]):
        balance = rows[coming].sub(rows[going], fill_value=0)
        is_other = (balance - rows[net]).abs() > 1e-3 * np.fmax(rows[coming], rows[going])
        table.refuse(
            is_other, net, Message("tables.wrong_net_migration", coming=coming, going=going)
        )
        rows[net] = rows[net].fillna(balance) / (
            rows["years"].fillna(1) if net == "net_migrants" else 1
        )
    is_both = rows["net_rate"].notna() & rows["net_migrants"].notna()
    table.refuse(is_both, None, Message("tables.migrants_and_rate"))
    rows["status"] = status
