with given as (
    {{ given_table('relational_coefficients') }}
),

by_sex as (
    {{ for_each_sex('given') }}
),

coefficients as (
    select * from by_sex

    union all by name

    select
        mexico.*,
        studies.study_id,
        'national' as region,
        'all' as subgroup
    from {{ ref('raw_studies') }} as studies
    cross join {{ ref('mexico_relational_coefficients') }} as mexico
    where studies.study_id not in (select given.study_id from given)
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
    link_months,
    exit_coefficient,
    entry_coefficient
from coefficients
