{# The periods that `by_period` counts, with what each one's counts depend on. #}
{% macro period_versions() -%}
    {{ raw_table('raw_surveys', 'versions') }}
{%- endmacro %}

{# Whether a row of `relation` is of the periods that `by_period` is counting, or with `later` of those
   that they link to. Outside such a count, every row is. #}
{% macro in_batch(relation, later=false) -%}
    {%- set months = batch('link_months') if later else 0 -%}
    (
        {{ batch('study_id') }} is null or (
            {{ relation }}.study_id = {{ batch('study_id') }}
            and {{ relation }}.period between {{ batch('first') }} + {{ months }} and {{ batch('last') }} + {{ months }}
        )
    )
{%- endmacro %}

{% macro is_batch_interval(relation) -%}
    ({{ batch('study_id') }} is null or {{ relation }}.link_months = {{ batch('link_months') }})
{%- endmacro %}
