{{ config(materialized='further_result') }}

-- The Python model {{ ref('overlay_projections') }} writes this table.
