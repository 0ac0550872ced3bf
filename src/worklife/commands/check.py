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
from worklife.projection.ensemble import FEWEST_YEARS, RECENT_YEARS

_PARTICIPATION, _MORTALITY, _MOVES = "participation", "mortality", "moves between statuses"
_FUTURE, _POPULATION = "a population of future years", "population"
_HISTORY = f"participation in {FEWEST_YEARS} of the last {RECENT_YEARS} years"
NEEDS = {
    "gross_years": [_PARTICIPATION],
    **dict.fromkeys(
        ["sullivan", "traditional_events", "traditional_rates", "traditional_uniform", "bounds"],
        (_PARTICIPATION, _MORTALITY),
    ),
    "traditional_unimodal": [_PARTICIPATION, _MORTALITY],
    "multistate": ["participation or moves", _MORTALITY],
    "multistate_linear": [_MOVES, _MORTALITY],
    "relational": [_PARTICIPATION],
    "relational_fitted": [_PARTICIPATION],
    "synthetic_cohort": ["participation five years apart"],
    "ensemble": [_HISTORY, _FUTURE],
    "constant_rates": [_PARTICIPATION, _FUTURE],
    "multistate_overlay": [_PARTICIPATION, _MOVES, _FUTURE],
    "cohort_component": [_PARTICIPATION, _POPULATION, _MORTALITY, "fertility"],
    "matrix": [_PARTICIPATION, _POPULATION, _MORTALITY, "fertility"],
    "cohort_participation": ["ten years of participation, or a scenario", _FUTURE],
    "target_interpolation": [_PARTICIPATION, _POPULATION, "targets"],
}


def review(
    root: Path, output: Path, rehearse: Callable[[list[Study]], dict[str, set[int]]] | None = None
) -> Iterator[tuple[Study, dict[str, list[str]]]]:
    """Each study, with what it lacks for each method.

    `rehearse` takes the studies whose tables are sound. It reads their person files, adds the
    faults that it finds, and returns the periods of each.
    """
    say_what_is_passed_over(root, output)
    studies = [inspect_study(folder, output) for folder in find_studies(root, output)]
    rehearsed = rehearse([study for study in studies if not study.errors]) if rehearse else {}
    for study in studies:
        periods = rehearsed[study.study_id] if study.study_id in rehearsed else _read_persons(study)
        has = _inputs(study, periods)
        yield study, {name: [own for own in needs if not has[own]] for name, needs in NEEDS.items()}


def _read_persons(study: Study) -> set[int]:
    """Note the faults of the person files, and return their periods."""
    periods: set[int] = set()
    with study.noting_errors():
        for rows in Microdata(study).rows() if study.has_settings else ():
            periods.update(pc.unique(rows["period"]).drop_null().to_pylist())
    with study.noting_errors():
        check_first_ages(study, has_persons=bool(periods))
    return periods


def _inputs(study: Study, periods: set[int]) -> dict[str, bool]:
    tables, settings = study.tables, study.settings

    def years(name: str) -> set[int]:
        return set(tables[name].rows.get("year", [])) if name in tables else set()

    by_status = "population" in tables and "status_set" in tables["population"].rows
    observed = {period // 12 for period in periods} | years("participation")
    observed |= years("population") if by_status else set()
    base = settings.projection.base_year or max(
        observed, default=min(years("population"), default=0)
    )
    span = max(observed, default=0) - min(observed, default=0)
    has_rates = bool(periods or by_status or "participation" in tables)
    has_moves = bool(set(MOVE_TABLES) & set(tables)) or any(
        period + months in periods for period in periods for months in settings.link_months
    )
    scenarios = settings.projection.scenarios.values()
    usual = observed - (
        set(settings.projection.scenarios_of("ensemble")[BASE_SCENARIO].unusual_years) - {base}
    )
    return {
        _HISTORY: sum(0 <= base - year < RECENT_YEARS for year in usual) >= FEWEST_YEARS,
        _PARTICIPATION: has_rates,
        _MOVES: has_moves,
        "participation or moves": has_rates or has_moves,
        _MORTALITY: "life_table" in tables or {"deaths", "population"} <= set(tables),
        _FUTURE: max(years("population"), default=0) > base,
        "participation five years apart": span >= 5,
        "ten years of participation, or a scenario": span >= 10
        or any("cohort_participation" in own.method for own in scenarios),
        **{name: name in tables for name in (_POPULATION, "fertility", "targets")},
    }
