{{ config(materialized='view') }}

with stocks as (
    select
        * exclude (design_key, measure, weighted),
        sum(weighted) filter (where measure = 'first_stock') as first_stock,
        sum(weighted) filter (where measure = 'later_stock') as later_stock
    from {{ ref('cohort_stocks') }}
    group by all
),

by_breakdown as (
    {{ for_each_breakdown('stocks') }}
)

{{ for_each_status_set('by_breakdown') }}
