{{ config(materialized='view') }}

-- The models that add to the source. A test holds that none is left out.
-- depends_on: {{ ref('raw_studies') }}
-- depends_on: {{ ref('raw_surveys') }}
-- depends_on: {{ ref('census_participation') }}
-- depends_on: {{ ref('status_shares') }}
-- depends_on: {{ ref('ordinary_life_tables') }}
-- depends_on: {{ ref('stationary_shares') }}
-- depends_on: {{ ref('estimated_rates') }}
-- depends_on: {{ ref('indirect_rates') }}
-- depends_on: {{ ref('multistate_tables') }}
-- depends_on: {{ ref('sullivan_tables') }}
-- depends_on: {{ ref('traditional_tables') }}
-- depends_on: {{ ref('multistate_analyses') }}
-- depends_on: {{ ref('survey_intervals') }}
-- depends_on: {{ ref('overlay_projections') }}
-- depends_on: {{ ref('population_projections') }}
-- depends_on: {{ ref('reference_comparison') }}
-- depends_on: {{ ref('plausibility') }}

select distinct * exclude (model) from {{ source('python_models', 'notes') }}
