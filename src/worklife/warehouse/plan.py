"""Which of dbt's nodes have work to do for these studies, and what stands in for the others.

A model says in its config when it has none: `meta: {idle_without: [a, b]}` promises that it makes
no row and tells nothing unless the model `a` or the model `b` has a row. That is asked when the
model's turn comes, so nothing is foretold from the files. An idle model's tables are made anew,
empty, and its tests are not run.

Views, seeds and the queries of tests are the same for any studies. They are restored as dbt last
made them from this code, which is quicker than having dbt work out the same statement again. A
test whose query finds a row is left to dbt, which reports it.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter
from typing import Any

import duckdb
import pyarrow as pa

Node = Any
"""A model, seed or test of dbt's manifest."""
SAME_FOR_ANY_STUDIES = ("view", "seed", "test", "further_result")


@dataclass(frozen=True)
class StandIn:
    """What leaves in the warehouse all that dbt would have left there for a node without work."""

    sql: str
    seed_rows: pa.Table | None = None


class Plan:
    """Ask it about each node once those before it are built.

    `learnt` are the stand-ins that earlier builds of this code gave. A node with none is run.
    """

    def __init__(
        self,
        nodes: Mapping[str, Node],
        learnt: Mapping[str, StandIn],
        warehouse: duckdb.DuckDBPyConnection,
    ) -> None:
        self.nodes, self.warehouse = nodes, warehouse
        self.conditions = idle_conditions(nodes)
        self.stand_ins = {**self._declared_stand_ins(), **learnt}
        self.idle: set[str] = set()

    def stand_in_for(self, node: Node) -> str | None:
        """Do so if the node has no work, and say why: `idle` or `restored`. None if it must run."""
        if getattr(node, "attached_node", None) in self.idle:
            self.idle.add(node.unique_id)
            return "idle"
        if node.unique_id not in self.stand_ins:
            return None
        inputs, stand_in = self.conditions.get(node.unique_id), self.stand_ins[node.unique_id]
        try:
            with self.warehouse.cursor() as db:
                if inputs and any(_has_rows(db, model) for model in inputs):
                    return None
                if stand_in.seed_rows is not None:
                    db.register("seed_rows", stand_in.seed_rows)
                db.execute(f"begin; {stand_in.sql}; commit")
        except duckdb.Error:
            # A test fails, or an earlier release left a view where a table is. dbt mends or tells.
            return None
        if inputs:
            self.idle.add(node.unique_id)
        return "idle" if inputs else "restored"

    def _declared_stand_ins(self) -> dict[str, StandIn]:
        """Marts and Python models declare their columns, so even a first build can empty them."""
        further = {
            key: node
            for key, node in self.nodes.items()
            if node.config.materialized == "further_result"
        }
        stand_ins = dict.fromkeys(further, StandIn(""))  # the model before it writes its table
        for key in self.conditions:
            model = self.nodes[key]
            if model.contract.enforced or model.language == "python":
                results = (node for node in further.values() if key in node.depends_on.nodes)
                stand_ins[key] = StandIn("".join(map(_as_declared, (model, *results))))
        return stand_ins

    def learnt_from(self, built: Iterable[Node]) -> dict[str, StandIn]:
        """Stand-ins for those nodes of a sound build that ran for want of one."""
        unknown = self.nodes.keys() - self.stand_ins.keys() - self.idle
        ran = (node for node in built if node.unique_id in unknown)
        return {node.unique_id: stand_in for node in ran if (stand_in := self._as_built(node))}

    def _as_built(self, node: Node) -> StandIn | None:
        relation, materialized = node.relation_name, node.config.materialized
        if materialized == "view":
            return StandIn(f"create or replace view {relation} as ({node.compiled_code}\n)")
        if materialized == "test":
            failures = f"from ({node.compiled_code}\n) having count(*) > 0"
            return StandIn(f"select error(count(*)::varchar) {failures}")
        if materialized == "seed":
            sql = f"{self._emptied(node)} insert into {relation} from seed_rows"
            return StandIn(sql, self.warehouse.sql(f"from {relation}").to_arrow_table())
        return StandIn(self._emptied(node)) if node.unique_id in self.conditions else None

    def _emptied(self, node: Node) -> str:
        """Its table, and any beside it, such as the `<model>__done` of `by_period`."""
        tables = self.warehouse.execute(
            """
            select table_name, sql from duckdb_tables()
            where schema_name = ? and starts_with(table_name || '__', ? || '__')
            """,
            [node.schema, node.alias],
        ).fetchall()
        return "".join(
            f'drop table if exists "{node.schema}"."{name}"; {sql}' for name, sql in tables
        )


def _as_declared(node: Node) -> str:
    columns = ", ".join(f'"{column.name}" {column.data_type}' for column in node.columns.values())
    return f"create or replace table {node.relation_name} ({columns});"


def _has_rows(db: duckdb.DuckDBPyConnection, model: Node) -> bool:
    return bool(db.execute(f"select 1 from {model.relation_name} limit 1").fetchall())


def idle_conditions(nodes: Mapping[str, Node]) -> dict[str, list[Node]]:
    """For each model that may be idle, by its id, the models that it is idle without."""
    parents = {key: getattr(node.depends_on, "nodes", []) for key, node in nodes.items()}
    ancestors: dict[str, set[str]] = {}
    for key in TopologicalSorter(parents).static_order():
        direct = parents.get(key, [])
        ancestors[key] = set(direct).union(*(ancestors[parent] for parent in direct))

    conditions = {}
    for key, node in nodes.items():
        names = node.config.meta.get("idle_without")
        if names and node.config.materialized not in SAME_FOR_ANY_STUDIES:
            inputs = [f"model.{node.package_name}.{name}" for name in names]
            # Any other might not be built yet, and hold the rows of the last build.
            if not ancestors[key].issuperset(inputs):
                raise ValueError(f"{node.name} is idle without {names}, and must depend on each")
            conditions[key] = [nodes[model] for model in inputs]
    return conditions
