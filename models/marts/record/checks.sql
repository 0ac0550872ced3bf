with final as (
    select * from {{ ref('identity_results') }}
)

select
    study_id,
    identity,
    success,
    rows_checked,
    largest_error,
    tolerance,
    largest_error_at
from final
