with counts as (
    {{ with_total_over_status('population', ['scenario']) }}
)

-- By status where that is given, and in total as status `all`.
select
    study_id,
    region,
    subgroup,
    year,
    scenario,
    sex,
    age_start,
    age_end,
    status_set,
    status,
    population
from counts
