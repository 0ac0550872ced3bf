{{ config(materialized='view') }}

{%- set quarter = 'study_id, region, subgroup, year, quarter' %}
{%- set cell = 'study_id, subgroup, year, quarter, sex, age_start' %}

with files as (
    select
        study_id,
        sum(rows_read) as rows_read,
        sum(rows_left_out) as rows_left_out
    from {{ ref('input_files') }}
    where kind = 'persons'
    group by all
),

kept as (
    select
        study_id,
        sum(persons) as persons
    from {{ ref('survey_totals') }}
    where region = 'national' and subgroup = 'all' and outcome = 'kept'
    group by all
),

persons_read as (
    select
        files.study_id,
        'national' as region,
        coalesce(kept.persons, 0) + files.rows_left_out as actual,
        files.rows_read as expected
    from files
    left join kept on files.study_id = kept.study_id
),

totals as (
    select {{ quarter }}, sum(persons) as expected
    from {{ ref('survey_totals') }}
    group by all
),

outcomes as (
    select {{ quarter }}, link_months, sum(persons) as actual
    from {{ ref('link_quality') }}
    group by all
),

link_outcomes as (
    select
        totals.*,
        outcomes.link_months,
        outcomes.actual
    from totals
    left join outcomes on {{ null_safe_equal(quarter.split(', '), 'totals', 'outcomes') }}
),

linked as (
    select {{ quarter }}, link_months, sum(persons) as expected
    from {{ ref('link_quality') }}
    where outcome = 'linked'
    group by all
),

-- Formality is left out: a linked person may have none.
pairs as (
    select {{ quarter }}, link_months, status_set, sum(persons) as actual
    from {{ ref('transition_counts') }}
    where source = 'microdata' and status_set != 'formality'
    group by all
),

pairs_counted as (
    select
        pairs.*,
        linked.expected
    from pairs
    left join linked
        on {{ null_safe_equal(quarter.split(', ') + ['link_months'], 'pairs', 'linked') }}
),

participation as (
    select * from {{ ref('participation_rates') }}
),

labour_force as (
    select
        *,
        coalesce(active, rate) as actual,
        {{ within('rate', 0, 1) }} * coalesce(population, 1) as expected
    from participation
),

-- Those of a cell with no weight have no rate, but are among their parent's interviews.
interviews as (
    select {{ cell }}, region, persons from participation
    where source = 'microdata'
    union all
    select {{ cell }}, region, sum(persons) as persons from {{ ref('survey_population') }}
    group by all
    having sum(population) = 0
),

-- Interviews are summed, since a region that missed a quarter has the mean of its other quarters.
regions_summed as (
    select
        {{ cell | replace('study_id', 'interviews.study_id') }},
        regions.parent as region,
        sum(interviews.persons) as actual
    from interviews
    inner join {{ ref('regions') }} as regions
        on interviews.study_id = regions.study_id and interviews.region = regions.region
    where regions.parent is not null
    group by all
),

-- Persons whose region is not disclosed are in an area, and in none of its regions.
by_subgroup as (
    select
        counts.* exclude (subgroup_code),
        subgroups.subgroup
    from {{ ref('stated_counts') }} as counts
    inner join {{ ref('stg_subgroups') }} as subgroups
        on {{ null_safe_equal(['study_id', 'subgroup_code'], 'counts', 'subgroups') }}
    where counts.outcome = 'kept'
),

not_disclosed as (
    select {{ cell }}, region, sum(persons) as persons from by_subgroup
    where quarter is not null
    group by all
    union all
    select {{ cell | replace('quarter', 'null as quarter') }}, region, sum(persons) as persons
    from by_subgroup
    group by all
),

survey_regions as (
    select
        regions_summed.*,
        interviews.persons - coalesce(not_disclosed.persons, 0) as expected
    from regions_summed
    left join not_disclosed
        on {{ null_safe_equal(cell.split(', ') + ['region'], 'regions_summed', 'not_disclosed') }}
    left join interviews
        on {{ null_safe_equal(cell.split(', ') + ['region'], 'regions_summed', 'interviews') }}
)

{{ identity('persons_read_are_kept_or_left_out', 'persons_read', 'region') }}
union all
{{ identity('every_person_has_one_link_outcome', 'link_outcomes', 'region, year, link_months') }}
union all
{{ identity('pairs_are_the_persons_linked', 'pairs_counted', 'region, year, quarter') }}
union all
{{ identity('active_is_a_share_of_population', 'labour_force', 'region, year, sex, age_start') }}
union all
{{ identity('survey_regions_sum_to_parent', 'survey_regions', 'region, year, sex, age_start') }}
