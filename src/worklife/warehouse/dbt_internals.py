"""The places where `worklife build` reaches past what dbt documents. They only save time.

They hold for dbt-core 1.11, the only series that pyproject.toml allows. Plain `dbt build` uses
none of them, and tests/builds/test_plan.py holds the two builds equal.
"""

import marshal
import pickle
import time
from collections.abc import Callable
from dataclasses import fields
from typing import Any

from dbt.artifacts.schemas.results import RunStatus, TestStatus
from dbt.contracts.graph.manifest import Manifest
from dbt.task.base import BaseRunner
from dbt_common.clients.jinja import MacroFuzzEnvironment

Templates = dict[tuple[str, str], bytes]
"""Compiled Jinja, by the kind of environment and the template's text."""


def packed(manifest: Any) -> bytes:
    """Field by field: dbt's own pickle of a manifest puts its look-ups in the wrong places."""
    names = (field.name for field in fields(manifest) if not field.name.startswith("_"))
    return pickle.dumps({name: getattr(manifest, name) for name in names})


def unpacked(manifest: bytes) -> Any:
    return Manifest(**pickle.loads(manifest))


def ask_before_each_node(stand_in_for: Callable[[Any], str | None]) -> None:
    """A node for which that gives a reason passes with the reason as its message, and is not run.

    `--select` cannot do this: it is settled before any study is read.
    """
    run = BaseRunner.safe_run

    def safe_run(runner: Any, manifest: Any) -> Any:
        node, start = runner.node, time.time()
        if reason := stand_in_for(node):
            status = TestStatus.Pass if node.resource_type == "test" else RunStatus.Success
            return runner._build_run_result(node, start, status, [], reason, failures=0)
        return run(runner, manifest)

    BaseRunner.safe_run = safe_run


def compile_templates_once(templates: Templates) -> None:
    """Look each template up there, and add those that are new.

    Jinja's own cache serves only templates that come from a loader, which dbt's do not.
    """
    compile_anew = MacroFuzzEnvironment.compile

    def compile_once(environment: Any, source: Any, *options: Any, **named: Any) -> Any:
        if options or named or not isinstance(source, str):
            return compile_anew(environment, source, *options, **named)
        key = type(environment).__name__, source
        if key not in templates:
            templates[key] = marshal.dumps(compile_anew(environment, source))
        return marshal.loads(templates[key])

    MacroFuzzEnvironment.compile = compile_once  # type: ignore[method-assign, assignment]
