with defaults as (
    select distinct
        study_id,
        concat_ws(' ', {{ working_life_variant() | join(', ') }}) as variant
    from {{ ref('working_life_variants') }}
    where is_default
),

final as (
    select * from {{ ref('python_notes') }}
    where level != 'not_run'

    union all by name

    select * from {{ ref('survey_notes') }}

    union all by name

    select * from {{ ref('period_notes') }}

    union all by name

    select * from {{ ref('age_notes') }}

    union all by name

    select * from {{ ref('sample_notes') }}

    union all by name

    select
        study_id,
        'warning' as level,
        'working_life' as topic,
        concat(
            'The default table is not of one kind in every year, region and sex (',
            string_agg(variant, '; ' order by variant),
            '). Filter on one method and link_months to compare them.'
        ) as note
    from defaults
    group by study_id
    having count(*) > 1

    union all by name

    select distinct
        study_id,
        'warning' as level,
        'working_life' as topic,
        'Without a life table the default is gross_years, in which nobody dies.' as note
    from defaults
    where variant like 'gross_years %'
)

select
    study_id,
    level,
    topic,
    file,
    note
from final
