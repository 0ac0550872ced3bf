"""`dbt build`, less the work that these studies do not call for and the work already done.

The first build by this code runs every node, and keeps what dbt made of the code. Later builds,
into any output folder, start from that and follow a plan. docs/performance.md has the rules.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import duckdb

from worklife.warehouse import dbt_internals, paths, project_cache
from worklife.warehouse.plan import Plan, stand_ins_of
from worklife.warehouse.project_cache import CompiledProject

Dbt = Callable[[list[str], Any], Any]
"""Takes a command line and a manifest or None, and gives dbt's result."""
# dbt's unit tests try the SQL on fixed rows, and say nothing of a user's data.
BUILD = ["build", "--exclude-resource-type", "unit_test", "--no-write-json"]


def build(dbt: Dbt) -> Any:
    file = project_cache.file_for_this_code()
    if project := project_cache.load(file):
        result = _build_by_plan(dbt, project)
    else:
        result, project = _build_whole(dbt)
        if project and file == project_cache.file_for_this_code():  # not edited meanwhile
            project_cache.save(file, project)
    # Of dbt's files this one is quickly written. It says what ran, and for how long.
    if hasattr(result.result, "results"):
        with suppress(OSError):
            result.result.write(str(paths.work_folder() / "target" / "run_results.json"))
    return result


def _build_whole(dbt: Dbt) -> tuple[Any, CompiledProject | None]:
    parsed = dbt(["parse", "--no-write-json"], None)
    if not parsed.success:
        return parsed, None
    manifest, templates = dbt_internals.packed(parsed.result), dbt_internals.Templates()
    dbt_internals.compile_templates_once(templates)
    result = dbt(BUILD, parsed.result)
    if not result.success:
        return result, None
    built = (run.node for run in result.result.results if run.node.unique_id in parsed.result.nodes)
    with _warehouse() as warehouse:
        return result, CompiledProject(manifest, templates, stand_ins_of(built, warehouse))


def _build_by_plan(dbt: Dbt, project: CompiledProject) -> Any:
    manifest = dbt_internals.unpacked(project.manifest)
    dbt_internals.compile_templates_once(project.templates)
    with _warehouse() as warehouse:
        plan = Plan(manifest.nodes, project.stand_ins, warehouse)
        dbt_internals.ask_before_each_node(plan.stand_in_for)
        return dbt([*BUILD, "--vars", "has_kept_its_contracts: true"], manifest)


def _warehouse() -> duckdb.DuckDBPyConnection:
    """With the options of profiles.yml, or DuckDB would not share the file with dbt."""
    file = paths.writable_database(paths.work_folder() / paths.WAREHOUSE)
    return duckdb.connect(file, config=paths.OFFLINE)
