with final as (
    {{ with_region_level(ref('ordinary_life_tables')) }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    age_start,
    age_end,
    status,
    source,
    mx,
    qx,
    lx,
    person_years,
    life_expectancy,
    is_borrowed
from final
