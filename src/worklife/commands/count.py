"""`worklife count`: person rows counted on Spark, and written as studies of their counts."""

from collections.abc import Sequence
from pathlib import Path

from worklife import api
from worklife.commands.build import ProgressPrinter
from worklife.messages import InputError, Message, language
from worklife.warehouse.speech import studies_language


def count_and_warn(
    studies: Path,
    to: Path,
    output: Path,
    cluster: api.Cluster,
    tables: Sequence[tuple[str, str]],
    is_verbose: bool,
) -> None:
    """`tables` pairs a study with the Spark table of its persons."""
    if len(dict(tables)) < len(tables):
        raise InputError("--table", Message("spark.study_named_twice"))
    warnings = api.count(
        studies,
        to,
        output,
        cluster=cluster,
        tables=dict(tables),
        progress=ProgressPrinter(is_verbose),
        verbose=is_verbose,
    )
    words = language(studies_language(studies, output))
    for warning in warnings:
        print(words("command.warning", text=warning))
    print(words("command.next_build", folder=to / "studies"))
