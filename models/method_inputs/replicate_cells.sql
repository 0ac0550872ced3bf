{{ config(materialized='view') }}

{%- set place = 'study_id, year, region, subgroup_code, sex, age_start, labour_status' %}

with stocks as (
    select distinct
        {{ place }},
        labour_status as later_status,
        'stock' as measure,
        {{ cell_number("'stock'", link_months=0, later_status='labour_status') }} as cell
    from {{ ref('person_counts') }}
    where outcome = 'kept'
),

pairs as (
    select distinct
        {{ place }},
        later_status,
        link_months,
        {{ cell_number("'pairs'") }} as cell
    from {{ ref('pair_counts') }}
    where outcome = 'linked'
),

margins as (
    select distinct
        {{ place }},
        later_status,
        link_months,
        measure,
        {{ cell_number('measure') }} as cell
    from {{ ref('cohort_stocks') }}
    where design_key is not null
),

every_cell as (
    select * from stocks
    union all by name
    select * from margins
    union all by name
    select
        pairs.*,
        case when surveys.attrition = 'none' then 'weighted' else 'reweighted' end as measure,
        case when surveys.attrition != 'none' then factors.factor end as factor
    from pairs
    inner join {{ ref('raw_surveys') }} as surveys on pairs.study_id = surveys.study_id
    inner join {{ ref('attrition_factors') }} as factors
        on {{ null_safe_equal(attrition_cell(), 'pairs', 'factors') }}
),

cells as (
    select * replace (coalesce(factor, 1) as factor) from every_cell
    where study_id in (select units.study_id from {{ ref('sampling_units') }} as units)
),

by_breakdown as (
    {{ for_each_breakdown('cells') }}
),

moves as (
    {{ for_each_status_set('by_breakdown', also='activity') }}
)

-- Moves count in each year that pools theirs; participation is not pooled.
select
    moves.* replace (
        moves.year
        + unnest(range(case when moves.measure = 'stock' then 1 else studies.pool_years end))
            as year
    )
from moves
inner join {{ ref('raw_studies') }} as studies on moves.study_id = studies.study_id
