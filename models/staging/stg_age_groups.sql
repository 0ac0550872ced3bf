with bounds as (
    select
        study_id,
        unnest(age_groups) as age_start
    from {{ ref('raw_studies') }}
)

select
    study_id,
    age_start,
    lead(age_start) over (partition by study_id order by age_start) - 1 as age_end
from bounds
qualify age_end is not null
