"""The `worklife` command. Each command imports what it needs, so that --help is quick."""

import argparse
import sys
from functools import partial
from pathlib import Path

from worklife import api
from worklife.messages import ENGLISH, ExitCode, InputError, language, languages, write_utf8
from worklife.warehouse import paths
from worklife.warehouse.speech import errors_in, studies_language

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
    init.add_argument("--language", choices=languages(), default=ENGLISH, help="of the new study")
    init.add_argument("--examples", action="store_true", help="copy the example studies there")
    for command in (check, build, count):
        default, text = paths.studies_folder(), "a study, or a folder of them (default: studies)"
        command.add_argument("studies", type=Path, nargs="?", default=default, help=text)
    for command in (build, count):
        command.add_argument("--verbose", action="store_true", help="show dbt's log")
    check.add_argument("--quick", action="store_true", help="only read the files; run no method")
    _add_count_options(count)
    show.add_argument("study", nargs="?", help="give this one in full")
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
        from worklife.commands.examples import copy_examples

        lines = copy_examples(folder, options.language)
    else:
        from worklife.commands.init import start_study

        lines = start_study(folder, options.language)
    print(*lines, language(options.language)("command.next_build", folder=options.folder), sep="\n")
    return ExitCode.SUCCESS


def _check(options: argparse.Namespace) -> int:
    """list the faults in studies, and what they would run"""
    from worklife.commands.check import check_studies

    studies, output = paths.absolute(options.studies), paths.absolute(options.output)
    return check_studies(studies, output, options.quick)


def _build(options: argparse.Namespace) -> int:
    """compute, check and publish the results and the report"""
    from worklife.commands.build import build_and_show

    build_and_show(options.studies, options.output, options.verbose)
    return ExitCode.SUCCESS


def _count(options: argparse.Namespace) -> int:
    """link and count person rows on Spark, and write studies of the counts"""
    from worklife.commands.count import count_and_warn

    cluster = api.Cluster(
        options.profiles_dir, options.target, options.exchange, options.exchange_url
    )
    count_and_warn(
        options.studies, options.to, options.output, cluster, options.table, options.verbose
    )
    return ExitCode.SUCCESS


def _show(options: argparse.Namespace) -> int:
    """print what was found, and the warnings"""
    from worklife.commands.show import as_text

    print(as_text(paths.absolute(options.output), options.study))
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
    from worklife.commands.export import export_to_postgres, export_workbooks

    output = paths.absolute(options.output)
    choice = options.study, options.to, options.region, options.year
    if options.postgres is None and options.schema is None:
        export_workbooks(output, *choice)
    else:
        export_to_postgres(output, options.postgres, options.schema, has_choice=any(choice))
    return ExitCode.SUCCESS


def _docs(options: argparse.Namespace) -> int:
    """write dbt's catalogue and lineage as one page"""
    from worklife.commands.docs import write_docs

    print(write_docs(paths.absolute(options.output)))
    return ExitCode.SUCCESS


COMMANDS = (_init, _check, _build, _count, _show, _query, _export, _docs)


def _language(options: argparse.Namespace) -> str:
    """That of the studies which the command is about."""
    if "language" in options:
        return options.language
    if "studies" in options:
        return studies_language(options.studies, options.output)
    from worklife.warehouse.reading import published_language

    return published_language(paths.absolute(options.output))


def main(arguments: list[str] | None = None) -> int:
    write_utf8()
    options = _parser().parse_args(arguments)
    spoken = partial(_language, options)
    try:
        with errors_in(spoken):
            return options.run(options)
    except api.BuildError as error:
        text, code = f"{error}\n\n{language(spoken())('build.nothing_published')}", error.exit_code
    except InputError as error:
        text, code = str(error), ExitCode.INPUT
    except BrokenPipeError:  # as under `| head`
        sys.stdout = sys.stderr
        return ExitCode.SUCCESS
    except OSError as error:
        text = str(InputError.of_system(error, "worklife").in_language(spoken()))
        code = ExitCode.OUTPUT
    except KeyboardInterrupt:
        text, code = language(spoken())("build.interrupted"), ExitCode.INTERRUPTED
    print(text, file=sys.stderr)
    return code
