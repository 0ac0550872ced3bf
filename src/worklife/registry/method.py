"""What there is to say about a method. The methods themselves are listed in methods.py."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from pkgutil import resolve_name
from typing import Any

from worklife.messages import Message, language
from worklife.registry.needs import Evidence, Need


class Family(Enum):
    """Methods whose functions take and return the same things, and that one Python model runs.

    The value is that model's name, and the kind of method in `method_runs`.
    """

    SHARES = "sullivan_tables", "working_life_table"
    """`function(table: LifeTable, shares: Floats, is_active: Flags) -> Floats`

    It divides the person-years of the life table, `(..., age)`, among the statuses. The observed
    `shares` and the result are `(..., age, status)`. See `sullivan_years`.
    """
    ONE_WAY_MOVES = "traditional_tables", "working_life_table"
    """`function(study: StudyContext, inputs: WithMortality) -> OneWayTable | None`

    It returns None for a kind of mortality that it does not take, and raises
    `UnfitSchedulesError` to leave some schedules out. See `events_table`.
    """
    TRANSITION_RATES = "multistate_tables", "working_life_table"
    """`function(study: StudyContext, inputs: MultistateInputs, rates: Floats)
    -> AgeGroupTransitions`

    The rates are `(schedule, age, from status, to status)`, with one more axis in front if it
    `HAS_INTERVALS`. It may raise `UnfitSchedulesError`, though not for one replicate alone. With
    `needs.MOVES` it is not given indirect rates. See `linear_table`.
    """
    INDIRECT_RATES = "indirect_rates", "indirect_rates"
    """`function(study: StudyContext, inputs: IndirectInputs) -> ResultParts`

    It yields `rate_rows`, whose `source` becomes the method's name. See `relational`.
    """
    PARTICIPATION_PROJECTION = "overlay_projections", "projection"
    """The overlays: `(study, baseline: OverlayBaseline, assumed: Assumptions, tables:
    OverlayTables) -> Participation`, as in `projections.participation.constant_rates`.

    It is called for each scenario, and raises `CannotProjectError` if the study lacks something.
    The model adds ageing within groups, `pension_age_rise`, the fit of regions and the flows.
    """
    POPULATION_PROJECTION = "population_projections", "projection"
    """`(future: Future, year: int, shares) -> Cohorts`, as in `projections.population.matrix`.

    It is called for the step that starts in `year`, with participation `(series, age)` at that
    date, and says how each cohort survives and changes status. The model adds births, counts of
    migrants, routes and the fit of regions.
    """

    def __init__(self, model: str, kind: str) -> None:
        self.model, self.kind = model, kind


class Property(StrEnum):
    """What other code may ask of a method. SQL asks with the macro `methods_that`."""

    HAS_SURVIVORS_BY_STATUS = auto()
    """Its table follows the survivors of each status, with their entries, exits and deaths."""
    REBUILDS_SURVIVORS = auto()
    """It works the survivors out from the death rates, and does not keep the life table's."""
    IGNORES_MORTALITY = auto()
    HAS_INTERVALS = auto()
    """The bootstrap repeats it, so its years and their differences have intervals."""
    HAS_PROSPECTS = auto()
    """The spread, end and value of working life are worked out from its table."""
    PROJECTS_POPULATION = auto()
    """It projects the population too, so its flows account for every person."""
    USES_TRANSITION_RATES = auto()
    """A projection that rests on rates of entry and exit."""
    USES_TARGETS = auto()
    """An overlay that is given the study's `targets`."""
    CONTINUES_POPULATION = auto()
    """An overlay whose `cohort_ratios` default to `parent`, so that two censuses are enough."""
    LEARNT_FROM_OTHER_COUNTRIES = auto()
    """Its coefficients were fitted on years that its backtests forecast, which a warning says."""
    HAS_FORECAST_INTERVALS = auto()
    HAS_BACKTESTS = auto()


_FOLLOWS_SURVIVORS = {Property.HAS_SURVIVORS_BY_STATUS, Property.REBUILDS_SURVIVORS}
_HONOURED = {
    Family.SHARES: {Property.IGNORES_MORTALITY, Property.HAS_INTERVALS},
    Family.ONE_WAY_MOVES: _FOLLOWS_SURVIVORS,
    Family.TRANSITION_RATES: {*_FOLLOWS_SURVIVORS, Property.HAS_INTERVALS, Property.HAS_PROSPECTS},
    Family.INDIRECT_RATES: set(),
}
"""The properties that a family's model acts on. To declare another would promise what is not so."""


@dataclass(frozen=True)
class Method:
    name: str
    family: Family
    function: str
    """`module:name` within `worklife.methods`. It is imported only when the method runs."""
    needs: tuple[Need, ...]
    properties: tuple[Property, ...] = ()
    assumptions: tuple[str, ...] = ()
    """The keys of a scenario that it takes, which are fields of `Assumptions`."""
    presets: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if refused := set(self.properties) - _HONOURED.get(self.family, set(Property)):
            names = ", ".join(sorted(declared.name for declared in refused))
            raise ValueError(
                f"{self.name}: no method of Family.{self.family.name} can have {names}"
            )

    def load(self) -> Callable[..., Any]:
        return resolve_name(f"worklife.methods.{self.function}")

    def lacks(self, study: Evidence) -> list[Need]:
        return [need for need in self.needs if not need.is_met(study)]

    @property
    def what_it_needs(self) -> Message:
        """The catalogue's sentence for these needs together, or else a list of them."""
        code = "needs." + "_and_".join(need.name for need in self.needs)
        if code in language().entries:
            return Message(code)
        return Message("needs.listed", needs=[Message(f"need.{need.name}") for need in self.needs])
