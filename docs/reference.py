"""Writes docs/reference.md from the marts, the registry and the suites: `make reference`."""

import re
from dataclasses import asdict
from pathlib import Path
from typing import Any

import yaml

from worklife.checks.suite_files import identities
from worklife.messages import Message, language
from worklife.registry.methods import METHODS
from worklife.registry.tables import TABLE_KINDS

MARTS = Path(__file__).parents[1] / "models" / "marts"
DOC_CALL = re.compile(r"""\{\{ *doc\(["'](\w+)["']\) *\}\}""")
DOC_BLOCK = re.compile(r"\{% docs (\w+) %\}(.*?)\{% enddocs %\}", re.DOTALL)
HEADER = ["| Column | Type | Meaning |", "|---|---|---|"]
OPENING = """# Reference

This page lists every published table and column, and then the [input tables](#input-tables), the
[methods](#methods) and the [identities](#identities). [results.md](results.md) says which tables to
read, and [bi.md](bi.md) how to chart them. `make reference` writes it from the code.

## Shared columns

A table's "Shared" line lists those that it has.
"""
IDENTITIES = """## Identities

Every build checks these before it publishes, as [checks.md](checks.md) explains. They come from
`src/worklife/checks/suites/`.
"""
METHODS_OPENING = """## Methods

These come from `src/worklife/registry/methods.py`. Within a kind, the first that can run is the
default. [methods.md](methods.md) gives their sources, and [scenarios.md](scenarios.md) explains the
assumptions.
"""
INPUT_TABLES = """## Input tables

The tables that a study may hold, from `src/worklife/registry/tables.py`. All but `regions` and the
two of printed figures also have ages, and may have `region`, `subgroup`, `year` and `sex`
([studies.md](studies.md#tables)).
"""


def read_marts() -> list[dict[str, Any]]:
    """By name, with each `doc()` replaced by its text."""
    blocks = dict(DOC_BLOCK.findall((MARTS / "_columns.md").read_text("utf-8")))
    files = [yaml.safe_load(path.read_text("utf-8")) for path in MARTS.rglob("*.yml")]
    marts = [mart for file in files for mart in file.get("models", [])]
    for described in [*marts, *(column for mart in marts for column in mart["columns"])]:
        text = described.get("description", "")
        described["is_shared"] = DOC_CALL.findall(text) == [described["name"]]
        described["description"] = " ".join(
            DOC_CALL.sub(lambda call: blocks[call[1]], text).split()
        )
    return sorted(marts, key=lambda mart: mart["name"])


def _row(column: dict[str, Any]) -> str:
    meaning = column["description"].replace("|", r"\|")
    return f"| `{column['name']}` | {column['data_type']} | {meaning} |"


def _names(names: list[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _identities() -> list[str]:
    rows = [
        f"| {identity.suite} | `{name}` | {identity.description} | {identity.tolerance:g} |"
        for name, identity in identities().items()
    ]
    return [
        IDENTITIES,
        "| Suite | Identity | What must hold | Tolerance |",
        "|---|---|---|---|",
        *rows,
    ]


def _methods() -> list[str]:
    rows = [
        (
            f"`{method.name}`",
            language().label("method_label", method.name),
            method.family.kind,
            "; ".join(str(Message(f"need.{need.name}")) for need in method.needs),
            _names([str(declared) for declared in method.properties]),
            _names(list(method.assumptions)),
        )
        for method in METHODS
    ]
    return [
        METHODS_OPENING,
        "| Method | Name | Kind | Needs | Properties | Assumptions that it takes |",
        "|---|---|---|---|---|---|",
        *(f"| {' | '.join(row)} |" for row in rows),
    ]


def _input_tables() -> list[str]:
    lines, first_with = [INPUT_TABLES.rstrip()], {}
    for kind in TABLE_KINDS.values():
        needs = "; or ".join(_names(list(form)) for form in kind.forms)
        lines += [
            "",
            f"### The table `{kind.name}`",
            "",
            f"{kind.description} It needs {needs}.",
            "",
        ]
        if first_with.setdefault(kind.columns, kind.name) == kind.name:
            lines += [*HEADER, *(_row(asdict(column)) for column in kind.columns)]
        else:
            lines.append(f"It has the columns of `{first_with[kind.columns]}`.")
    return lines


def reference() -> str:
    marts = read_marts()
    shared = {
        _row(described) for mart in marts for described in mart["columns"] if described["is_shared"]
    }
    lines = [OPENING, *HEADER, *sorted(shared)]
    for mart in marts:
        lines += ["", f"## `{mart['name']}`", "", mart["description"], ""]
        for test in mart.get("data_tests", []):
            if "unique_key" in test:
                lines.append(f"- One row per {_names(test['unique_key']['arguments']['columns'])}.")
        names = [column["name"] for column in mart["columns"] if column["is_shared"]]
        lines.append(f"- Shared: {_names(names)}.")
        if rows := [_row(column) for column in mart["columns"] if not column["is_shared"]]:
            lines += ["", *HEADER, *rows]
    return "\n".join([*lines, "", *_input_tables(), "", *_methods(), "", *_identities()]) + "\n"


if __name__ == "__main__":
    Path(__file__).with_suffix(".md").write_text(reference(), "utf-8", newline="\n")
