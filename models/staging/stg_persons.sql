{%- set variables = ['universe', 'sex', 'age', 'status', 'formality', 'region'] -%}

with codes as (
    select * from {{ companion('raw_surveys', 'codes') }}
),

{% for variable in variables if variable != 'age' %}
    {{ variable }}_codes as (
        select * from codes
        where variable = '{{ variable }}'
    ),
{% endfor %}

ages as (
    select
        study_id,
        code,
        try_cast(label as integer) as age
    from codes
    where variable = 'age'
),

age_codes as (
    select
        ages.study_id,
        ages.code,
        ages.age,
        age_groups.age_start,
        age_groups.age_end,
        case
            when ages.age < studies.age_bounds[1] then 'below_first_age'
            when ages.age >= studies.age_bounds[-1] then 'above_last_age'
        end as outside
    from ages
    inner join {{ ref('raw_studies') }} as studies on ages.study_id = studies.study_id
    left join {{ ref('stg_age_groups') }} as age_groups
        on
            ages.study_id = age_groups.study_id
            and ages.age between age_groups.age_start and age_groups.age_end
)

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
    persons.cluster,
    sex_codes.label as sex,
    age_codes.age,
    age_codes.age_start,
    age_codes.age_end,
    coalesce(region_codes.label, 'national') as region,
    coalesce(persons.subgroup_code, '') as subgroup_code,
    coalesce(universe_codes.label, 'keep') as universe,
    -- A survey that hands used keys to new dwellings is told apart by the period of entry.
    case
        when surveys.months_between_visits is null then persons.person_key
        else
            persons.person_key || '@'
            || (persons.period - (persons.visit - 1) * surveys.months_between_visits)
    end as link_key,
    case
        when status_codes.label = 'employed' then coalesce(formality_codes.label, 'employed')
        else status_codes.label
    end as labour_status,
    case
        when universe_codes.label != 'keep' then universe_codes.label
        when age_codes.age is null then 'age_unknown'
        when age_codes.outside is not null then age_codes.outside
        when sex_codes.label is null then 'sex_unknown'
        when status_codes.label is null then 'status_unknown'
        else 'kept'
    end as outcome
from {{ companion('raw_surveys', 'persons') }} as persons
inner join {{ ref('raw_surveys') }} as surveys on persons.study_id = surveys.study_id
{% for variable in variables %}
    left join {{ variable }}_codes
        on
            persons.study_id = {{ variable }}_codes.study_id
            and persons.{{ variable }}_code = {{ variable }}_codes.code
{% endfor %}
