"""`worklife check`: every fault in the files of some studies, and what they would run."""

from collections.abc import Callable, Iterator
from pathlib import Path

import pyarrow.compute as pc

from worklife.inputs.first_ages import check_first_ages
from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.scenarios import BASE_SCENARIO
from worklife.inputs.study import Study, inspect_study
from worklife.inputs.study_folder import find_studies, say_what_is_passed_over
from worklife.inputs.tables.move_rules import MOVE_TABLES
from worklife.registry.methods import METHODS
from worklife.registry.needs import Evidence, Need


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
        yield study, {method.name: method.lacks(evidence) for method in METHODS}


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
    unusual = set(settings.projection.scenarios_of("ensemble")[BASE_SCENARIO].unusual_years)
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
        usual_years=observed - (unusual - {base_year}),
        base_year=base_year,
        last_population_year=max(population_years, default=0),
        cohort_years=settings.indirect.cohort_years,
        scenario_methods={
            name for scenario in settings.projection.scenarios.values() for name in scenario.method
        },
    )
