with counts as (
    select
        counts.* exclude (labour_status),
        counts.labour_status as status,
        counts.outcome not like '%_unknown' as is_stated
    from {{ ref('person_counts') }} as counts
    inner join {{ ref('raw_surveys') }} as surveys on counts.study_id = surveys.study_id
    where counts.outcome = 'kept' or (surveys.is_prorated and counts.is_in_universe)
),

shared_out as (
    {{ prorated('counts', ['study_id', 'period', 'region'], 'weighted') }}
)

select
    * exclude (status),
    status as labour_status
from shared_out
