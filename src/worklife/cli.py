"""The `worklife` command. Each command imports what it needs, so that --help is quick."""

import argparse
import shutil
import sys
import time
from collections import defaultdict
from pathlib import Path

from worklife import api
from worklife.messages import ExitCode, InputError, Message, write_utf8
from worklife.warehouse import paths

EPILOG = """\
to begin:    worklife init my_study, then worklife build my_study
exit codes:  0 done; 1 a fault in the files or the query; 2 a wrong command line;
             3 a check failed, or Worklife did; 4 the output folder is busy or
             cannot be written; 130 interrupted"""


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"worklife {version('worklife')}")
        parser.exit()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="worklife",
        description="Working life tables and labour force projections from survey files.",
        epilog=EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version")
    commands = parser.add_subparsers(required=True, metavar="COMMAND", title="commands")
    init, check, build, count, show, query, export, docs = parsers = [
        commands.add_parser(run.__name__[1:], help=run.__doc__, description=run.__doc__)
        for run in COMMANDS
    ]
    for command, run in zip(parsers, COMMANDS, strict=True):
        command.set_defaults(run=run)
    init.add_argument("folder", type=Path, metavar="DIR")
    init.add_argument("--language", choices=["en", "es"], default="en", help="of the report")
    init.add_argument("--examples", action="store_true", help="copy the example studies there")
    for command in (check, build, count):
        default, text = paths.studies_folder(), "a study, or a folder of them (default: studies)"
        command.add_argument("studies", type=Path, nargs="?", default=default, help=text)
    for command in (build, count):
        command.add_argument("--verbose", action="store_true", help="show dbt's log")
    check.add_argument("--quick", action="store_true", help="only read the files; run no method")
    _add_count_options(count)
    show.add_argument("study", nargs="?", help="show this one in more detail")
    query.add_argument("sql", metavar="SQL")
    query.add_argument("--csv", action="store_true", help="print CSV")
    export.add_argument("study", nargs="*", help="default: every study")
    export.add_argument("--to", type=Path, help="a folder, or an .xlsx file (default: DIR/excel)")
    export.add_argument("--region", action="append", default=[], help="may be repeated")
    export.add_argument("--year", action="append", default=[], type=int, help="may be repeated")
    export.add_argument("--postgres", metavar="URL", help="load every table there instead")
    export.add_argument("--schema", help="in PostgreSQL (default: worklife)")
    for command in (check, build, count, show, query, export, docs):
        default, text = paths.output_folder(), "the folder of the results (default: results)"
        command.add_argument("--output", type=Path, default=default, metavar="DIR", help=text)
    return parser


def _add_count_options(count: argparse.ArgumentParser) -> None:
    add = count.add_argument
    add("--to", type=Path, required=True, metavar="NEW", help="a new folder for the counts")
    text = "read a study's persons from a Spark table; may be repeated"
    add("--table", nargs=2, action="append", default=[], metavar=("STUDY", "TABLE"), help=text)
    add("--profiles-dir", type=Path, help="of a cluster's profiles.yml (default: local Spark)")
    add("--target", help="in that profile")
    add("--exchange", type=Path, help="a folder that the cluster can read and write")
    add("--exchange-url", help="that folder as the cluster names it (default: the same path)")


def _init(options: argparse.Namespace) -> int:
    """start a study, from the survey files in DIR if there are any"""
    folder = paths.absolute(options.folder)
    if options.examples:
        if any(
            (folder / example.name).exists() for example in (paths.PROJECT / "studies").iterdir()
        ):
            raise InputError(str(folder), "the examples are already here", "Choose a new folder.")
        for example in (paths.PROJECT / "studies").iterdir():
            shutil.copytree(example, folder / example.name, copy_function=shutil.copyfile)
        print(f"Copied the examples to {folder}.")
    else:
        from worklife.commands.init import start_study

        print("\n".join(start_study(folder, options.language)))
    print(f'Next: worklife build "{options.folder}"')
    return ExitCode.SUCCESS


def _check(options: argparse.Namespace) -> int:
    """list the faults in studies, and what they would run"""
    from worklife.commands.check import review
    from worklife.warehouse.output import look_over
    from worklife.warehouse.rehearsal import RehearsalError, rehearse

    root, output = paths.absolute(options.studies), paths.absolute(options.output)
    try:
        look_over(output)
    except InputError as error:
        if output != paths.absolute(paths.output_folder()):
            print(error, file=sys.stderr)
            return ExitCode.OUTPUT
        print(f"warning: {error}")  # no folder was named, and the build may be given another
    try:
        reviewed = list(review(root, output, None if options.quick else rehearse))
    except RehearsalError as error:
        print(f"{error}\nThis is not a fault in your files. Please report it.", file=sys.stderr)
        return ExitCode.FAILED
    faults = 0
    for study, lacking in reviewed:
        print(f"{study.study_id}:")
        for fault in study.errors:
            print(f"  error: {fault}")
        for note in (note for note in study.notes if note.level == "warning"):
            print(f"  warning: {note.file + ': ' if note.file else ''}{note.note}")
        faults += len(study.errors)
        by_need = defaultdict(list)
        for method, needs in lacking.items() if not study.errors else ():
            by_need["; ".join(str(Message(f"need.{need.name}")) for need in needs)].append(method)
        for need, methods in sorted(by_need.items()):
            print(f"  {'needs ' + need if need else 'has the inputs of'}: {', '.join(methods)}")
    print(f"Errors: {faults}.")
    return ExitCode.INPUT if faults else ExitCode.SUCCESS


def _build(options: argparse.Namespace) -> int:
    """compute, check and publish the results and the report"""
    start = time.monotonic()
    api.build(
        options.studies,
        options.output,
        progress=lambda text: print(text, flush=True),
        verbose=options.verbose,
    )
    print(f"Published in {time.monotonic() - start:.0f} s.\n")
    return _show(argparse.Namespace(output=options.output, study=None))


def _count(options: argparse.Namespace) -> int:
    """link and count person rows on Spark, and write studies of the counts"""
    if len(tables := dict(options.table)) < len(options.table):
        raise InputError("--table", "a study is named twice", "Join its tables in one view.")
    warnings = api.count(
        options.studies,
        options.to,
        options.output,
        cluster=api.Cluster(
            options.profiles_dir, options.target, options.exchange, options.exchange_url
        ),
        tables=tables,
        progress=lambda text: print(text, flush=True),
        verbose=options.verbose,
    )
    print("".join(f"warning: {warning}\n" for warning in warnings), end="")
    print(f'Next: worklife build "{options.to / "studies"}"')
    return ExitCode.SUCCESS


def _show(options: argparse.Namespace) -> int:
    """print the headline tables and the warnings"""
    from worklife.commands import show as headlines

    print(headlines.as_text(paths.absolute(options.output), options.study))
    return ExitCode.SUCCESS


def _query(options: argparse.Namespace) -> int:
    """run SQL on the published tables"""
    from worklife.warehouse import reading

    with reading.querying(options.output) as connection:
        result = reading.run(connection, options.sql)
        print(reading.as_csv(result) if options.csv else reading.as_text(result))
    return ExitCode.SUCCESS


def _export(options: argparse.Namespace) -> int:
    """write Excel workbooks, or load the tables into PostgreSQL"""
    output = paths.absolute(options.output)
    if options.postgres is None and options.schema is not None:
        raise InputError("--schema", "it is for PostgreSQL", "Add --postgres URL, or leave it out.")
    if options.postgres is not None:
        if not options.postgres:
            raise InputError("--postgres", "the URL is empty", "Give postgresql://user@host/name.")
        if options.study or options.to or options.region or options.year:
            remedy = "Leave out the study, --to, --region and --year."
            raise InputError("--postgres", "it loads every table whole", remedy)
        from worklife.export.postgres import load_postgres

        schema = "worklife" if options.schema is None else options.schema
        rows = load_postgres(output, options.postgres, schema)
        print(f"Loaded {sum(rows.values()):,} rows of {len(rows)} tables into {schema}.")
        return ExitCode.SUCCESS
    from worklife.export.workbook import require_room_for, write_workbook

    studies = options.study or api.open(output)["studies"]["study_id"].tolist()
    to = paths.absolute(options.to or output / "excel")
    if to.suffix.lower() == ".xlsx" and len(studies) > 1:
        raise InputError(str(to), "a workbook holds one study", "Name the study, or give a folder.")
    targets = {
        name: to if to.suffix.lower() == ".xlsx" else to / f"{name}.xlsx" for name in studies
    }
    for target in targets.values():
        require_room_for(target)
    for study, target in targets.items():
        notes = write_workbook(output, study, target, options.region, options.year)
        print("\n  ".join([f"Wrote {target}", *notes]))
    return ExitCode.SUCCESS


def _docs(options: argparse.Namespace) -> int:
    """write dbt's catalogue and lineage as one page"""
    from worklife.commands.docs import write_docs

    print(write_docs(paths.absolute(options.output)))
    return ExitCode.SUCCESS


COMMANDS = (_init, _check, _build, _count, _show, _query, _export, _docs)


def main(arguments: list[str] | None = None) -> int:
    write_utf8()
    options = _parser().parse_args(arguments)
    try:
        return options.run(options)
    except api.BuildError as error:
        text, code = f"{error}\n\nNothing was published.", error.exit_code
    except InputError as error:
        text, code = str(error), ExitCode.INPUT
    except BrokenPipeError:  # as under `| head`
        sys.stdout = sys.stderr
        return ExitCode.SUCCESS
    except OSError as error:
        text, code = str(InputError.of_system(error, "worklife")), ExitCode.OUTPUT
    except KeyboardInterrupt:
        text, code = "Interrupted. The last results are whole.", ExitCode.INTERRUPTED
    print(text, file=sys.stderr)
    return code
