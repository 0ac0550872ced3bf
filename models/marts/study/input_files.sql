with left_out as (
    select
        study_id,
        file,
        cast(sum(case when outcome = 'kept' then 0 else persons end) as bigint) as persons
    from {{ ref('person_counts') }}
    group by all
),

final as (
    select * from {{ companion('raw_studies', 'files') }}

    union all

    select files.* replace (left_out.persons as rows_left_out)
    from {{ companion('raw_surveys', 'files') }} as files
    left join left_out on files.study_id = left_out.study_id and files.file = left_out.file
)

select
    study_id,
    file,
    kind,
    checksum,
    encoding,
    rows_read,
    rows_left_out
from final
