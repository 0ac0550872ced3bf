with final as (
    select * replace (coalesce(name, region) as name) from {{ ref('stg_regions') }}
)

select
    study_id,
    region,
    region_level,
    name,
    parent,
    type
from final
