with recursive areas as (
    select
        study_id,
        region,
        region as area,
        parent
    from {{ ref('stg_regions') }}

    union all

    select
        areas.study_id,
        areas.region,
        above.region as area,
        above.parent
    from areas
    inner join {{ ref('stg_regions') }} as above
        on areas.study_id = above.study_id and areas.parent = above.region
)

select
    study_id,
    region,
    area
from areas
