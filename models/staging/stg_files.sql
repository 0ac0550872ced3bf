with files as (
    select
        *,
        false as is_of_persons
    from {{ raw_table('raw_studies', 'files') }}

    union all

    select
        *,
        true as is_of_persons
    from {{ raw_table('raw_surveys', 'files') }}
)

select
    study_id,
    file,
    kind,
    checksum,
    encoding,
    rows_read,
    rows_left_out,
    is_of_persons
from files
