{{ config(materialized='further_result') }}

-- The Python model {{ ref('multistate_tables') }} writes this table.
