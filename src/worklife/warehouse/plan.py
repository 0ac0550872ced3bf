"""Which of dbt's nodes have work to do for these studies, and what stands in for the others.

A model says in its config when it has none: `meta: {idle_without: [a, b]}` promises that it makes
no row and tells nothing unless the model `a` or the model `b` has a row. That is asked when the
model's turn comes, so nothing is foretold from the files. An idle model's tables are made anew,
empty, and its tests are not run.

Views, seeds and the queries of tests are the same for any studies. They are restored as dbt last
made them from this code, which is quicker than having dbt work out the same statement again. A
test whose query finds a row is left to dbt, which reports it.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter
from typing import Any

import duckdb
import pyarrow as pa

Node = Any
"""A model, seed or test of dbt's manifest."""
_SAME_FOR_ANY_STUDIES = ("view", "seed", "further_result")


@dataclass(frozen=True)
class StandIn:
    """What leaves in the warehouse all that a node without work would have left."""

    sql: str
    seed_rows: pa.Table | None = None


class Plan:
    """Ask it about each node once those before it are built. Several threads may ask at once."""

    def __init__(
        self,
        nodes: Mapping[str, Node],
        stand_ins: Mapping[str, StandIn],
        warehouse: duckdb.DuckDBPyConnection,
    ) -> None:
        self.conditions = idle_conditions(nodes)
        self.stand_ins, self.warehouse = stand_ins, warehouse
        self.idle: set[str] = set()

    def stand_in_for(self, node: Node) -> str | None:
        """Do so if the node has no work, and say why: `idle` or `restored`. None if it must run."""
        if getattr(node, "attached_node", None) in self.idle:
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
            # As when an earlier release left a table where a view now is. dbt mends it, or tells.
            return None
        if inputs:
            self.idle.add(node.unique_id)
        return "idle" if inputs else "restored"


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
        if names and node.config.materialized not in _SAME_FOR_ANY_STUDIES:
            inputs = [f"model.{node.package_name}.{name}" for name in names]
            # Any other might not be built yet, and hold the rows of the last build.
            if not ancestors[key].issuperset(inputs):
                raise ValueError(f"{node.name} is idle without {names}, and must depend on each")
            conditions[key] = [nodes[model] for model in inputs]
    return conditions


def stand_ins_of(built: Iterable[Node], warehouse: duckdb.DuckDBPyConnection) -> dict[str, StandIn]:
    """For the nodes that dbt has just built there. Nothing of the studies goes in them."""
    tables = warehouse.execute(
        "select schema_name, table_name, sql from duckdb_tables()"
    ).fetchall()

    def empty_tables(node: Node) -> Iterator[str]:
        for schema, name, create in tables:
            if schema == node.schema and f"{name}__".startswith(f"{node.alias}__"):
                yield f'drop table if exists "{schema}"."{name}"; {create}'

    stand_ins = {}
    for node in built:
        relation, materialized = node.relation_name, node.config.materialized
        if materialized == "view":
            stand_in = StandIn(f"create or replace view {relation} as ({node.compiled_code}\n)")
        elif materialized == "seed":
            sql = f"{''.join(empty_tables(node))} insert into {relation} from seed_rows"
            stand_in = StandIn(sql, warehouse.sql(f"from {relation}").to_arrow_table())
        elif materialized == "test":
            failures = f"from ({node.compiled_code}\n) having count(*) > 0"
            stand_in = StandIn(f"select error(count(*)::varchar) {failures}")
        elif materialized == "further_result":  # the model before it writes its table
            stand_in = StandIn("")
        elif node.resource_type == "model" and node.config.meta.get("idle_without"):
            stand_in = StandIn("".join(empty_tables(node)))
        else:
            continue
        stand_ins[node.unique_id] = stand_in
    return stand_ins
