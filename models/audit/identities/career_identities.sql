{{ config(materialized='view') }}

{%- set keys = group_keys() %}
{%- set variant = ['source', 'mortality', 'link_months', 'status_set'] %}
{%- set starting_point = keys + variant + ['age', 'initial_status'] %}
{%- set place = 'source, region, subgroup, year, sex, age' %}

with prospects as (
    select * from {{ ref('working_life_prospects') }}
),

years_active as (
    select
        {% for column in starting_point %}
            expectancies.{{ column }},
        {% endfor %}
        sum(expectancies.years) as years
    from {{ ref('working_life_expectancies') }} as expectancies
    inner join {{ ref('statuses') }} as statuses
        on {{ null_safe_equal(['study_id', 'status_set', 'status'], 'expectancies', 'statuses') }}
    where expectancies.method in {{ methods_that('has_prospects') }} and statuses.is_active
    group by all
),

means as (
    select
        prospects.*,
        prospects.years_active as actual,
        years_active.years as expected
    from prospects
    left join years_active on {{ null_safe_equal(starting_point, 'prospects', 'years_active') }}
),

pension_split as (
    select
        *,
        years_before_pension_age + years_after_pension_age as actual,
        years_active as expected
    from prospects
),

first_ages as (
    select * from years_active
    where initial_status = 'all'
    qualify age = min(age) over (partition by {{ (keys + variant) | join(', ') }})
),

decomposed as (
    select
        {{ (keys + variant) | join(', ') }},
        dimension,
        versus,
        sum(
            due_to_mortality + due_to_entry + due_to_exit + due_to_other_moves + due_to_first_shares
        ) as actual
    from {{ ref('working_life_decompositions') }}
    group by all
),

differences as (
    select
        decomposed.*,
        compared.age,
        compared.years - other_group.years as expected
    from decomposed
    left join {{ ref('contrasts') }} as contrasts
        on {{ null_safe_equal(keys + ['dimension', 'versus'], 'decomposed', 'contrasts') }}
    left join first_ages as compared
        on {{ null_safe_equal(keys + variant, 'decomposed', 'compared') }}
    left join first_ages as other_group
        on
            {{ null_safe_equal(['study_id'] + variant, 'decomposed', 'other_group') }}
            and {{ is_other_side('contrasts', 'other_group') }}
)

{{ identity('distribution_has_the_expectancy_as_mean', 'means', place) }}
union all
{{ identity('years_around_pension_age_sum_to_all', 'pension_split', place) }}
union all
{{ identity('decomposition_sums_to_the_difference', 'differences', place ~ ', versus') }}
