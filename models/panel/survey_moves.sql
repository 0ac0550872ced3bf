with statuses as (
    select
        labour_statuses.*,
        asked.study_id
    from {{ ref('labour_statuses') }} as labour_statuses
    inner join {{ ref('stg_statuses') }} as asked
        on labour_statuses.status_set = asked.status_set and labour_statuses.status = asked.status
    where asked.is_asked_of_survey
)

select
    pairs.study_id,
    pairs.region,
    pairs.subgroup,
    pairs.year,
    pairs.quarter,
    pairs.sex,
    pairs.age_start,
    pairs.age_end,
    pairs.link_months,
    origins.status_set,
    origins.status as from_status,
    destinations.status as to_status,
    cast(sum(pairs.persons) as bigint) as persons,
    sum(pairs.weighted) as weighted
from {{ ref('link_counts') }} as pairs
inner join statuses as origins
    on pairs.study_id = origins.study_id and pairs.labour_status = origins.labour_status
inner join statuses as destinations
    on
        pairs.study_id = destinations.study_id
        and origins.status_set = destinations.status_set
        and pairs.later_status = destinations.labour_status
where pairs.outcome = 'linked'
group by all
