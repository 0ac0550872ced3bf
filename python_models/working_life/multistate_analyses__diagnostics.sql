{{ config(materialized='further_result') }}

-- The Python model {{ ref('multistate_analyses') }} writes this table.
