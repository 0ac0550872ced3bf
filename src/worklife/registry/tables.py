"""Every kind of table that a study may hold, in the order in which they are read.

After a change here, `make reference` writes their dbt sources and their part of the reference.
"""

from worklife.registry.table import Column, Layout, TableKind, Trait, label, persons

_STATUS = label("status", "The status that the row is of. Without it, the row is of everyone.")
_SCENARIO = label("scenario", "The scenario that the row belongs to; `base` if blank.")
_MOVE = (
    label("from_status", "The status at the start."),
    label("to_status", "The status at the end, which may be `dead`."),
)
_LINK_MONTHS = Column("link_months", "Months between the two interviews.", "integer")
_OF_MOVES = (Trait.HOLDS_MOVES, Trait.ENDS_WITH_WORKING_LIFE)

MIGRATION_FIGURES = (
    persons("net_migrants", "Immigrants less emigrants, in a year or over `years`."),
    persons("immigrants", "Persons who arrive, in a year or over `years`."),
    persons("emigrants", "Persons who leave, in a year or over `years`."),
    Column("net_rate", "Net migrants per person-year."),
    Column("immigration_rate", "Immigrants per person-year."),
    Column("emigration_rate", "Emigrants per person-year."),
    Column("rate", "Moves to the destination per person-year."),
    Column("probability", "That a survivor lives at the destination `years` later."),
)

SELECTORS = (
    *("region", "subgroup", "year", "quarter", "sex", "age", "method", "scenario", "source"),
    *("mortality", "link_months", "status_set", "step"),
    *("initial_status", "status", "from_status", "to_status"),
    *("cohort", "origin", "migration", "to_region", "to_subgroup", "to_sex", "to_age"),
    *("parameter", "component"),
)
"""The keys by which a printed figure names its row of a result."""
_WHOLE_NUMBERS = ("year", "quarter", "age", "link_months", "to_age")
_PRINTED_FIGURE = (
    label("publication", "The publication's name."),
    label("table_name", "The printed table's name or number."),
    label("column_name", "The printed column's name."),
    label("result", "The result table that should hold the figure."),
    label("value", "The column of that result."),
    label("formula", "How the figure follows from other printed columns."),
    *(
        Column(key, "A key of the result's row.", "integer" if key in _WHOLE_NUMBERS else "varchar")
        for key in SELECTORS
    ),
    Column("published", "The figure as printed."),
    Column("unit", "What one printed unit is, such as 1000 or 0.01."),
    Column("tolerance", "How far the result may differ; by default, half the last printed digit."),
    label("note", "What to say of a figure that disagrees."),
)

_KINDS = [
    TableKind(
        "regions",
        "The regions and how they nest. Without it, each lies directly under `national`.",
        columns=(
            label("region", "The region's code."),
            label("name", "The region's name."),
            label("parent", "The code of the area that it lies in."),
            label("type", "A kind of region, such as `rural`, that `targets` may name."),
        ),
        forms=(("region",),),
        layout=Layout.REGIONS,
    ),
    TableKind(
        "life_table",
        "Mortality by age.",
        columns=(
            Column("lx", "Survivors at the first age of the group."),
            Column("qx", "The probability of dying within the age group."),
            Column("mx", "Deaths per person-year."),
            Column("person_years", "Years lived in the age group by the survivors `lx`."),
            _STATUS,
        ),
        forms=(("lx",), ("qx",), ("mx",)),
        rule="table_rules:check_life_table",
        traits=(Trait.GIVES_MORTALITY, Trait.DIFFERS_BY_SEX, Trait.HAS_NO_STATUS_SET),
    ),
    TableKind(
        "deaths",
        "Deaths by age. Divided by `population`, they give a life table.",
        columns=(persons("deaths", "Deaths in one year."), _STATUS),
        forms=(("deaths",),),
        rule="table_rules:check_counts_by_status",
        traits=(Trait.GIVES_MORTALITY, Trait.ADDS_OVER_STATUS, Trait.IS_PRORATED),
    ),
    TableKind(
        "population",
        "People by age. Later years are the population that participation is laid over.",
        columns=(persons("population", "Persons."), _STATUS, _SCENARIO),
        forms=(("population",),),
        rule="table_rules:check_counts_by_status",
        traits=(Trait.ADDS_OVER_STATUS, Trait.IS_PRORATED),
    ),
    TableKind(
        "participation",
        "The share of each age group that is in the labour force.",
        columns=(
            persons("active", "Persons in the labour force."),
            persons("population", "Persons of known status."),
            Column("rate", "The proportion active, from 0 to 1."),
        ),
        forms=(("active", "population"), ("rate",)),
        rule="table_rules:check_participation",
        traits=(Trait.HOLDS_SHARES, Trait.DIFFERS_BY_SEX, Trait.ENDS_WITH_WORKING_LIFE),
    ),
    TableKind(
        "transition_counts",
        "People by their status at two interviews, with those who stay.",
        columns=(
            *_MOVE,
            persons("count", "Persons, weighted or not."),
            _LINK_MONTHS,
            Column("sample_size", "The unweighted persons behind a weighted `count`."),
        ),
        forms=(("from_status", "to_status", "count", "link_months"),),
        rule="move_rules:check_counts",
        traits=(*_OF_MOVES, Trait.ADDS_OVER_STATUS),
    ),
    TableKind(
        "transition_rates",
        "Rates of moving between statuses. A move with no row has rate 0.",
        columns=(*_MOVE, Column("rate", "Moves per person-year."), _LINK_MONTHS),
        forms=(("from_status", "to_status", "rate"),),
        rule="move_rules:check_rates",
        traits=(*_OF_MOVES, Trait.DIFFERS_BY_SEX),
    ),
    TableKind(
        "transition_probabilities",
        "Probabilities of moving, staying and dying.",
        columns=(
            *_MOVE,
            Column("probability", "Of being in `to_status` after `link_months`."),
            _LINK_MONTHS,
        ),
        forms=(("from_status", "to_status", "probability"),),
        rule="move_rules:check_probabilities",
        traits=(*_OF_MOVES, Trait.DIFFERS_BY_SEX),
    ),
    TableKind(
        "mortality_ratios",
        "How mortality differs by status.",
        columns=(Column("ratio", "The death rate of the active over that of the inactive."),),
        forms=(("ratio",),),
        rule="table_rules:check_positive",
    ),
    TableKind(
        "earnings",
        "Earnings by age, for the present value of working life.",
        columns=(Column("earnings", "What a full year of work earns, in any money."), _STATUS),
        forms=(("earnings",),),
        traits=(Trait.HAS_NO_STATUS_SET,),
    ),
    TableKind(
        "census_sample",
        "A census's sample, which splits its open age group and verifies its active.",
        columns=(
            persons("active", "Persons who declared themselves active."),
            persons("inactive", "Persons who declared themselves inactive."),
            persons("found_active", "Those of the inactive who were found at work on probing."),
        ),
        forms=(("active", "inactive"),),
    ),
    TableKind(
        "relational_coefficients",
        "The slopes of the relational model of indirect rates. Without it, Mexico's are used.",
        columns=(
            _LINK_MONTHS,
            Column("exit_coefficient", "The exit rate over the level of participation."),
            Column("entry_coefficient", "The entry rate over one less that level."),
        ),
        forms=(("link_months", "exit_coefficient", "entry_coefficient"),),
        rule="table_rules:check_positive",
    ),
    TableKind(
        "fertility",
        "Fertility by the mother's age.",
        columns=(
            Column("rate", "Births per woman and year."),
            _STATUS,
            Column("fertility_ratio", "The rate of the active over that of the inactive."),
            _SCENARIO,
        ),
        forms=(("rate",),),
        rule="projection_rules:check_fertility",
        traits=(Trait.HAS_NO_STATUS_SET, Trait.IS_FOR_PROJECTIONS),
    ),
    TableKind(
        "targets",
        "The participation that projections move towards.",
        columns=(
            Column("rate", "The proportion active, from 0 to 1."),
            label("type", "The type of region that the target is for."),
            label("flow", "`entry` or `exit`, for the reference of `cohort_participation`."),
            _SCENARIO,
        ),
        forms=(("rate",),),
        rule="projection_rules:check_targets",
        traits=(Trait.HOLDS_SHARES, Trait.MAY_SKIP_AGES, Trait.IS_FOR_PROJECTIONS),
    ),
    TableKind(
        "migration",
        "Net migration, and the routes between regions or subgroups.",
        columns=(
            *MIGRATION_FIGURES,
            label("to_region", "The region that a route leads to."),
            label("to_subgroup", "The subgroup that a route leads to."),
            Column("years", "The years that a count or a probability spans."),
            _STATUS,
            _SCENARIO,
        ),
        forms=tuple((column.name,) for column in MIGRATION_FIGURES),
        rule="projection_rules:check_migration",
        traits=(Trait.HAS_NO_STATUS_SET, Trait.MAY_LACK_AGES, Trait.IS_FOR_PROJECTIONS),
    ),
    TableKind(
        "activity_probabilities",
        "Exits and entries over one step of a projection, by age at its start.",
        columns=(
            Column("exit_probability", "That an active survivor is inactive a step later."),
            Column("entry_probability", "That an inactive survivor is active a step later."),
            _SCENARIO,
        ),
        forms=(("exit_probability", "entry_probability"),),
        rule="projection_rules:check_activity_probabilities",
        traits=(Trait.DIFFERS_BY_SEX, Trait.IS_FOR_PROJECTIONS),
    ),
    TableKind(
        "reference",
        "A publication's printed figures, which the results are compared with.",
        columns=_PRINTED_FIGURE,
        forms=(("published",),),
        layout=Layout.PRINTED_FIGURES,
    ),
    TableKind(
        "reference_columns",
        "What fills the blanks of `reference` for every figure of one printed column.",
        columns=_PRINTED_FIGURE,
        forms=(("table_name", "column_name"),),
        layout=Layout.PRINTED_FIGURES,
    ),
]
TABLE_KINDS = {kind.name: kind for kind in _KINDS}


def tables_that(trait: Trait) -> tuple[str, ...]:
    return tuple(kind.name for kind in _KINDS if trait in kind.traits)
