"""The method `cohort_component`: people enter and leave work, and die, throughout each step."""

from worklife.demography.arrays import Floats
from worklife.methods.projections.population.future import Future
from worklife.projection import survivorship
from worklife.projection.survivorship import Cohorts


def cohort_component(future: Future, year: int, shares: Floats) -> Cohorts:
    """Partida (2019), sections 5.2 and 5.3."""
    step, assumed = future.baseline.calendar.step, future.assumed
    if future.mobility.is_by_cohort:
        deaths = future.mortality.of_cohorts(year, assumed, shares)
        moves = future.mobility.of_cohorts(year)
        return survivorship.at_cohort_rates(moves, deaths, future.cohort_migration(year), step)
    return survivorship.through_life_table(
        future.mobility.at_single_ages(year),
        future.mortality.at_single_ages(year, assumed, shares),
        future.migration.net_rates(year, assumed),
        step,
        len(future.baseline.grid),
    )
