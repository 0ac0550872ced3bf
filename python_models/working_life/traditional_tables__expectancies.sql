{{ config(materialized='further_result') }}

-- The Python model {{ ref('traditional_tables') }} writes this table.
