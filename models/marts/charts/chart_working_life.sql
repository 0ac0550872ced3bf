with final as (
    {{ working_life_chart(0) }}
)

select
    study_id,
    year,
    age_group,
    age_start,
    method_label as method_name,
    years_active_women,
    years_inactive_women,
    years_active_men,
    years_inactive_men,
    is_borrowed,
    {{ is_synthetic() }} as is_synthetic
from final
