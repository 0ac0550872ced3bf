{{ config(materialized='view') }}

{%- set example = 'first({} order by region, subgroup != \'all\', subgroup, year, sex{})' %}

with age_groups as (
    select
        study_id,
        region,
        subgroup,
        year,
        sex,
        age_start,
        sum(persons) as persons
    from {{ ref('survey_population') }}
    where quarter is null
    group by all
    having sum(population) > 0
),

tiny_populations as (
    select
        study_id,
        region,
        subgroup,
        year,
        sex
    from age_groups
    group by all
    having sum(persons) < 100
)

select
    study_id,
    {{ warning('thin_data.thin_age_groups', {
        'count': 'count(*)',
        'example': example.format(
            phrase('phrase.group_from_age', {'group': group_phrase(), 'age': 'age_start'}), ', age_start'
        )
    }) }}
from age_groups
where age_start < 65 and persons < 10
group by study_id

union all

select
    study_id,
    {{ warning(
        'thin_data.tiny_populations',
        {'count': 'count(*)', 'example': example.format(group_phrase(), '')}
    ) }}
from tiny_populations
group by study_id
