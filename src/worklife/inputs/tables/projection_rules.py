"""What must be true of the tables that hold a projection's assumptions."""

import numpy as np
import pandas as pd

from worklife.inputs.labels import ACTIVITY, WHOLE
from worklife.inputs.scenarios import BASE_SCENARIO
from worklife.inputs.settings import Settings
from worklife.inputs.tables.reader import MIGRATION_FORMS
from worklife.inputs.tables.table import InputTable
from worklife.messages import suggestion

# The highest rate ever recorded for an age group is about 0.55, among the Hutterites.
HIGHEST_FERTILITY = 0.8
LAST_AGE_OF_MOTHERS = 64
PER_PERSON = "Give it per person and year, not per hundred or thousand."


def check_scenarios(table: InputTable, settings: Settings) -> None:
    known = [BASE_SCENARIO, *settings.projection.scenarios]
    names = table.rows.get("scenario", pd.Series([], dtype="str"))
    if unknown := sorted(set(names) - set(known)):
        problem = f"'{unknown[0]}' is not among the scenarios of study.yml"
        table.refuse(names == unknown[0], "scenario", problem, suggestion(unknown[0], known))


def _check_statuses(table: InputTable) -> pd.Series:
    status = table.rows.get("status", pd.Series(WHOLE, table.rows.index))
    remedy = "Write active or inactive, or leave it blank for both."
    table.refuse(~status.isin([WHOLE, *ACTIVITY]), "status", "the status is not projected", remedy)
    return status


def check_fertility(table: InputTable) -> None:
    rows, status = table.rows, _check_statuses(table)
    table.require("rate", HIGHEST_FERTILITY, "Give births per woman and year, not per thousand.")
    if "sex" in rows:
        table.refuse(rows["sex"] == "male", "sex", "fertility is of women", "Remove the row.")
    table.refuse(
        (rows["rate"] > 0) & ~(rows["age_end"] <= LAST_AGE_OF_MOTHERS),
        "age_end",
        "women would bear children into old age",
        "Close the age group, as in 45-49.",
    )
    statuses = status.where(status != WHOLE).groupby(table.by_schedule().ngroup())
    table.refuse(
        statuses.transform("nunique") == 1,
        "status",
        "only one status has fertility",
        "Give both active and inactive, or one rate and its fertility_ratio.",
    )
    if "fertility_ratio" in rows:
        is_wrong = rows["fertility_ratio"] <= 0
        table.refuse(is_wrong, "fertility_ratio", "it is not above zero", "Correct it.")
    is_total = (status == WHOLE) & (statuses.transform("nunique") == 2)
    if is_total.any():
        table.notes.append("Where each status has its fertility, that of all women is not used.")
    table.rows = rows.assign(status=status, sex="female")[~is_total]


def check_targets(table: InputTable) -> None:
    table.require("rate", 1.0, "Give proportions from 0 to 1, not percentages.")


def check_activity_probabilities(table: InputTable) -> None:
    for column in ("exit_probability", "entry_probability"):
        table.require(column, 1.0, "Give proportions from 0 to 1, not percentages.")


def check_migration(table: InputTable) -> None:
    """Leave each row with `net_migrants`, `net_rate`, or a route's `rate` or `probability`."""
    given = table.rows
    status = _check_statuses(table)
    table.rows = rows = given.reindex(columns=given.columns.union([*MIGRATION_FORMS, "years"]))
    forms = rows[list(MIGRATION_FORMS)]
    table.refuse(forms.isna().all(axis=1), None, "the row has no figure", "Fill it in.")
    is_route = (given[table.present("to_region", "to_subgroup")] != "").any(axis=1)
    rows["net_rate"] = rows["net_rate"].fillna(rows["rate"].where(~is_route))
    rows["rate"] = rows["rate"].where(is_route)
    for column in MIGRATION_FORMS:
        values, is_count = rows[column], column.endswith("migrants")
        if not column.startswith("net_"):
            table.refuse(values < 0, column, "the number is negative", "Correct it.")
        table.refuse((values.abs() > 1) & (not is_count), column, "it is above 1", PER_PERSON)
        table.refuse(
            values.notna() & (is_route != (column in ("rate", "probability"))),
            column,
            "a row with a destination takes a rate or a probability, and only such a row does",
            "See docs/population_projections.md for the forms of migration.",
        )
        table.refuse(
            values.notna() & is_count & (status != WHOLE),
            "status",
            "counts of migrants have no status",
            "Give rates by status, or one count for both.",
        )
    is_both = rows["rate"].notna() & rows["probability"].notna()
    table.refuse(is_both, "rate", "the route has a probability too", "Keep one.")
    table.refuse(rows["years"] <= 0, "years", "it is not above zero", "Correct it.")
    for net, coming, going in (MIGRATION_FORMS[:3], MIGRATION_FORMS[3:6]):
        balance = rows[coming].sub(rows[going], fill_value=0)
        is_other = (balance - rows[net]).abs() > 1e-3 * np.fmax(rows[coming], rows[going])
        table.refuse(is_other, net, f"it is not {coming} less {going}", "Correct or remove it.")
        rows[net] = rows[net].fillna(balance) / (
            rows["years"].fillna(1) if net == "net_migrants" else 1
        )
    is_both = rows["net_rate"].notna() & rows["net_migrants"].notna()
    table.refuse(is_both, None, "the row has both migrants and their rate", "Keep one.")
    rows["status"] = status
