with final as (
    {{ labour_force_chart(0) }}
)

select
    study_id,
    year,
    sex_label as sex_name,
    age_group,
    age_start,
    method_label as method_name,
    observed_population,
    observed_active,
    observed_inactive,
    projected_population,
    projected_active,
    projected_inactive,
    {{ is_synthetic() }} as is_synthetic
from final
