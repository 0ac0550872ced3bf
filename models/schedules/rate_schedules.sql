with rates as (
    select * from {{ ref('estimated_rates') }}

    union all by name

    select
        * exclude (row_number),
        'transition_rates' as source,
        false as is_borrowed
    from {{ ref('stg_transition_rates') }}
)

{{ with_preference('rates', ['source', 'status_set', 'link_months']) }}
