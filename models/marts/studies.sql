with final as (
    select
        studies.study_id,
        studies.title,
        studies.language,
        surveys.name as survey
    from {{ ref('raw_studies') }} as studies
    left join {{ ref('raw_surveys') }} as surveys on studies.study_id = surveys.study_id
)

select
    study_id,
    title,
    language,
    survey
from final
