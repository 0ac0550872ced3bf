with ran as (
    select * from {{ ref('methods_run') }}
),

told as (
    select distinct
        notes.study_id,
        notes.method,
        notes.level,
        worded.note,
        worded.message
    from {{ ref('all_notes') }} as notes
    inner join {{ ref('worded_notes') }} as worded
        on {{ null_safe_equal(['study_id', 'level', 'code', 'message_values'], 'notes', 'worded') }}
    where notes.level in ('not_run', 'needs')
),

-- A method's own reasons come before what it needs in general.
reasons as (
    select
        study_id,
        method,
        string_agg(note, ' ' order by note) as reason,
        string_agg(message, ' ' order by note) as message
    from told
    group by study_id, method, level
    qualify row_number() over (partition by study_id, method order by level = 'needs') = 1
),

final as (
    select
        reasons.study_id,
        reasons.method,
        methods.kind,
        ran.method is not null as ran,
        case when ran.method is null then reasons.reason end as reason,
        case when ran.method is null then reasons.message end as message
    from reasons
    inner join {{ ref('stg_methods') }} as methods on reasons.method = methods.method
    left join ran on reasons.study_id = ran.study_id and reasons.method = ran.method
)

select
    study_id,
    method,
    kind,
    ran,
    reason,
    message
from final
