{# Whether a person with this link outcome was looked for in a later period. #}
{% macro is_link_eligible() -%}
    (
        outcome in ('linked', 'key_missing', 'duplicate_key', 'not_found')
        or outcome like '%_differs'
        or outcome like 'later_%'
    )
{%- endmacro %}
