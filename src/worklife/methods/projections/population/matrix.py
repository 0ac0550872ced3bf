"""The method `matrix`: people change their status once in each step (Tabah 1968)."""

from worklife.demography.arrays import Floats
from worklife.methods.projections.population.future import Future
from worklife.projection import survivorship
from worklife.projection.survivorship import Cohorts


def matrix(future: Future, year: int, shares: Floats) -> Cohorts:
    return survivorship.at_end_of_step(
        future.mobility.over_a_step(year),
        future.mortality.survival(year, future.assumed),
        future.cohort_migration(year),
        future.baseline.calendar.step,
    )
