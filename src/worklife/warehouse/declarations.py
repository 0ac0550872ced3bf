"""The tables that Python writes, as the YAML beside the Python models declares them.

dbt documents a table from that YAML, and its rows are typed and checked against the same lines.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import pandas as pd
import pyarrow as pa
import yaml

from worklife.warehouse import paths

ARROW_TYPES = {
    "varchar": pa.dictionary(pa.int32(), pa.string()),  # labels repeat for every age
    "integer": pa.int32(),
    "bigint": pa.int64(),
    "double": pa.float64(),
    "boolean": pa.bool_(),
    "integer[]": pa.list_(pa.int32()),
    "varchar[]": pa.list_(pa.string()),
}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class DeclarationError(Exception):
    """Python gave other tables or columns than are declared. No user's file can cause this."""


@dataclass(frozen=True)
class DeclaredColumn:
    name: str
    data_type: str
    is_optional: bool
    """Rows may come without it, and it is then null."""


@dataclass(frozen=True)
class DeclaredTable:
    name: str
    """In the warehouse: a model's name, or `<model>__<name>` for a further table of that model."""
    columns: tuple[DeclaredColumn, ...]
    file: str
    source: tuple[str, str] | None = None
    """Of a dbt source, the arguments of `source()`."""

    @cached_property
    def schema(self) -> pa.Schema:
        return pa.schema((column.name, ARROW_TYPES[column.data_type]) for column in self.columns)

    def typed(self, parts: Iterable[pd.DataFrame]) -> pa.Table:
        """The parts as one table of the declared columns and types, even if it has no rows."""
        tables = [self._typed(part) for part in parts if len(part)]
        return pa.concat_tables([self.schema.empty_table(), *tables])

    def _typed(self, part: pd.DataFrame) -> pa.Table:
        required = [column.name for column in self.columns if not column.is_optional]
        faults = [f"the column {name} is missing" for name in required if name not in part]
        faults += [
            f"the column {name} is not declared" for name in part if name not in self.schema.names
        ]
        if faults:
            model = self.name.partition("__")[0]
            raise DeclarationError(
                f"The model {model} gave rows for the table {self.name} in which "
                f"{', and '.join(faults)}. Its columns are declared in {self.file}."
            )
        return pa.table([_array(part, field) for field in self.schema], schema=self.schema)


def _array(part: pd.DataFrame, field: pa.Field) -> pa.Array:
    values = pa.array(part[field.name], from_pandas=True) if field.name in part else None
    if values is None or values.null_count == len(part):
        return pa.nulls(len(part), field.type)
    return values.cast(field.type)


@cache
def declared_tables() -> dict[str, DeclaredTable]:
    """The Python models, their further results, and the sources."""
    tables = []
    for path in sorted((paths.PROJECT / "python_models").rglob("*.yml")):
        file = path.relative_to(paths.PROJECT).as_posix()
        properties = yaml.load(path.read_text("utf-8"), _LOADER)
        for model in properties.get("models", []):
            tables.append(DeclaredTable(model["name"], _columns(model), file))
        for source in properties.get("sources", []):
            tables += [
                DeclaredTable(
                    table["identifier"], _columns(table), file, (source["name"], table["name"])
                )
                for table in source["tables"]
            ]
    return {table.name: table for table in tables}


def _columns(table: dict[str, Any]) -> tuple[DeclaredColumn, ...]:
    return tuple(
        DeclaredColumn(
            column["name"],
            column["data_type"],
            column.get("config", {}).get("meta", {}).get("optional", False),
        )
        for column in table["columns"]
    )


def declared(name: str) -> DeclaredTable:
    if name not in declared_tables():
        raise DeclarationError(
            f"The table {name} is declared in no YAML file of python_models/. "
            "For a kind of input table, run `make reference`."
        )
    return declared_tables()[name]


def tables_of(model: str) -> list[DeclaredTable]:
    """The model's table, and then the further ones that it writes."""
    further = [table for name, table in declared_tables().items() if name.startswith(f"{model}__")]
    return [declared(model), *further]
