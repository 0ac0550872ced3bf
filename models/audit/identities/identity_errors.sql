with checked as (
    select * from {{ ref('survey_identities') }}
    union all
    select * from {{ ref('life_table_identities') }}
    union all
    select * from {{ ref('career_identities') }}
    union all
    select * from {{ ref('projection_identities') }}
    union all
    select * from {{ ref('flow_identities') }}
)

select
    coalesce(checked.study_id, owed.study_id) as study_id,
    coalesce(checked.identity, owed.identity) as identity,
    coalesce(checked.rows_checked, 0) as rows_checked,
    checked.largest_error,
    checked.largest_error_at
from checked
full join {{ ref('owed_identities') }} as owed
    on checked.study_id = owed.study_id and checked.identity = owed.identity
