{%- set pair = group_keys() + ['dimension', 'versus'] -%}

with parts as (
    {{ multistate_analysis('decompositions') }}
),

-- Materialised for the same reason as in working_life_differences.
compared as materialized (
    select
        parts.*,
        contrasts.* exclude ({{ pair | join(', ') }})
    from parts
    inner join {{ ref('contrasts') }} as contrasts
        on {{ null_safe_equal(pair, 'parts', 'contrasts') }}
),

final as (
    select
        parts.* replace (parts.is_default and others.is_default as is_default),
        parts.due_to_mortality + parts.due_to_entry + parts.due_to_exit
        + parts.due_to_other_moves + parts.due_to_first_shares as years
    from compared as parts
    inner join {{ ref('working_life_variants') }} as others
        on
            {{ null_safe_equal(['study_id'] + working_life_variant(), 'parts', 'others') }}
            and {{ is_other_side('parts', 'others') }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    dimension,
    versus,
    age_start,
    age_end,
    source,
    mortality,
    link_months,
    status_set,
    is_default,
    years,
    due_to_mortality,
    due_to_entry,
    due_to_exit,
    due_to_other_moves,
    due_to_first_shares
from final
