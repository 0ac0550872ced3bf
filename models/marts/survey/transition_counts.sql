{%- set variant = ['study_id', 'region', 'subgroup', 'year', 'link_months', 'status_set'] -%}

with survey as (
    select * from {{ ref('survey_moves') }}
),

counts as (
    select
        *,
        'microdata' as source
    from survey

    union all by name

    select
        given.*,
        cast(given.sample_size as bigint) as persons,
        given.count as weighted,
        'transition_counts' as source
    from {{ ref('stg_transition_counts') }} as given
    anti join survey
        on
            {{ null_safe_equal(variant, 'given', 'survey') }}
),

final as (
    {{ with_region_level('counts') }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    quarter,
    sex,
    age_start,
    age_end,
    source,
    link_months,
    status_set,
    from_status,
    to_status,
    persons,
    weighted
from final
