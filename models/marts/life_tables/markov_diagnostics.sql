{%- set keys = group_keys() -%}

with diagnostics as (
    select * from {{ ref('multistate_analyses__diagnostics') }}
),

final as (
    select
        diagnostics.* replace (cast(diagnostics.longer_months as integer) as longer_months),
        defaults.region_level,
        diagnostics.implied - diagnostics.observed as difference,
        diagnostics.source = defaults.source
        and diagnostics.status_set = defaults.status_set
        and (
            diagnostics.diagnostic = 'moves'
            or (
                diagnostics.mortality = defaults.mortality
                and coalesce(diagnostics.link_months, 0) = coalesce(defaults.link_months, 0)
            )
        ) as is_default
    from diagnostics
    inner join {{ ref('working_life_variants') }} as defaults
        on {{ null_safe_equal(keys, 'diagnostics', 'defaults') }} and defaults.is_default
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
    diagnostic,
    source,
    mortality,
    link_months,
    status_set,
    is_default,
    longer_months,
    from_status,
    status,
    implied,
    observed,
    difference,
    persons
from final
