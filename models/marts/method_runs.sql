with ran as (
    select
        study_id,
        method
    from {{ ref('working_life_variants') }}
    union
    select
        study_id,
        method
    from {{ ref('projection_variants') }}
    union
    select
        study_id,
        source as method
    from {{ ref('indirect_rates') }}
),

reasons as (
    select
        study_id,
        topic as method,
        string_agg(note, ' ' order by note) as reason
    from {{ ref('python_notes') }}
    where level = 'not_run'
    group by all
),

final as (
    select
        studies.study_id,
        methods.method,
        methods.kind,
        ran.method is not null as ran,
        case when ran.method is null then coalesce(reasons.reason, methods.needs) end as reason
    from {{ ref('raw_studies') }} as studies
    cross join {{ ref('methods') }} as methods
    left join ran on studies.study_id = ran.study_id and methods.method = ran.method
    left join reasons on studies.study_id = reasons.study_id and methods.method = reasons.method
)

select
    study_id,
    method,
    kind,
    ran,
    reason
from final
