with final as (
    select * from {{ ref('stg_statuses') }}
)

select
    study_id,
    status_set,
    status,
    is_active,
    position
from final
