"""The workbook's tables: what each one reads, and how it is laid out."""

from dataclasses import dataclass

from worklife.registry.method import Property
from worklife.registry.methods import methods_that

COUNT, YEARS, RATE, PERCENT, RATIO = "#,##0", "0.00", "0.000000", "0.0%", "0.00"


@dataclass(frozen=True)
class Sheet:
    """`query` gives the study's rows, with a column for each key and each of the `measures`.

    The keys in `blocks` head a block of `rows`, and those in `columns` lie across. `measure` is a
    key too. The catalogue has the texts, under `sheet.<name>_` and `measure.`.
    """

    name: str
    query: str
    blocks: tuple[str, ...]
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    measures: dict[str, str]
    """The number format of each."""
    one_sheet_per: str | None = None
    has_every_method: bool = False
    """Otherwise it has only the default."""


AGES = "(age_start, age_end) as ages"
VARIANT = "(method, source, mortality, link_months) as variant"
PROJECTION = "(not is_default, method, scenario) as projection"
PLACE = ("region", "subgroup")
TABLE = (*PLACE, "year", "sex", "variant")
FIRST_AGE = "qualify age = min(age) over (partition by region, subgroup, year, sex)"
YEARS_ACTIVE = f"""
    select
        region, subgroup, year, sex, age, {VARIANT}, status_set, is_default,
        sum(years) filter (where is_active) as years_active,
        -- The bounds of several statuses do not add up.
        if(count_if(is_active) = 1, max(years_lower) filter (where is_active), null) as lower_95,
        if(count_if(is_active) = 1, max(years_upper) filter (where is_active), null) as upper_95,
        sum(years) filter (where mortality is not null) as life_expectancy,
        bool_or(is_borrowed) as is_borrowed
    from working_life_expectancies inner join statuses using (study_id, status_set, status)
    where initial_status = 'all'
    group by region, subgroup, year, sex, age, variant, status_set, is_default
"""
YEARS_WITH_BOUNDS = dict.fromkeys(
    ["years_active", "lower_95", "upper_95", "life_expectancy"], YEARS
)
[_OF_PROSPECTS] = methods_that(Property.HAS_PROSPECTS)
PROSPECTS = f"""
    select prospects.*, ('{_OF_PROSPECTS.name}', source, mortality, link_months) as variant,
        is_borrowed, (present_value_unit, earning_statuses, discount_rate, growth_rate) as valuation
    from working_life_prospects as prospects
    left join (
        select region, subgroup, year as table_year, sex, age, initial_status,
            bool_or(is_borrowed) as is_borrowed
        from working_life_expectancies where is_default group by all
    ) as flags
        on (prospects.region, prospects.subgroup, prospects.sex, prospects.age)
            = (flags.region, flags.subgroup, flags.sex, flags.age)
        and prospects.initial_status = flags.initial_status and year is not distinct from table_year
    where is_default
"""
TOTALS = f"select *, {PROJECTION}, (first_age, last_age) as ages_covered from projection_totals"

SHEETS = (
    Sheet(
        "summary",
        f"from ({YEARS_ACTIVE}) where is_default {FIRST_AGE}",
        blocks=("sex", "variant"),
        rows=(*PLACE, "year", "age"),
        columns=("measure",),
        measures=YEARS_WITH_BOUNDS,
    ),
    Sheet(
        "participation",
        f"""select *, {AGES}, rate as participation, rate_lower as lower_95, rate_upper as upper_95
        from participation_rates where quarter is null""",
        blocks=(*PLACE, "sex", "source"),
        rows=("ages",),
        columns=("measure", "year"),
        measures=dict.fromkeys(["participation", "lower_95", "upper_95"], PERCENT),
    ),
    Sheet(
        "life_table",
        f"select *, {AGES} from life_tables",
        blocks=(*PLACE, "year", "sex", "status"),
        rows=("ages",),
        columns=("measure",),
        measures={"mx": RATE, "qx": RATE, "lx": COUNT, "person_years": COUNT}
        | {"life_expectancy": YEARS},
    ),
    Sheet(
        "rates",
        f"""select *, {AGES}, (null, source, null, link_months) as variant,
            (from_status, to_status) as move, rate_lower as lower_95, rate_upper as upper_95
        from transition_rates where is_default""",
        blocks=TABLE,
        rows=("ages",),
        columns=("move", "measure"),
        measures={"events": COUNT, "person_years": COUNT}
        | dict.fromkeys(["rate", "lower_95", "upper_95"], RATE),
    ),
    Sheet(
        "probabilities",
        f"select *, {AGES}, {VARIANT} from transition_probabilities where is_default",
        blocks=TABLE,
        rows=("ages",),
        columns=("from_status", "to_status"),
        measures={"probability": RATE},
    ),
    Sheet(
        "working_life_table",
        f"""select *, {AGES}, {VARIANT} from working_life_tables where is_default
        union all by name
        select distinct region, subgroup, year, sex, {AGES}, {VARIANT}, 'all' as status,
            lx as survivors
        from working_life_tables where is_default""",
        blocks=TABLE,
        rows=("ages",),
        columns=("status", "measure"),
        measures={"share": RATE}
        | dict.fromkeys(["survivors", "person_years", "person_years_ahead"], COUNT)
        | dict.fromkeys(["entries", "exits", "deaths"], COUNT),
    ),
    Sheet(
        "expectancies",
        f"""select *, {VARIANT}, (initial_status, status) as stay,
            years_lower as lower_95, years_upper as upper_95
        from working_life_expectancies
        qualify bool_or(is_default) over (partition by region, subgroup, year, sex, variant)""",
        blocks=TABLE,
        rows=("age",),
        columns=("stay", "measure"),
        measures=dict.fromkeys(["years", "lower_95", "upper_95"], YEARS),
        one_sheet_per="status_set",
    ),
    Sheet(
        "prospects",
        PROSPECTS,
        blocks=(*TABLE, "initial_status"),
        rows=("age",),
        columns=("measure",),
        measures=dict.fromkeys(["years_active", "years_sd"], YEARS)
        | dict.fromkeys(["years_p10", "years_p25", "years_p50", "years_p75", "years_p90"], "0.0")
        | {"probability_never_active": PERCENT, "spells": RATIO, "age_at_final_exit": "0.0"},
    ),
    Sheet(
        "present_value",
        PROSPECTS,
        blocks=(*TABLE, "valuation"),
        rows=("age",),
        columns=("initial_status",),
        measures={"present_value": "#,##0.00"},
    ),
    Sheet(
        "methods",
        f"from ({YEARS_ACTIVE}) {FIRST_AGE}",
        blocks=(*PLACE, "year", "sex"),
        rows=("variant", "status_set", "age"),
        columns=("measure",),
        measures=YEARS_WITH_BOUNDS,
        has_every_method=True,
    ),
    Sheet(
        "totals",
        TOTALS,
        blocks=(*PLACE, "projection", "sex", "ages_covered"),
        rows=("measure",),
        columns=("year",),
        measures=dict.fromkeys(["population", "active", "active_lower", "active_upper"], COUNT)
        | dict.fromkeys(["crude_rate", "standardised_rate"], PERCENT)
        | {"growth": "0.00%", "inactive_per_active": RATIO},
        has_every_method=True,
    ),
    Sheet(
        "labour_force",
        f"""select *, {AGES}, {PROJECTION} from (
            from projections union all by name from projection_totals where sex != 'both'
        ) where is_default""",
        blocks=(*PLACE, "sex", "projection"),
        rows=("ages",),
        columns=("year",),
        measures={"active": COUNT},
    ),
    Sheet(
        "projected_rates",
        f"""select *, {AGES}, {PROJECTION}, rate as participation,
            rate_lower as lower_80, rate_upper as upper_80
        from projections where is_default""",
        blocks=(*PLACE, "sex", "projection", "measure"),
        rows=("ages",),
        columns=("year",),
        measures=dict.fromkeys(["participation", "lower_80", "upper_80"], PERCENT),
    ),
    Sheet(
        "regions",
        f"{TOTALS} where is_default qualify max(region_level) over () > 0",
        blocks=("sex", "projection"),
        rows=PLACE,
        columns=("year",),
        measures={"active": COUNT},
    ),
    Sheet(
        "flows",
        f"select *, {PROJECTION} from projection_flow_totals where is_default",
        blocks=(*PLACE, "projection", "sex"),
        rows=("measure",),
        columns=("year",),
        measures={"step_years": "0"}
        | dict.fromkeys(["active_at_start", "entries", "exits", "net_loss", "deaths"], COUNT)
        | dict.fromkeys(["net_migrants", "adjustment", "active_at_end"], COUNT)
        | {"replacement_ratio": RATIO},
    ),
    Sheet(
        "components",
        f"select *, {PROJECTION} from projection_components where is_default",
        blocks=(*PLACE, "projection", "sex", "first_year"),
        rows=("component",),
        columns=("year",),
        measures={"change_in_active": COUNT},
    ),
    Sheet(
        "backtests",
        "from backtests",
        blocks=(*PLACE, "measure", "method"),
        rows=("origin_year",),
        columns=("horizon",),
        measures={"mean_absolute_error": "0.00%", "coverage": PERCENT},
        has_every_method=True,
    ),
)
