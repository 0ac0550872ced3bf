"""What every projection starts from: its base year, its horizon and its participation."""

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.messages import InputError, Message, MessageError, listing, spans
from worklife.methods.core.context import StudyContext
from worklife.methods.core.lookup import ScheduleLookup, is_elsewhere

# The length of a projection, where neither the settings nor a table give a horizon.
DEFAULT_YEARS = 30
MOST_YEARS = 200
MOST_CELLS = 50_000_000
# Ageing can change the total where an open group from below this age has this share of the active.
AGEING_MATTERS_BELOW, MATTERS = 80, 0.02


class CannotProjectError(MessageError):
    """The study lacks something that the method needs. The message is its reason in method_runs."""


def base_year(study: StudyContext, observed: pd.Series, population_years: pd.Series) -> int:
    year = study.settings.projection.base_year
    if year is None and not study.years:
        year = int(population_years.min())
        study.tell("warning", Message("projection.participation_without_year", year=year))
    elif year is None:
        year = int(observed.max() if len(observed) else max(study.years))
        study.tell("note", Message("projection.base_year", year=year))
    elif len(observed) and year not in set(observed):
        raise InputError(
            study.file_of(),
            Message("projection.base_year_not_observed", year=year, observed=spans(observed)),
        )
    report_partial_year(study, year)
    return year


def report_partial_year(study: StudyContext, base_year: int) -> None:
    if base_year in study.partial_years:
        study.tell("warning", Message("projection.partial_base_year", year=base_year))


def horizon_of(study: StudyContext, base_year: int, last_given: int) -> int:
    """As stated, or else the last year of the study's tables if that lies in the future."""
    horizon = study.settings.projection.horizon
    if horizon is None:
        return last_given if last_given > base_year else base_year + DEFAULT_YEARS
    if horizon > base_year + MOST_YEARS:
        fault = Message("projection.horizon_too_far", most=MOST_YEARS, base_year=base_year)
        raise InputError(study.file_of(), fault)
    if horizon < base_year:
        fault = Message("projection.horizon_too_early", horizon=horizon, base_year=base_year)
        raise InputError(study.file_of(), fault)
    return horizon


def require_participation(activity: ScheduleLookup) -> None:
    if activity.keys.empty:
        raise CannotProjectError(Message("projection.needs_participation"))


def borrowed_participation(
    study: StudyContext, keys: pd.DataFrame, activity: ScheduleLookup, positions: np.ndarray
) -> Flags:
    """`(series,)`: whether that participation is another place's or year's. It warns."""
    is_borrowed = is_elsewhere(study, keys, activity.keys_at(positions))
    if is_borrowed.any():
        who = study.describe(keys[is_borrowed])
        study.tell("warning", Message("projection.participation_borrowed", who=who))
    return is_borrowed


def report_unprojected(study: StudyContext, keys: pd.DataFrame, activity: ScheduleLookup) -> None:
    """Name the regions that have participation and are not among the `keys` projected."""
    regions = set(activity.keys["region"]) - set(keys["region"]) - set(study.parents.values())
    if regions:
        names = listing(map(study.named, sorted(regions)))
        study.tell("note", Message("projection.regions_without_population", regions=names))


def require_size(study: StudyContext, cells: int) -> None:
    if cells > MOST_CELLS:
        raise InputError(
            study.file_of(), Message("projection.too_many_cells", cells=cells, most=MOST_CELLS)
        )


def warn_of_ageing(study: StudyContext, keys: pd.DataFrame, grid: AgeGrid, active: Floats) -> None:
    """For series whose population does not divide the last group; `active` is `(series, group)`."""
    matters = active[:, -1] > MATTERS * active.sum(axis=-1)
    if grid.is_open and grid.starts[-1] < AGEING_MATTERS_BELOW and matters.any():
        study.tell(
            "warning",
            Message(
                "projection.open_group_ages",
                who=study.describe(keys[matters]),
                ages=grid.label(len(grid) - 1),
            ),
        )


def by_sex(values: Floats) -> Floats:
    """From `(series, ...)` to `(sex, place, ...)`."""
    return values.reshape(2, -1, *values.shape[1:])
