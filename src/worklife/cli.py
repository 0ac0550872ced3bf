"""The `worklife` command."""

import argparse
import os
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

from worklife.messages import InputError
from worklife.warehouse import paths


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="worklife", description="Working life tables and projections."
    )
    commands = parser.add_subparsers(dest="command", required=True)
    check = commands.add_parser("check", help="list the faults in studies, and what they would run")
    build = commands.add_parser("build", help="run `dbt build` on studies, from any folder")
    show = commands.add_parser("show", help="print the headline results and the warnings")
    query = commands.add_parser("query", help="run SQL on the published database")
    query.add_argument("sql")
    for command in (check, build):
        command.add_argument(
            "studies",
            type=Path,
            nargs="?",
            default=paths.studies_folder(),
            help="a study, or a folder of them",
        )
    for command in (check, build, show, query):
        command.add_argument(
            "--output",
            type=Path,
            default=paths.output_folder(),
            help="the output folder of a build",
        )
    return parser


def _check(studies: Path, output: Path) -> int:
    from worklife.inputs.review import review

    faults = 0
    for study, lacking in review(paths.absolute(studies), paths.absolute(output)):
        print(f"{study.study_id}:")
        for error in study.errors:
            print(f"  error: {error}")
        for note in (own for own in study.notes if own.level == "warning"):
            print(f"  warning: {note.file + ': ' if note.file else ''}{note.note}")
        faults += len(study.errors)
        by_need = defaultdict(list)
        for method, needs in lacking.items() if not study.errors else ():
            by_need["; ".join(needs)].append(method)
        for need, methods in sorted(by_need.items()):
            print(f"  {'needs ' + need if need else 'has the inputs of'}: {', '.join(methods)}")
    print(f"Errors: {faults}.")
    return int(faults > 0)


def _build(studies: Path, output: Path) -> int:
    """dbt runs in a child process, so that nothing stays locked afterwards."""
    folders = {"WORKLIFE_STUDIES": studies, "WORKLIFE_OUTPUT": output}
    environment = os.environ | {name: str(paths.absolute(own)) for name, own in folders.items()}
    command = [sys.executable, "-c", "from dbt.cli.main import cli; cli()", "build"]
    return subprocess.run(command, cwd=paths.PROJECT, env=environment).returncode


def main(arguments: list[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    if hasattr(sys.stdout, "reconfigure"):  # a Windows console may lack a name's letters
        sys.stdout.reconfigure(errors="replace")
    try:
        if options.command == "check":
            return _check(options.studies, options.output)
        if options.command == "build" and (status := _build(options.studies, options.output)):
            return status
        from worklife.warehouse import reading  # DuckDB is not needed for --help

        if options.command == "query":
            print(reading.query_as_text(options.output, options.sql))
        else:
            print(reading.headlines(options.output))
    except InputError as error:
        print(error, file=sys.stderr)
        return 1
    return 0
