with counts as (
    {{ with_total_over_status('deaths') }}
)

-- By status where that is given, and in total as status `all`.
select
    study_id,
    region,
    subgroup,
    year,
    sex,
    age_start,
    age_end,
    status_set,
    status,
    deaths
from counts
