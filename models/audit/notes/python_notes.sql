{{ config(materialized='view') }}

{%- set models = [
    'raw_studies', 'raw_surveys', 'ordinary_life_tables', 'estimated_rates', 'status_shares',
    'stationary_shares', 'census_participation', 'indirect_rates', 'survey_intervals',
    'multistate_analyses', 'plausibility'
] + working_life_models() + projection_models() %}

{% for model_name in models -%}
    select * exclude (error_text) from {{ companion(model_name, 'notes') }}
    {{ 'union' if not loop.last }}
{% endfor %}
