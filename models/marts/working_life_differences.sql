{%- set group = ['study_id', 'region', 'subgroup', 'year', 'sex'] -%}

with expectancies as (
    select * from {{ ref('working_life_expectancies') }}
    where
        initial_status = 'all'
        and method in {{ methods_that('has_intervals') }}
        and source in (
            select sources.source from {{ ref('sources') }} as sources
            where not sources.is_indirect
        )
),

-- Materialised, or DuckDB may pair every region with every other before it reads the contrasts.
compared as materialized (
    select
        own.*,
        contrasts.* exclude ({{ group | join(', ') }})
    from {{ ref('contrasts') }} as contrasts
    inner join expectancies as own on {{ same(group, 'contrasts', 'own') }}
),

pairs as (
    select
        own.* exclude (standard_error, is_default, is_borrowed),
        own.is_borrowed or other.is_borrowed as is_borrowed,
        own.is_default and other.is_default as is_default,
        other.years as other_years,
        own.years - other.years as difference
    from compared as own
    inner join expectancies as other
        on
            {{ same(['study_id', 'age', 'status'] + working_life_variant(), 'own', 'other') }}
            and {{ is_other_side('own', 'other') }}
),

final as (
    select
        pairs.*,
        intervals.standard_error,
        pairs.difference - intervals.margin as difference_lower,
        pairs.difference + intervals.margin as difference_upper
    from pairs
    left join {{ companion('survey_intervals', 'differences') }} as intervals
        on
            {{ same(group + working_life_variant(), 'pairs', 'intervals') }}
            and {{ same(['dimension', 'versus', 'status'], 'pairs', 'intervals') }}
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
