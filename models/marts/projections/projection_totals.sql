{%- set series = 'study_id, method, scenario' -%}
{%- set place = ['region', 'subgroup', 'year', 'sex'] -%}

with projections as (
    select * from {{ ref('projections') }}
),

standard_rows as (
    select * from projections
    qualify
        rank() over (partition by {{ series }} order by subgroup != 'all', region_level, year) = 1
),

standard as (
    select
        {{ series }},
        sex,
        age_start,
        sum(population) as population
    from standard_rows
    group by all
),

totals as (
    select
        projections.study_id,
        projections.region,
        projections.region_level,
        projections.subgroup,
        projections.year,
        projections.method,
        projections.scenario,
        projections.base_year,
        sexes.sex,
        bool_and(projections.is_default) as is_default,
        min(projections.age_start) as first_age,
        arg_max_null(projections.age_end, projections.age_start) as last_age,
        sum(projections.population) as population,
        sum(projections.active) as active,
        sum(projections.rate * standard.population)
        / nullif(sum(standard.population), 0) as standardised_rate
    from projections
    inner join (values ('female'), ('male'), ('both')) as sexes (sex)
        on sexes.sex in (projections.sex, 'both')
    left join standard
        on
            {{ null_safe_equal(
                series.split(', ') + ['sex', 'age_start'], 'projections', 'standard'
            ) }}
    group by all
    having sexes.sex != 'both' or count(distinct projections.sex) = 2
),

with_intervals as (
    select
        totals.*,
        intervals.active_lower,
        intervals.active_upper
    from totals
    left join {{ ref('overlay_projections__total_intervals') }} as intervals
        on
            {{ null_safe_equal(series.split(', ') + place, 'totals', 'intervals') }}
),

final as (
    select
        *,
        active_lower / nullif(population, 0) as crude_rate_lower,
        active_upper / nullif(population, 0) as crude_rate_upper,
        active / nullif(population, 0) as crude_rate,
        (population - active) / nullif(active, 0) as inactive_per_active,
        active / nullif(population - active, 0) as active_per_inactive,
        active / nullif(
            lag(active) over (partition by {{ series }}, region, subgroup, sex order by year), 0
        ) - 1 as growth
    from with_intervals
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    method,
    scenario,
    is_default,
    base_year,
    first_age,
    last_age,
    population,
    active,
    active_lower,
    active_upper,
    crude_rate,
    crude_rate_lower,
    crude_rate_upper,
    standardised_rate,
    growth,
    inactive_per_active,
    active_per_inactive,
    {{ is_synthetic() }} as is_synthetic
from final
