"""The `worklife` command: looking at the published results."""

import argparse
import sys
from pathlib import Path

from worklife.messages import InputError
from worklife.warehouse import paths


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="worklife", description="Look at published results.")
    commands = parser.add_subparsers(dest="command", required=True)
    show = commands.add_parser("show", help="print the headline results and the warnings")
    query = commands.add_parser("query", help="run SQL on the published database")
    query.add_argument("sql")
    for command in (show, query):
        command.add_argument(
            "--output",
            type=Path,
            default=paths.output_folder(),
            help="the output folder of a build",
        )
    return parser


def main(arguments: list[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    from worklife.warehouse import reading  # DuckDB is not needed for --help

    if hasattr(sys.stdout, "reconfigure"):  # a Windows console may lack a name's letters
        sys.stdout.reconfigure(errors="replace")
    try:
        if options.command == "show":
            print(reading.headlines(options.output))
        else:
            print(reading.query_as_text(options.output, options.sql))
    except InputError as error:
        print(error, file=sys.stderr)
        return 1
    return 0
