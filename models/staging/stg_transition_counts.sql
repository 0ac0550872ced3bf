with given as (
    {{ given_table('transition_counts') }}
)

select
    study_id,
    row_number,
    region,
    subgroup,
    year,
    sex,
    age_start,
    age_end,
    status_set,
    from_status,
    to_status,
    count,
    link_months,
    sample_size
from given
