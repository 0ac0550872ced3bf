"""Every method. Within a kind, the first that can run is the default."""

from worklife.registry import needs
from worklife.registry.method import Family, Method, Property

_PENSION_REFORM = ("pension_age_rise", "exits_shift_from", "pension_age")
_ANY_OVERLAY = (*_PENSION_REFORM, "cohort_ratios")
_ANY_POPULATION = (
    *_PENSION_REFORM,
    *("step", "matrix_years", "life_expectancy", "gross_reproduction_rate", "sex_ratio_at_birth"),
    *("mortality_factor", "fertility_factor", "migration_factor", "entry_factor", "exit_factor"),
)

METHODS = [
    # Working life tables
    Method(
        "multistate",
        Family.TRANSITION_RATES,
        "life_tables.multistate:exponential_table",
        needs=(needs.MOVES_OR_PARTICIPATION, needs.MORTALITY),
        properties=(
            Property.HAS_SURVIVORS_BY_STATUS,
            Property.HAS_INTERVALS,
            Property.HAS_PROSPECTS,
        ),
    ),
    Method(
        "sullivan",
        Family.SHARES,
        "life_tables.sullivan:sullivan_years",
        needs=(needs.PARTICIPATION, needs.MORTALITY),
        properties=(Property.HAS_INTERVALS,),
    ),
    Method(
        "traditional_events",
        Family.ONE_WAY_MOVES,
        "life_tables.traditional:events_table",
        needs=(needs.PARTICIPATION, needs.MORTALITY),
        properties=(Property.HAS_SURVIVORS_BY_STATUS,),
    ),
    Method(
        "traditional_rates",
        Family.ONE_WAY_MOVES,
        "life_tables.traditional:rates_table",
        needs=(needs.PARTICIPATION, needs.MORTALITY),
        properties=(Property.HAS_SURVIVORS_BY_STATUS,),
    ),
    Method(
        "traditional_uniform",
        Family.ONE_WAY_MOVES,
        "life_tables.traditional:uniform_table",
        needs=(needs.PARTICIPATION, needs.MORTALITY),
        properties=(Property.HAS_SURVIVORS_BY_STATUS, Property.REBUILDS_SURVIVORS),
    ),
    Method(
        "traditional_unimodal",
        Family.ONE_WAY_MOVES,
        "life_tables.traditional:unimodal_table",
        needs=(needs.PARTICIPATION, needs.MORTALITY),
        properties=(Property.HAS_SURVIVORS_BY_STATUS,),
    ),
    Method(
        "multistate_linear",
        Family.TRANSITION_RATES,
        "life_tables.multistate:linear_table",
        needs=(needs.MOVES, needs.MORTALITY),
        properties=(Property.HAS_SURVIVORS_BY_STATUS, Property.REBUILDS_SURVIVORS),
    ),
    Method(
        "gross_years",
        Family.SHARES,
        "life_tables.sullivan:sullivan_years",
        needs=(needs.PARTICIPATION,),
        properties=(Property.IGNORES_MORTALITY, Property.HAS_INTERVALS),
    ),
    # Rates of entry and exit from participation alone
    Method(
        "relational_fitted",
        Family.INDIRECT_RATES,
        "rates.indirect:relational_fitted",
        needs=(needs.PARTICIPATION_BY_AGE,),
    ),
    Method(
        "synthetic_cohort",
        Family.INDIRECT_RATES,
        "rates.indirect:synthetic_cohort",
        needs=(needs.TWO_DATES,),
    ),
    Method(
        "bounds",
        Family.INDIRECT_RATES,
        "rates.indirect:bounds",
        needs=(needs.PARTICIPATION_BY_AGE, needs.MORTALITY),
    ),
    Method(
        "relational",
        Family.INDIRECT_RATES,
        "rates.indirect:relational",
        needs=(needs.PARTICIPATION_BY_AGE,),
    ),
    # Projections
    Method(
        "ensemble",
        Family.PARTICIPATION_PROJECTION,
        "projections.participation.ensemble:ensemble",
        needs=(needs.RECENT_HISTORY, needs.FUTURE_POPULATION),
        properties=(
            Property.HAS_FORECAST_INTERVALS,
            Property.HAS_BACKTESTS,
            Property.LEARNT_FROM_OTHER_COUNTRIES,
        ),
        assumptions=(*_ANY_OVERLAY, "unusual_years"),
    ),
    Method(
        "constant_rates",
        Family.PARTICIPATION_PROJECTION,
        "projections.participation.constant_rates:constant_rates",
        needs=(needs.PARTICIPATION, needs.FUTURE_POPULATION),
        properties=(Property.HAS_BACKTESTS,),
        assumptions=_ANY_OVERLAY,
    ),
    Method(
        "multistate_overlay",
        Family.PARTICIPATION_PROJECTION,
        "projections.participation.conapo:multistate_overlay",
        needs=(needs.PARTICIPATION, needs.MOVES, needs.FUTURE_POPULATION),
        properties=(Property.USES_TRANSITION_RATES, Property.HAS_BACKTESTS),
        assumptions=(
            *_ANY_OVERLAY,
            *("preset", "convergence_year", "entry_factor", "exit_factor", "pool_years"),
            *("history_until", "entry_trend", "exit_trend_from", "exit_damping"),
            *("child_labour_ends", "youth_damping", "regional_factors"),
        ),
        presets=("conapo",),
    ),
    Method(
        "cohort_component",
        Family.POPULATION_PROJECTION,
        "projections.population.cohort_component:cohort_component",
        needs=(needs.PARTICIPATION, needs.POPULATION, needs.MORTALITY, needs.FERTILITY),
        properties=(Property.PROJECTS_POPULATION, Property.USES_TRANSITION_RATES),
        assumptions=(*_ANY_POPULATION, "survivorship", "rates"),
    ),
    Method(
        "matrix",
        Family.POPULATION_PROJECTION,
        "projections.population.matrix:matrix",
        needs=(needs.PARTICIPATION, needs.POPULATION, needs.MORTALITY, needs.FERTILITY),
        properties=(Property.PROJECTS_POPULATION,),
        assumptions=(*_ANY_POPULATION, "participation_change"),
    ),
    Method(
        "cohort_participation",
        Family.PARTICIPATION_PROJECTION,
        "projections.participation.cohort_participation:cohort_participation",
        needs=(needs.COHORT_HISTORY, needs.FUTURE_POPULATION),
        properties=(Property.USES_TARGETS, Property.HAS_BACKTESTS),
        assumptions=(
            *_ANY_OVERLAY,
            *("preset", "convergence_year", "entry_delay", "entry_converges_by"),
            *("exit_converges_by", "parity_cohort", "sex_ratios"),
        ),
        presets=("low", "medium", "high", "frozen"),
    ),
    Method(
        "target_interpolation",
        Family.PARTICIPATION_PROJECTION,
        "projections.participation.target_interpolation:target_interpolation",
        needs=(needs.PARTICIPATION, needs.POPULATION, needs.TARGETS),
        properties=(Property.USES_TARGETS, Property.CONTINUES_POPULATION),
        assumptions=(*_ANY_OVERLAY, "target_year"),
    ),
]


def method_named(name: str) -> Method:
    return {method.name: method for method in METHODS}[name]


def methods_of(family: Family) -> list[Method]:
    return [method for method in METHODS if method.family is family]


def methods_that(has: Property) -> list[Method]:
    return [method for method in METHODS if has in method.properties]
