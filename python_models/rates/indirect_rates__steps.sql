{{ config(materialized='further_result') }}

-- The Python model {{ ref('indirect_rates') }} writes this table.
