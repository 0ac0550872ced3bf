"""The project's models, run on demand in a database in memory, without dbt and its start-up.

Of dbt this knows what the models use: `ref`, `source`, `config`, `this`, macros and seeds. A test
holds its results against those of a build.
"""

import re
import runpy
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import duckdb
import jinja2
import pyarrow as pa
import pyarrow.csv
import yaml

from worklife.warehouse import paths
from worklife.warehouse.declarations import declared_tables

PythonModel = Callable[[Any, duckdb.DuckDBPyConnection], pa.Table]
_MACRO = re.compile(r"{%-?\s*macro (\w+).*?endmacro\s*-?%}", re.DOTALL)
_BLANKS = pyarrow.csv.ConvertOptions(null_values=[""], strings_can_be_null=True)


@dataclass(frozen=True)
class Relation:
    schema: str
    identifier: str

    def __str__(self) -> str:
        return f"{self.schema}.{self.identifier}"


def source(name: str, table: str) -> Relation:
    [declaration] = (known for known in declared_tables().values() if known.source == (name, table))
    return Relation("raw", declaration.name)


class _Returned(Exception):
    """Carries the value of a macro's `return`."""


def _return(value: object) -> None:
    raise _Returned(value)


class Models:
    """`stand_ins` replace Python models by name, and those that are `idle` are given no rows.

    `after` is called with each Python model that has run.
    """

    def __init__(
        self,
        db: duckdb.DuckDBPyConnection,
        stand_ins: Mapping[str, PythonModel],
        after: Callable[[Relation], None],
        idle: Collection[str],
    ) -> None:
        self.db, self.stand_ins, self.after, self.idle = db, stand_ins, after, idle
        self.built: dict[str, Relation] = {}
        project = yaml.safe_load((paths.PROJECT / "dbt_project.yml").read_text("utf-8"))
        self.folders = project["models"]["worklife"] | {"seeds": project["seeds"]}
        patterns = (
            "models/**/*.sql",
            "python_models/**/*.py",
            "python_models/**/*.sql",
            "seeds/*.csv",
        )
        self.files = {
            path.stem: path for pattern in patterns for path in paths.PROJECT.glob(pattern)
        }

        self.jinja = jinja2.Environment(extensions=["jinja2.ext.do"])
        self.compiled = cache(self.jinja.from_string)
        names: dict[str, Any] = self.jinja.globals
        adapter = SimpleNamespace(dispatch=lambda name: names[f"default__{name}"])
        names |= {"ref": self.ref, "source": source, "return": _return, "adapter": adapter}
        for path in (paths.PROJECT / "macros").rglob("*.sql"):
            for macro in _MACRO.finditer(path.read_text("utf-8")):
                names[macro[1]] = partial(self._call, macro[0], macro[1])

    def _call(self, definition: str, name: str, /, *values: Any, **named: Any) -> Any:
        try:
            return getattr(self.compiled(definition).module, name)(*values, **named)
        except _Returned as returned:
            return returned.args[0]

    def ref(self, name: str) -> Relation:
        """Build a model or a seed, after those that it reads, unless that is done."""
        if name not in self.built:
            path = self.files[name]
            folder = self._configuration_of(path)
            relation = Relation(folder.get("+schema", "main"), name)
            self.db.execute(f"create schema if not exists {relation.schema}")
            if path.suffix == ".csv":
                with path.open("rb") as stream:  # DuckDB would take a path for a pattern
                    self._store(relation, pyarrow.csv.read_csv(stream, convert_options=_BLANKS))
            elif path.suffix == ".sql":
                self._run_sql(relation, path, folder.get("+materialized", "table"))
            else:
                self._run_python(relation, path)
            self.built[name] = relation
        return self.built[name]

    def _configuration_of(self, path: Path) -> dict[str, Any]:
        """What dbt_project.yml gives the file's folder and the folders around it."""
        top, *folders = path.parent.relative_to(paths.PROJECT).parts
        level, configuration = self.folders, dict[str, Any]()
        for folder in folders or [top]:
            level = level.get(folder, {})
            configuration |= level
        return configuration

    def _store(self, relation: Relation, table: pa.Table) -> None:
        self.db.register("model_rows", table)
        self.db.execute(f"create table {relation} as from model_rows")
        self.db.unregister("model_rows")

    def _run_python(self, relation: Relation, path: Path) -> None:
        model = self.stand_ins.get(relation.identifier) or runpy.run_path(str(path))["model"]
        limit = "limit 0" if relation.identifier in self.idle else ""
        dbt = SimpleNamespace(
            this=relation, ref=lambda name: self.db.sql(f"from {self.ref(name)} {limit}")
        )
        self._store(relation, model(dbt, self.db))
        self.after(relation)

    def _run_sql(self, relation: Relation, path: Path, usual: str) -> None:
        # Nobody reads most of a mart here, so it is computed only as far as it is asked for.
        config: dict[str, Any] = {"materialized": "view" if relation.schema == "main" else usual}
        sql = self.jinja.from_string(path.read_text("utf-8")).render(
            this=relation, config=lambda **given: config.update(given) or ""
        )
        if config["materialized"] == "by_period":
            self._count_in_batches(relation, sql, config.get("meta", {}))
        elif config["materialized"] != "further_result":  # which its Python model has written
            self.db.execute(f"create {config['materialized']} {relation} as {sql}")

    def _count_in_batches(self, relation: Relation, sql: str, meta: dict[str, bool]) -> None:
        """As the materialization `by_period` does at first, less the totals for replicates."""
        macros: dict[str, Any] = self.jinja.globals
        versions = f"""(
            from {macros["period_versions"]()}
            where (link_months > 0) = {meta.get("links", False)} and {not meta.get("resampled")}
        )"""
        batches = self.db.sql(macros["batches_of"](versions, versions)).fetchall()
        self.db.execute(f"create table {relation} as from ({sql}) limit 0")
        for batch in batches:
            self.db.execute(f"{macros['set_batch'](*batch)} insert into {relation} from ({sql})")
        self.db.execute("reset variable batch_study_id; reset variable batch_files")
