{{ config(materialized='view') }}

{%- for subject in ['mortality', 'population', 'surveys', 'participation', 'results'] %}
    select * from {{ ref('reviewed_' ~ subject) }}
    where not isnan(figure)
    {{ 'union all by name' if not loop.last }}
{%- endfor %}
