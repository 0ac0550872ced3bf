"""What a method may need of a study, and whether a study's files meet that."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

LONGEST_COHORT_GAP = 15
"""Years between the two dates of a synthetic cohort."""
YEARS_OF_COHORT_HISTORY = 10


@dataclass(frozen=True)
class Evidence:
    """What the files of a study hold, as far as that is known before any method has run."""

    tables: Collection[str]
    has_participation: bool
    has_several_age_groups: bool
    has_moves: bool
    observed_years: Collection[int]
    """Those with participation."""
    base_year: int
    last_population_year: int
    cohort_years: int
    unusual_years: Collection[int] = ()
    """Those that the method in question leaves out of its trends."""
    is_named_by_scenario: bool = False
    """A scenario asks for the method in question."""


@dataclass(frozen=True)
class Need:
    """The catalogue says `need.<name>` of a study that lacks it."""

    name: str
    is_met: Callable[[Evidence], bool]


def _has_two_dates(study: Evidence) -> bool:
    gaps = (later - earlier for later in study.observed_years for earlier in study.observed_years)
    return any(study.cohort_years <= gap <= LONGEST_COHORT_GAP for gap in gaps)


def _has_recent_history(study: Evidence) -> bool:
    from worklife.projection.ensemble import FEWEST_YEARS, RECENT_YEARS

    usual = set(study.observed_years) - (set(study.unusual_years) - {study.base_year})
    recent = [year for year in usual if 0 <= study.base_year - year < RECENT_YEARS]
    return len(recent) >= FEWEST_YEARS


def _has_cohort_history(study: Evidence) -> bool:
    span = max(study.observed_years, default=0) - min(study.observed_years, default=0)
    return span >= YEARS_OF_COHORT_HISTORY or study.is_named_by_scenario


def _table(name: str) -> Need:
    return Need(name, lambda study: name in study.tables)


PARTICIPATION = Need("participation", lambda study: study.has_participation)
PARTICIPATION_BY_AGE = Need("participation_by_age", lambda study: study.has_several_age_groups)
MOVES = Need("moves", lambda study: study.has_moves)
MOVES_OR_PARTICIPATION = Need(
    "moves_or_participation", lambda study: study.has_moves or study.has_participation
)
MORTALITY = Need(
    "mortality",
    lambda study: "life_table" in study.tables or {"deaths", "population"} <= set(study.tables),
)
TWO_DATES = Need("two_dates", _has_two_dates)
RECENT_HISTORY = Need("recent_history", _has_recent_history)
COHORT_HISTORY = Need("cohort_history", _has_cohort_history)
FUTURE_POPULATION = Need(
    "future_population", lambda study: study.last_population_year > study.base_year
)
POPULATION, FERTILITY, TARGETS = map(_table, ("population", "fertility", "targets"))
