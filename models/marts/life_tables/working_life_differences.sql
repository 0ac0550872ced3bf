{%- set group = group_keys() -%}

with expectancies as (
    select * from {{ ref('working_life_expectancies') }}
    where
        initial_status = 'all'
        and method in {{ methods_that('has_intervals') }}
        and source in (
            select sources.source from {{ ref('stg_sources') }} as sources
            where not sources.is_indirect
        )
),

-- Materialised, or DuckDB may pair every region with every other before it reads the contrasts.
compared as materialized (
    select
        this_side.*,
        contrasts.* exclude ({{ group | join(', ') }})
    from {{ ref('contrasts') }} as contrasts
    inner join expectancies as this_side on {{ null_safe_equal(group, 'contrasts', 'this_side') }}
),

pairs as (
    select
        this_side.* exclude (standard_error, is_default, is_borrowed),
        this_side.is_borrowed or other_side.is_borrowed as is_borrowed,
        this_side.is_default and other_side.is_default as is_default,
        other_side.years as other_years,
        this_side.years - other_side.years as difference
    from compared as this_side
    inner join expectancies as other_side
        on
            {{ null_safe_equal(
                ['study_id', 'age', 'status'] + working_life_variant(), 'this_side', 'other_side'
            ) }}
            and {{ is_other_side('this_side', 'other_side') }}
),

final as (
    select
        pairs.*,
        intervals.standard_error,
        pairs.difference - intervals.margin as difference_lower,
        pairs.difference + intervals.margin as difference_upper
    from pairs
    left join {{ ref('survey_intervals__differences') }} as intervals
        on
            {{ null_safe_equal(group + working_life_variant(), 'pairs', 'intervals') }}
            and {{ null_safe_equal(['dimension', 'versus', 'status'], 'pairs', 'intervals') }}
            and pairs.age = intervals.age_start
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    dimension,
    versus,
    age,
    method,
    source,
    mortality,
    link_months,
    status_set,
    is_default,
    status,
    years,
    other_years,
    difference,
    difference_lower,
    difference_upper,
    standard_error,
    is_borrowed
from final
