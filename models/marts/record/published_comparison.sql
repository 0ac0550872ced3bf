with final as (
    select * from {{ ref('reference_comparison') }}
)

select
    study_id,
    publication,
    table_name,
    column_name,
    cell,
    sex,
    age,
    published,
    computed,
    tolerance,
    within_tolerance,
    note,
    rounding,
    agreement
from final
