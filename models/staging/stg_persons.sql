-- The source's files depend on the batch: while `by_period` counts some periods, it opens only
-- theirs (the variable `batch_files`). At any other time it opens all.
select
    persons.study_id,
    persons.file,
    persons.row_number,
    persons.year,
    persons.quarter,
    persons.period,
    persons.visit,
    persons.weight,
    persons.stratum,
    persons.unit_code,
    persons.design_key,
    persons.sex,
    persons.age,
    ages.age_start,
    ages.age_end,
    coalesce(persons.region, 'national') as region,
    coalesce(persons.subgroup, '') as subgroup_code,
    coalesce(persons.universe, 'keep') as universe,
    -- A survey that hands used keys to new dwellings is told apart by the period of entry.
    persons.person_key + persons.entry_period as link_key,
    case
        when persons.status = 'employed' then coalesce(persons.formality, 'employed')
        else persons.status
    end as labour_status,
    case
        when persons.universe != 'keep' then persons.universe
        when persons.age is null then 'age_unknown'
        when ages.outside is not null then ages.outside
        when persons.sex is null then 'sex_unknown'
        when persons.status is null then 'status_unknown'
        else 'kept'
    end as outcome
from {{ raw_table('raw_surveys', 'persons') }} as persons
left join {{ ref('stg_ages') }} as ages
    on persons.study_id = ages.study_id and persons.age = ages.age
