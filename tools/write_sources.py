"""Writes the dbt YAML that follows from the registry, and the examples' checksums.

Run it with `make reference`.
"""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import yaml

from worklife.inputs import examples
from worklife.registry.method import Property
from worklife.registry.table import Column, Layout, TableKind, label
from worklife.registry.tables import TABLE_KINDS

PROJECT = Path(__file__).parents[1]
HEADER = "# `make reference` writes this file from src/worklife/registry/. Do not edit it.\n"
STUDY_ID = label("study_id", "The study: the name of its folder.")
ROW_NUMBER = Column("row_number", "The row of the study's file.", "bigint")
KEYS = (
    label("region", "The region's code. Null if the table holds for all."),
    label("subgroup", "The subgroup. Null if the table holds for all."),
    Column("year", "The calendar year. Null if the table holds for all.", "integer"),
    label("sex", "`female` or `male`. Null if the table is not by sex."),
)
AGES = (
    Column("age_start", "The first age of the group. Null for an unstated age.", "integer"),
    Column("age_end", "The last age of the group, inclusive. Null for the open group.", "integer"),
)
STATUS_SET = label("status_set", "The set that the table's statuses make up, if they make one.")
ROUNDING = Column("rounding", "Half the last printed digit of `published`.")
REGION_LEVEL = Column("region_level", "0 for the whole, 1 for its regions, and so on.", "integer")
METHOD_COLUMNS = (
    label("method", "The method's name."),
    label("kind", "What it gives: `working_life_table`, `indirect_rates` or `projection`."),
    Column("preference", "Its rank: of those that ran, the lowest is the default.", "integer"),
    label("needs_code", "The code of the message that says what it needs."),
    label("needs_values", "That message's values, as JSON."),
)
OPTIONAL = {"config": {"meta": {"optional": True}}}


def _declared(*columns: Column, is_optional: bool = False) -> list[dict[str, Any]]:
    return [
        {key: asdict(column)[key] for key in ("name", "data_type", "description")}
        | (OPTIONAL if is_optional else {})
        for column in columns
    ]


def _stored_columns(kind: TableKind) -> list[dict[str, Any]]:
    """The kind's columns, with those that its reader adds."""
    if kind.layout is Layout.REGIONS:
        return _declared(STUDY_ID, *kind.columns, REGION_LEVEL)
    if kind.layout is Layout.PRINTED_FIGURES:
        return _declared(STUDY_ID, ROW_NUMBER, *kind.columns, ROUNDING)
    return [
        *_declared(STUDY_ID, ROW_NUMBER),
        *_declared(*KEYS, is_optional=True),
        *_declared(*AGES),
        *_declared(STATUS_SET, *kind.columns, is_optional=True),
    ]


def _source(model: str, tables: dict[str, tuple[str, list[dict[str, Any]]]]) -> dict[str, Any]:
    return {
        "name": model,
        "description": f"Tables that the Python model {model} writes.",
        "schema": "raw",
        "tables": [
            {
                "name": name,
                "identifier": f"{model}__{name}",
                "description": text,
                "columns": columns,
            }
            for name, (text, columns) in tables.items()
        ],
    }


def _sources() -> list[dict[str, Any]]:
    given = {name: (kind.description, _stored_columns(kind)) for name, kind in TABLE_KINDS.items()}
    properties = [
        {"name": str(flag), "data_type": "boolean", "description": f"`Property.{flag.name}`."}
        for flag in Property
    ]
    methods = "Every method of the registry.", [*_declared(*METHOD_COLUMNS), *properties]
    met = "The regions of a study with microdata: its tables', and those met in its person files."
    return [
        _source("raw_studies", given | {"methods": methods}),
        _source("raw_surveys", {"regions": (met, given["regions"][1])}),
    ]


def _staging_models() -> list[dict[str, str]]:
    return [
        {"name": f"stg_{name}", "description": f"The studies' tables `{name}`. {kind.description}"}
        for name, kind in TABLE_KINDS.items()
        if kind.layout is not Layout.REGIONS
    ]


def files() -> dict[Path, str]:
    contents = {
        PROJECT / "python_models" / "raw" / "_registry_sources.yml": {"sources": _sources()},
        PROJECT / "models" / "staging" / "_given_tables.yml": {"models": _staging_models()},
    }
    return {
        path: HEADER + yaml.safe_dump(content, sort_keys=False, width=100)
        for path, content in contents.items()
    } | {examples.CHECKSUMS: examples.checksums_of_examples(PROJECT / "studies")}


if __name__ == "__main__":
    for path, text in files().items():
        path.write_text(text, "utf-8", newline="\n")
