{{ config(materialized='by_period', meta={'links': true}) }}

-- Counted for the periods that have changed in {{ period_versions() }}.
select
    study_id,
    period,
    year,
    quarter,
    region,
    subgroup_code,
    sex,
    age_start,
    age_end,
    link_months,
    is_linkable,
    outcome,
    labour_status,
    later_status,
    count(*) as persons,
    sum(weight) as weighted
from {{ ref('links') }}
group by all
