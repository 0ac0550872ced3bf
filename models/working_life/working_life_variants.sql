{%- set variant = group_keys() + working_life_variant() -%}

with variants as (
    {% for model_name in working_life_models() %}
        select distinct {{ variant | join(', ') }}
        from {{ ref(model_name) }}
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

ranked as (
    {{ with_preference('variants', ['is_indirect'] + working_life_variant()) }}
),

levelled as (
    {{ with_region_level('ranked') }}
)

select
    * exclude (preference),
    preference = 1 as is_default
from levelled
