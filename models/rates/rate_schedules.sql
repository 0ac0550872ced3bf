with rates as (
    select * from {{ ref('estimated_rates') }}

    union all by name

    select
        * exclude (row_number),
        'transition_rates' as source,
        false as is_borrowed
    from {{ ref('stg_transition_rates') }}

    union all by name

    select * from {{ ref('indirect_rates') }}
),

marked as (
    select
        rates.* exclude (rate, is_too_thin),
        rates.rate as estimate,
        coalesce(rates.is_too_thin, false) as is_too_thin,
        case when rates.is_too_thin then null else rates.rate end as rate,
        sources.is_indirect
    from rates
    inner join {{ ref('stg_sources') }} as sources on rates.source = sources.source
)

{{ with_preference(
    'marked', ['is_indirect', 'is_too_thin', 'source', 'status_set', 'link_months']
) }}
