"""`worklife check`: every fault in the files of some studies, and what they would run."""

import logging
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pyarrow.compute as pc

from worklife.inputs.first_ages import check_first_ages
from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.scenarios import BASE_SCENARIO
from worklife.inputs.study import Study, inspect_study
from worklife.inputs.study_folder import find_studies, say_what_is_passed_over
from worklife.inputs.study_language import language_in, language_of
from worklife.inputs.tables.move_rules import MOVE_TABLES
from worklife.messages import ExitCode, InputError, Language, Message, language
from worklife.registry.method import Method
from worklife.registry.methods import METHODS
from worklife.registry.needs import Evidence, Need
from worklife.warehouse import paths, rehearsal
from worklife.warehouse.output import look_over


def check_studies(root: Path, output: Path, is_quick: bool) -> ExitCode:
    words = language(language_of(root, output))
    try:
        look_over(output)
    except InputError as error:
        if output != paths.absolute(paths.output_folder()):
            print(words.say(error.message), file=sys.stderr)
            return ExitCode.OUTPUT
        # No folder was named, and the build may be given another.
        print(words("command.warning", text=error.message))
    try:
        with _log_in(words):
            reviewed = list(review(root, output, None if is_quick else rehearsal.rehearse))
    except rehearsal.RehearsalError as error:
        print(error, words("build.our_fault"), sep="\n", file=sys.stderr)
        return ExitCode.FAILED
    for study, lacking in reviewed:
        print(f"{study.study_id}:", *_lines(study, lacking), sep="\n  ")
    errors = sum(len(study.errors) for study, _ in reviewed)
    print(words("check.errors", count=errors))
    return ExitCode.INPUT if errors else ExitCode.SUCCESS


@contextmanager
def _log_in(words: Language) -> Iterator[None]:
    """The readers log what belongs to no one study, such as the files beside the studies."""

    class Wording(logging.Formatter):
        def format(self, record: logging.LogRecord) -> str:
            return words.say(record.msg) if isinstance(record.msg, Message) else record.getMessage()

    log, handler = logging.getLogger("worklife"), logging.StreamHandler()
    handler.setFormatter(Wording())
    log.addHandler(handler)
    try:
        yield
    finally:
        log.removeHandler(handler)


def _lines(study: Study, lacking: dict[str, list[Need]]) -> list[str]:
    words = language(language_in(study.folder))  # even if its settings are at fault
    lines = [words("command.error", text=fault.message) for fault in study.errors]
    for note in study.notes:
        if note.level == "warning":
            summary = words.summary(note.message)
            text = f"{note.file}: {summary}" if note.file else summary
            lines.append(words("command.warning", text=text))
    lines = list(dict.fromkeys(lines))
    if study.errors:
        return lines
    refused = refusals(study, lacking)
    others = {method: needs for method, needs in lacking.items() if method not in refused}
    return [*lines, *map(words.say, [*_methods_by_need(others), *refused.values()])]


def refusals(study: Study, lacking: dict[str, list[Need]]) -> dict[str, Message]:
    """Of the methods that have their inputs, those that the rehearsal found unsuited to them."""
    return {
        method: Message("check.will_not_run", method=method, reason=note.message)
        for note in study.notes
        if note.level == "not_run" and (method := note.about.method) and not lacking[method]
    }


def _methods_by_need(lacking: dict[str, list[Need]]) -> Iterator[Message]:
    methods_lacking = defaultdict(list)
    for method, needs in lacking.items():
        methods_lacking[tuple(need.name for need in needs)].append(method)
    for names, methods in sorted(methods_lacking.items()):
        if missing := [Message(f"need.{name}") for name in names]:
            yield Message("check.needs", needs=missing, methods=methods)
        else:
            yield Message("check.has_inputs", methods=methods)


def review(
    root: Path, output: Path, rehearse: Callable[[list[Study]], dict[str, set[int]]] | None = None
) -> Iterator[tuple[Study, dict[str, list[Need]]]]:
    """Each study, with what it lacks for each method.

    `rehearse` takes the studies whose tables are sound. It reads their person files, adds the
    faults that it finds, and returns the periods of each.
    """
    say_what_is_passed_over(root, output)
    studies = [inspect_study(folder, output) for folder in find_studies(root, output)]
    rehearsed = rehearse([study for study in studies if not study.errors]) if rehearse else {}
    for study in studies:
        periods = rehearsed[study.study_id] if study.study_id in rehearsed else _read_persons(study)
        evidence = _evidence(study, periods)
        yield study, {method.name: _lacks(method, study, evidence) for method in METHODS}


def _lacks(method: Method, study: Study, evidence: Evidence) -> list[Need]:
    """By the evidence of the files, and by what the settings say of this method."""
    projection = study.settings.projection
    if "unusual_years" in method.assumptions:
        assumed = projection.scenarios_of(method.name)[BASE_SCENARIO]
        evidence = replace(evidence, unusual_years=assumed.unusual_years)
    is_named = any(method.name in scenario.method for scenario in projection.scenarios.values())
    return method.lacks(replace(evidence, is_named_by_scenario=is_named))


def _read_persons(study: Study) -> set[int]:
    """Note the faults of the person files, and return their periods."""
    periods: set[int] = set()
    with study.noting_errors():
        for rows in Microdata(study).rows() if study.has_settings else ():
            periods.update(pc.unique(rows["period"]).drop_null().to_pylist())
    with study.noting_errors():
        check_first_ages(study, has_persons=bool(periods))
    return periods


def _evidence(study: Study, periods: set[int]) -> Evidence:
    tables, settings = study.tables, study.settings

    def values(table: str, column: str) -> set[int]:
        return set(tables[table].rows.get(column, [])) if table in tables else set()

    by_status = "population" in tables and "status_set" in tables["population"].rows
    given = [name for name in ["participation", *["population"] * by_status] if name in tables]
    observed = {period // 12 for period in periods}.union(*(values(name, "year") for name in given))
    population_years = values("population", "year")
    base_year = settings.projection.base_year or max(
        observed, default=min(population_years, default=0)
    )
    is_linked = any(
        period + months in periods for period in periods for months in settings.link_months
    )
    return Evidence(
        tables=tables.keys(),
        has_participation=bool(periods or given),
        has_several_age_groups=bool(periods)
        or any(len(values(name, "age_start")) > 1 for name in given),
        has_moves=is_linked or any(name in tables for name in MOVE_TABLES),
        observed_years=observed,
        base_year=base_year,
        last_population_year=max(population_years, default=0),
        cohort_years=settings.indirect.cohort_years,
    )
