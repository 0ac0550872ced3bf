{%- set series = 'study_id, region, subgroup, method, scenario' -%}

with cells as (
    select
        *,
        min(year) over (partition by {{ series }}, sex) as first_year,
        first_value(population) over by_age as first_population,
        first_value(rate) over by_age as first_rate
    from {{ ref('projections') }}
    window by_age as (partition by {{ series }}, sex, age_start order by year)
),

sums as (
    select
        {{ series }},
        region_level,
        is_default,
        year,
        first_year,
        case when grouping(sex) = 1 then 'both' else any_value(sex) end as sex_or_both,
        sum(population) as people,
        sum(first_population) as first_people,
        coalesce(sum(first_population * first_rate) / nullif(first_people, 0), 0) as at_first,
        coalesce(sum(first_population * rate) / nullif(first_people, 0), 0) as with_new_rates,
        coalesce(sum(population * first_rate) / nullif(people, 0), 0) as with_new_ages,
        coalesce(sum(active) / nullif(people, 0), 0) as with_both
    from cells
    where year > first_year
    group by {{ series }}, region_level, is_default, year, first_year, rollup (sex)
    having grouping(sex) = 0 or count(distinct sex) = 2
),

-- The terms of the rate are those of Bermudez and Planelles (2011, section 6).
components as (
    select
        *,
        sex_or_both as sex,
        unnest(['size', 'age_structure', 'participation', 'interaction']) as component,
        unnest([
            0,
            with_new_ages - at_first,
            with_new_rates - at_first,
            with_both - with_new_ages - with_new_rates + at_first
        ]) as change_in_rate
    from sums
),

final as (
    select
        *,
        case
            when component = 'size' then (people - first_people) * at_first
            else people * change_in_rate
        end as change_in_active
    from components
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
    first_year,
    component,
    change_in_active,
    change_in_rate,
    {{ is_synthetic() }} as is_synthetic
from final
