select
    statuses.study_id,
    statuses.status_set,
    statuses.status,
    statuses.is_active,
    statuses.position,
    list_contains(studies.status_sets, statuses.status_set) as is_asked_of_survey
from {{ raw_table('raw_studies', 'statuses') }} as statuses
inner join {{ ref('raw_studies') }} as studies on statuses.study_id = studies.study_id
