{{ config(materialized='further_result') }}

-- The Python model {{ ref('population_projections') }} writes this table.
