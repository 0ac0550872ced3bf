with left_out as (
    select
        study_id,
        file,
        cast(sum(case when outcome = 'kept' then 0 else persons end) as bigint) as persons
    from {{ ref('person_counts') }}
    group by all
),

final as (
    select
        files.* replace (
            if(files.is_of_persons, left_out.persons, files.rows_left_out) as rows_left_out
        )
    from {{ ref('stg_files') }} as files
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
