{{ config(materialized='further_result') }}

-- The Python model {{ ref('survey_intervals') }} writes this table.
