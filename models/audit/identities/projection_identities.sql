{{ config(materialized='view') }}

{%- set series = ['study_id', 'method', 'scenario', 'subgroup', 'year'] %}
{%- set cell = ['region', 'sex', 'age_start', 'quantity'] %}
{%- set place = 'method, scenario, region, year, sex' %}

with projections as (
    select * from {{ ref('projections') }}
),

labour_force as (
    select
        *,
        active as actual,
        {{ within('rate', 0, 1) }} * abs(population) as expected
    from projections
),

counts as (
    unpivot projections on population, active into name quantity value persons
),

regions_summed as (
    select
        counts.{{ series | join(', counts.') }},
        regions.parent as region,
        counts.sex,
        counts.age_start,
        counts.quantity,
        sum(counts.persons) as actual
    from counts
    inner join {{ ref('regions') }} as regions
        on counts.study_id = regions.study_id and counts.region = regions.region
    where counts.adds_to_parent
    group by all
),

regions as (
    select
        regions_summed.*,
        counts.persons as expected
    from regions_summed
    left join counts
        on
            {{ null_safe_equal(series + cell, 'regions_summed', 'counts') }}
),

stored_totals as (
    unpivot {{ ref('projection_totals') }} on population, active into name quantity value actual
),

ages_summed as (
    select
        {{ series | join(', ') }},
        region,
        quantity,
        case when grouping(sex) = 1 then 'both' else any_value(sex) end as sex_or_both,
        sum(persons) as expected
    from counts
    group by {{ series | join(', ') }}, region, quantity, rollup (sex)
    having grouping(sex) = 0 or count(distinct sex) = 2
),

totals as (
    select
        ages_summed.*,
        ages_summed.sex_or_both as sex,
        stored_totals.actual
    from ages_summed
    left join stored_totals
        on
            {{ null_safe_equal(series + ['region', 'quantity'], 'ages_summed', 'stored_totals') }}
            and ages_summed.sex_or_both = stored_totals.sex
),

intervals as (
    select
        {{ place }},
        study_id,
        age_start,
        rate as middle,
        rate_lower as low,
        rate_upper as high
    from projections
    union all by name
    select
        {{ place }},
        study_id,
        active / greatest(population, 1) as middle,
        active_lower / greatest(population, 1) as low,
        active_upper / greatest(population, 1) as high
    from {{ ref('projection_totals') }}
),

-- The steps from 0 up through the interval to 1 add up to 1 only if none goes back.
ordered as (
    select
        *,
        abs(low) + abs(middle - low) + abs(high - middle) + abs(1 - high) as actual,
        1 as expected
    from intervals
    where method in {{ methods_that('has_forecast_intervals') }} or coalesce(low, high) is not null
)

{{ identity('projected_active_is_a_share_of_population', 'labour_force', place ~ ', age_start') }}
union all
{{ identity('projected_regions_sum_to_parent', 'regions', place ~ ', age_start') }}
union all
{{ identity('projection_totals_sum_the_ages', 'totals', place) }}
union all
{{ identity('projected_intervals_are_in_order', 'ordered', place ~ ', age_start') }}
