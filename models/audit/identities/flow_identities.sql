{{ config(materialized='view') }}

{%- set series = ['study_id', 'method', 'scenario', 'region', 'subgroup', 'sex'] %}
{%- set keys = series | join(', ') %}
{%- set place = 'method, scenario, region, subgroup, year, sex' %}

with flows as (
    select * from {{ ref('projection_flows') }}
),

projections as (
    select * from {{ ref('projections') }}
),

-- The sides are arranged so that neither is a small difference of large flows.
labour_force as (
    select
        *,
        active_at_start + entries + adjustment + coalesce(net_migrants, -net_loss) as actual,
        active_at_end + exits + coalesce(deaths, 0) as expected
    from flows
),

population as (
    select
        *,
        population_at_start + births + population_net_migrants + population_adjustment as actual,
        population_at_end + population_deaths as expected
    from flows
    where method in {{ methods_that('projects_population') }}
),

cohorts_at_start as (
    select
        {{ keys }},
        year,
        age_start,
        active_at_start as active,
        population_at_start as population
    from flows
    where cohort != 'newcomers'
),

-- A cohort of a projected population ends in one age group. One of an overlay straddles two.
cohorts_ending as (
    select
        *,
        year + step_years as last_year,
        case
            when population_at_end is not null then
                least(
                    coalesce(age_start + step_years, 0),
                    max(age_start) over (partition by {{ keys }}, year)
                )
        end as last_age
    from flows
),

stocks_of_flows as (
    select * from cohorts_at_start
    union all
    select
        {{ keys }},
        last_year,
        last_age,
        sum(active_at_end) as active,
        sum(population_at_end) as population
    from cohorts_ending
    group by all
),

stocks_projected as (
    select
        {{ keys }},
        year,
        age_start,
        sum(active) as active,
        sum(population) as population
    from projections
    group by {{ keys }}, year, rollup (age_start)
),

stocks as (
    select
        summed.*,
        unnest([summed.active, coalesce(summed.population, projected.population)]) as actual,
        unnest([projected.active, projected.population]) as expected
    from stocks_of_flows as summed
    left join stocks_projected as projected
        on {{ null_safe_equal(series + ['year', 'age_start'], 'summed', 'projected') }}
),

origins_summed as (
    select
        {{ keys }},
        year,
        age_start,
        coalesce(sum(persons) filter (where status = 'active'), 0) as active,
        sum(persons) as population
    from {{ ref('projection_origins') }}
    group by all
),

origins as (
    select
        projections.*,
        unnest([coalesce(summed.active, 0), coalesce(summed.population, 0)]) as actual,
        unnest([projections.active, projections.population]) as expected
    from projections
    left join origins_summed as summed
        on {{ null_safe_equal(series + ['year', 'age_start'], 'projections', 'summed') }}
    where
        projections.method in {{ methods_that('projects_population') }}
        and projections.year > projections.base_year
        and not projections.is_interpolated
),

migration as (
    select
        study_id,
        method,
        scenario,
        year,
        sex,
        age_start,
        'national' as region,
        'all' as subgroup,
        sum(arrivals) as actual,
        sum(departures) as expected
    from flows
    where arrivals is not null and not is_sum
    group by all
),

changes as (
    select
        {{ keys }},
        year,
        first_year,
        sum(change_in_active) as change
    from {{ ref('projection_components') }}
    group by all
),

components as (
    select
        changes.*,
        at_first.active + changes.change as actual,
        at_last.active as expected
    from changes
    left join {{ ref('projection_totals') }} as at_first
        on
            {{ null_safe_equal(series, 'changes', 'at_first') }}
            and changes.first_year = at_first.year
    left join {{ ref('projection_totals') }} as at_last
        on {{ null_safe_equal(series + ['year'], 'changes', 'at_last') }}
)

{{ identity('labour_force_balances_its_flows', 'labour_force', place ~ ', age_start') }}
union all
{{ identity('population_balances_its_flows', 'population', place ~ ', age_start') }}
union all
{{ identity('flows_join_the_projected_stocks', 'stocks', place ~ ', age_start') }}
union all
{{ identity('origins_sum_to_their_cell', 'origins', place ~ ', age_start') }}
union all
{{ identity('internal_migration_sums_to_zero', 'migration', place ~ ', age_start') }}
union all
{{ identity('components_sum_to_the_change', 'components', place) }}
