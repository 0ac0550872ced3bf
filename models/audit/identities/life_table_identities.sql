{{ config(materialized='view') }}

{%- set keys = group_keys() %}
{%- set variant = keys + working_life_variant() %}
{%- set place = 'method, region, subgroup, year, sex, age_start' %}

with life_tables as (
    select * from {{ ref('life_tables') }}
),

ordinary_survivors as (
    select
        *,
        coalesce(
            lead(lx) over (partition by {{ keys | join(', ') }}, status order by age_start), 0
        ) as actual,
        lx * (1 - {{ within('qx', 0, 1) }}) as expected
    from life_tables
),

age_groups as (
    select
        {{ variant | join(', ') }},
        age_start,
        life_table_region,
        life_table_subgroup,
        life_table_year,
        sum({{ within('share', 0, 1) }}) as bounded_shares,
        sum(share) as shares,
        sum(survivors) as survivors,
        max(lx) as lx,
        max(life_expectancy) as life_expectancy
    from {{ ref('working_life_tables') }}
    group by all
),

shares as (
    select
        *,
        shares + abs(shares - bounded_shares) as actual,
        1 as expected
    from age_groups
),

survivors as (
    select
        *,
        survivors as actual,
        lx as expected
    from age_groups
    where method in {{ methods_that('has_survivors_by_status') }}
),

years_ahead as (
    select
        {{ variant | join(', ') }},
        age as age_start,
        initial_status,
        sum(abs(years)) as actual
    from {{ ref('working_life_expectancies') }}
    -- With mortality by status, life expectancy depends on the status at the start.
    where mortality is distinct from 'by_status' or initial_status = 'all'
    group by all
),

years as (
    select
        age_groups.*,
        years_ahead.actual,
        age_groups.life_expectancy as expected
    from age_groups
    left join years_ahead
        on {{ null_safe_equal(variant + ['age_start'], 'age_groups', 'years_ahead') }}
),

years_lived as (
    select
        {{ variant | join(', ') }},
        age_start,
        status,
        sum(person_years)
            over (partition by {{ variant | join(', ') }}, status order by age_start desc)
        / lx as expected
    from {{ ref('working_life_tables') }}
),

population_years as (
    select
        years_lived.*,
        expectancies.years as actual
    from years_lived
    left join {{ ref('working_life_expectancies') }} as expectancies
        on
            {{ null_safe_equal(variant + ['status'], 'years_lived', 'expectancies') }}
            and years_lived.age_start = expectancies.age
            and expectancies.initial_status = 'all'
),

life_expectancy as (
    select
        age_groups.*,
        age_groups.life_expectancy as actual,
        life_tables.life_expectancy as expected
    from age_groups
    inner join life_tables
        on
            {{ null_safe_equal(['study_id', 'sex', 'age_start'], 'age_groups', 'life_tables') }}
            and age_groups.life_table_region = life_tables.region
            and age_groups.life_table_subgroup = life_tables.subgroup
            and age_groups.life_table_year is not distinct from life_tables.year
    -- The linear forms rebuild the survivors from the death rates.
    where
        age_groups.mortality = 'equal'
        and life_tables.status = 'all'
        and age_groups.method not in {{ methods_that('rebuilds_survivors') }}
),

stocks as (
    select
        *,
        coalesce(lead(survivors) over cohort, 0) / lx as actual,
        (survivors + entries - exits - deaths) / lx as expected
    from {{ ref('working_life_tables') }}
    where method in {{ methods_that('has_survivors_by_status') }}
    window cohort as (partition by {{ variant | join(', ') }}, status order by age_start)
),

probabilities as (
    select
        *,
        probability as actual,
        {{ within('probability', 0, 1) }} as expected
    from {{ ref('transition_probabilities') }}
),

destinations as (
    select
        {{ variant | join(', ') }},
        age_start,
        from_status,
        sum(probability) as actual,
        1 as expected
    from {{ ref('transition_probabilities') }}
    group by all
),

rates as (
    select
        *,
        rate as actual,
        greatest(rate, 0) as expected
    from {{ ref('transition_rates') }}
),

intervals as (
    {% for mart, estimate, bootstrap in [
        ('working_life_expectancies', 'years', ref('survey_intervals')),
        ('working_life_differences', 'difference', ref('survey_intervals__differences')),
        ('transition_rates', 'rate', ref('survey_intervals__rates')),
        ('participation_rates', 'rate', ref('survey_intervals__participation'))
    ] %}
        select
            study_id,
            region,
            year,
            sex,
            {{ estimate }} as actual,
            {{ within(estimate, estimate ~ '_lower', estimate ~ '_upper') }}
            + 0 * ({{ estimate }}_lower + {{ estimate }}_upper) as expected
        from {{ ref(mart) }}
        where coalesce({{ estimate }}_lower, {{ estimate }}_upper) is not null
        union all
        -- The rows of the other tables would hide one that has lost all of its own.
        select distinct
            study_id,
            region,
            year,
            sex,
            null as actual,
            null as expected
        from {{ bootstrap }}
        where
            standard_error > 0
            and study_id not in (select stored.study_id from {{ ref(mart) }} as stored)
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
)

{{ identity('survivors_follow_from_qx', 'ordinary_survivors', 'region, year, sex, age_start') }}
union all
{{ identity('rates_are_not_negative', 'rates', 'region, year, sex, age_start') }}
union all
{{ identity('intervals_hold_their_estimate', 'intervals', 'region, year, sex') }}
union all
{{ identity('shares_sum_to_one', 'shares', place) }}
union all
{{ identity('survivors_sum_to_lx', 'survivors', place) }}
union all
{{ identity('survivors_balance_their_flows', 'stocks', place) }}
union all
{{ identity('years_sum_to_life_expectancy', 'years', place) }}
union all
{{ identity('years_follow_from_person_years', 'population_years', place) }}
union all
{{ identity('life_expectancy_is_kept', 'life_expectancy', place) }}
union all
{{ identity('probabilities_lie_in_0_1', 'probabilities', place) }}
union all
{{ identity('probabilities_sum_to_one', 'destinations', place) }}
