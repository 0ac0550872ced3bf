"""What every projection starts from: its base year, its horizon, and the limits of its size."""

import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.messages import InputError, spans
from worklife.methods.core.context import StudyContext

# The length of a projection, where neither the settings nor a table give a horizon.
DEFAULT_YEARS = 30
MOST_YEARS = 200
MOST_CELLS = 50_000_000
# Ageing can change the total where an open group from below this age has this share of the active.
AGEING_MATTERS_BELOW, MATTERS = 80, 0.02


class CannotProjectError(Exception):
    """The study lacks something that the method needs; the text says what."""


def base_year(study: StudyContext, observed: pd.Series, population_years: pd.Series) -> int:
    year = study.settings.projection.base_year
    if year is None and not study.years:
        year = int(population_years.min())
        text = "Participation has no year, so the projection starts in the population's first"
        study.tell("warning", "projection", f"{text}, {year}. Set `projection.base_year`.")
    elif year is None:
        year = int(observed.max() if len(observed) else max(study.years))
        study.tell("note", "projection", f"The base year is {year} (`projection.base_year`).")
    elif len(observed) and year not in set(observed):
        raise InputError(
            study.file_of(),
            f"`projection.base_year` is {year}, in which participation was not observed",
            f"Choose one of {spans(observed)}.",
        )
    if year in study.partial_years:
        study.tell(
            "warning",
            "projection",
            f"The survey covers only part of the base year {year}, so the projection carries that "
            "season's participation. Set `projection.base_year` to a whole year to avoid it.",
        )
    return year


def require_horizon(study: StudyContext, base_year: int) -> None:
    if (study.settings.projection.horizon or 0) > base_year + MOST_YEARS:
        problem = f"`projection.horizon` is over {MOST_YEARS} years after the base year {base_year}"
        raise InputError(study.file_of(), problem, "Choose an earlier year.")
    if (horizon := study.settings.projection.horizon) and horizon < base_year:
        problem = f"`projection.horizon` is {horizon}, before the base year {base_year}"
        raise InputError(study.file_of(), problem, "Choose a later year.")


def require_size(study: StudyContext, cells: int) -> None:
    if cells > MOST_CELLS:
        problem = f"a projection would have {cells:,} cells of place, sex, age and year"
        remedy = f"The limit is {MOST_CELLS:,}: lower `projection.horizon`, or split the study."
        raise InputError(study.file_of(), problem, remedy)


def warn_of_ageing(study: StudyContext, keys: pd.DataFrame, grid: AgeGrid, active: Floats) -> None:
    """For series whose population does not divide the last group; `active` is `(series, group)`."""
    matters = active[:, -1] > MATTERS * active.sum(axis=-1)
    if grid.is_open and grid.starts[-1] < AGEING_MATTERS_BELOW and matters.any():
        study.tell(
            "warning",
            "projection",
            f"The population of {study.describe(keys[matters])} has one group for ages "
            f"{grid.label(len(grid) - 1)}, so the projection misses the ageing within it and "
            "may count too many active. Give older age groups if you can.",
        )


def by_sex(values: Floats) -> Floats:
    """From `(series, ...)` to `(sex, place, ...)`."""
    return values.reshape(2, -1, *values.shape[1:])
