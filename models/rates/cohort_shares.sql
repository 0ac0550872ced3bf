{{ config(materialized='view') }}

select * from {{ companion('indirect_rates', 'shares') }}
