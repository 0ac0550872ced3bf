"""What a method that projects the population may read of the years ahead."""

from dataclasses import dataclass

from worklife.demography.arrays import Floats
from worklife.inputs.scenarios import Assumptions
from worklife.methods.core.context import StudyContext
from worklife.methods.projections.population.baseline import PopulationBaseline
from worklife.methods.projections.population.migration import FutureMigration
from worklife.methods.projections.population.mobility import FutureMobility
from worklife.methods.projections.population.vital_rates import FutureFertility, FutureMortality
from worklife.projection import survivorship


@dataclass(frozen=True)
class Future:
    """One scenario's tables and assumptions, which are read step by step."""

    study: StudyContext
    baseline: PopulationBaseline
    assumed: Assumptions
    mortality: FutureMortality
    fertility: FutureFertility
    migration: FutureMigration
    mobility: FutureMobility

    def cohort_migration(self, year: int) -> Floats:
        """Yearly net rates `(series, cohort, status)` in the step from `year`."""
        rates = self.baseline.mean(self.migration.net_rates(year, self.assumed))
        return survivorship.between_groups(rates, axis=1)
