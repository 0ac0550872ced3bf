"""`dbt build`, less the work that these studies do not call for and the work already done."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import duckdb

from worklife.warehouse import dbt_internals, paths, project_cache
from worklife.warehouse.plan import Plan
from worklife.warehouse.project_cache import CompiledProject

Dbt = Callable[[list[str], Any], Any]
"""Takes a command line and a manifest or None, and gives dbt's result."""
# dbt's unit tests, and its comparison of each model's query with its contract, try the code and
# say nothing of a user's data. Plain `dbt build` does both.
BUILD = [
    *("build", "--exclude-resource-type", "unit_test"),
    *("--vars", "compares_contracts: false", "--no-write-json"),
]


def build(dbt: Dbt) -> Any:
    key = project_cache.key_of_this_code()
    if project := project_cache.load(key):
        manifest = dbt_internals.unpacked(project.manifest)
    else:
        parsed = dbt(["parse", "--no-write-json"], None)
        if not parsed.success:
            return parsed
        manifest, project = parsed.result, CompiledProject(dbt_internals.packed(parsed.result))
    dbt_internals.compile_templates_once(project.templates)
    with _warehouse() as warehouse:
        plan = Plan(manifest.nodes, project.stand_ins, warehouse)
        dbt_internals.ask_before_each_node(plan.stand_in_for)
        result = dbt(BUILD, manifest)
        runs = getattr(result.result, "results", [])
        learnt = plan.learnt_from(run.node for run in runs) if result.success else {}
    if learnt and key == project_cache.key_of_this_code():  # the code was not edited meanwhile
        project.stand_ins.update(learnt)
        project_cache.save(key, project)
    if runs:
        # Of dbt's files this one is quickly written. It says what ran, and for how long.
        with suppress(OSError):
            result.result.write(str(paths.dbt_target(paths.output_folder()) / "run_results.json"))
    return result


def _warehouse() -> duckdb.DuckDBPyConnection:
    """With the options of profiles.yml, or DuckDB would not share the file with dbt."""
    file = paths.writable_database(paths.work_folder() / paths.WAREHOUSE)
    return duckdb.connect(file, config=paths.OFFLINE)
