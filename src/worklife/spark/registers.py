"""A register that lives in the cluster: what its columns must hold, and the labels met in it."""

import json
from typing import Any

import duckdb

from worklife.inputs import labels
from worklife.inputs.study import Study
from worklife.messages import InputError, Message

Rule = tuple[str, Message]
"""Spark SQL that holds in a valid row, and what to do where it does not."""


def describe(study: Study, table: str) -> dict[str, Any]:
    """For the macros that run on Spark. A rule's remedy is the JSON of a nested message."""
    sets, by_region = study.settings.status_sets, "region" in study.settings.by
    statuses = set(labels.KNOWN_STATUSES)
    statuses -= set() if sets == ["activity"] else {"active"}
    statuses -= {"employed"} if "formality" in sets else set()
    rules = {
        "person_key": ("typeof(person_key) not in ('float', 'double')", Message("spark.give_key")),
        "year": _whole("year", 1700, 2400),
        "month": _whole("month", 1, 12),
        "age": _or_null("age", _whole("age", 0, labels.OLDEST_AGE)),
        "sex": _or_null("sex", _among("sex", {"male", "female"})),
        "status": _or_null("status", _among("status", statuses)),
        "weight": ("try_cast(weight as double) between 0 and 1e15", Message("spark.give_weight")),
    }
    if by_region:
        rules["region"] = ("trim(cast(region as string)) != ''", Message("spark.give_region"))
    return {
        "study_id": study.study_id,
        "table": table,
        "by_region": by_region,
        "subgroups": _subgroups(study),
        "rules": {
            column: [is_valid, {"$code": advice.code, **json.loads(advice.values_as_json())}]
            for column, (is_valid, advice) in rules.items()
        },
    }


def _whole(column: str, lowest: int, highest: int) -> Rule:
    number = f"try_cast({column} as int)"
    rule = f"{number} between {lowest} and {highest} and {number} = try_cast({column} as double)"
    return rule, Message("spark.give_whole_number", lowest=lowest, highest=highest)


def _among(column: str, names: set[str]) -> Rule:
    quoted = ", ".join(f"'{name}'" for name in sorted(names))
    return f"cast({column} as string) in ({quoted})", Message("spark.give_label", labels=quoted)


def _or_null(column: str, rule: Rule) -> Rule:
    is_valid, advice = rule
    return f"{column} is null or ({is_valid})", Message("spark.null_is_unknown", advice=advice)


def _subgroups(study: Study) -> list[str]:
    return [name for name in study.settings.by if name != "region"]


def add_survey(db: duckdb.DuckDBPyConnection, study: Study) -> None:
    """A register is a survey without visits or breaks."""
    db.execute(
        "insert into raw.raw_surveys by name select ? as study_id, 'register' as name,"
        " true as is_register, ? as is_prorated, 'none' as attrition, [] as identifier_breaks",
        [study.study_id, bool(study.settings.prorate)],
    )


def add_labels(db: duckdb.DuckDBPyConnection, study: Study, table: str) -> None:
    """Record the regions and subgroups of the counts, as reading person files does."""

    def met(column: str) -> list[str]:
        query = f"select distinct {column} from panel.age_counts where study_id = ? order by 1"
        return [row[0] for row in db.execute(query, [study.study_id]).fetchall()]

    try:
        spellings = {code: study.regions.resolve(code) for code in met("region")}
    except labels.LabelError as error:
        raise InputError(table, error.message, column="region") from None
    is_respelled = any(given != known for given, known in spellings.items())
    for counts in ("age_counts", "pair_counts") if is_respelled else ():
        db.execute(
            f"update panel.{counts} set region = map(?, ?)[region] where study_id = ?",
            [list(spellings), list(spellings.values()), study.study_id],
        )
    db.register("met_regions", study.regions.frame().assign(study_id=study.study_id))
    db.execute("insert into raw.raw_surveys__regions by name from met_regions")
    for code in met("subgroup_code"):
        # A table is read without the spaces around a cell, so `a` and `a ` are one subgroup.
        decoded = [(label or "").strip() for label in json.loads(code)]
        stated = [
            f"{name}={label}"
            for name, label in zip(_subgroups(study), decoded, strict=True)
            if label not in ("", labels.UNKNOWN)
        ]
        db.execute(
            "insert into raw.raw_surveys__subgroups select ?, ?, unnest(?)",
            [study.study_id, code, stated or [labels.WHOLE]],
        )
