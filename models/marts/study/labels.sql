with words as (
    select * from {{ ref('stg_labels') }}
),

named as (
    select
        regions.study_id,
        regions.region as code,
        coalesce(words.label, regions.name) as label
    from {{ ref('regions') }} as regions
    left join words
        on
            regions.study_id = words.study_id and words.kind = 'region'
            and regions.region = words.code and regions.name = words.code
),

final as (
    select * from words
    where kind != 'region'
    union all
    select
        study_id,
        'region' as kind,
        code,
        -- A chart grouped by name would add up two towns of one name, and some tools ignore case.
        case
            when count(*) over (partition by study_id, lower(label)) = 1 then label
            else label || ' (' || code || ')'
        end as label
    from named
)

select
    study_id,
    kind,
    code,
    label
from final
