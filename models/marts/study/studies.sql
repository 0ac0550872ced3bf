with final as (
    select
        studies.study_id,
        studies.title,
        studies.language,
        surveys.name as survey,
        studies.synthetic,
        studies.publish_sample_counts as has_sample_counts,
        studies.is_brief_example
    from {{ ref('raw_studies') }} as studies
    left join {{ ref('raw_surveys') }} as surveys on studies.study_id = surveys.study_id
)

select
    study_id,
    title,
    language,
    survey,
    synthetic,
    has_sample_counts,
    is_brief_example
from final
