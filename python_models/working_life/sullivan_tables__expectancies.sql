{{ config(materialized='further_result') }}

-- The Python model {{ ref('sullivan_tables') }} writes this table.
