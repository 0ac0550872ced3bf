{# All that DuckDB and Spark write differently in the models that touch person rows. #}

{# Every column but these. #}
{% macro all_but(columns) %}{{ return(adapter.dispatch('all_but')(columns)) }}{% endmacro %}
{% macro default__all_but(columns) %}* exclude ({{ columns }}){% endmacro %}
{% macro spark__all_but(columns) %}* except ({{ columns }}){% endmacro %}

{# A row for each item of a list. #}
{% macro each_of(list) %}{{ return(adapter.dispatch('each_of')(list)) }}{% endmacro %}
{% macro default__each_of(list) %}unnest({{ list }}){% endmacro %}
{% macro spark__each_of(list) %}explode({{ list }}){% endmacro %}

{# Division of whole numbers, without the remainder. #}
{% macro quotient(a, b) %}{{ return(adapter.dispatch('quotient')(a, b)) }}{% endmacro %}
{% macro default__quotient(a, b) %}({{ a }}) // {{ b }}{% endmacro %}
{% macro spark__quotient(a, b) %}({{ a }}) div {{ b }}{% endmacro %}

{# A bound of the batch that `by_period` is counting. Spark counts all periods at once. #}
{% macro batch(name) %}{{ return(adapter.dispatch('batch')(name)) }}{% endmacro %}
{% macro default__batch(name) %}getvariable('batch_{{ name }}'){% endmacro %}
{% macro spark__batch(name) %}null{% endmacro %}

{# A user's text as a literal. Spark would replace ${name} even within quotes. #}
{% macro sql_text(text) %}{{ return(adapter.dispatch('sql_text')(text)) }}{% endmacro %}
{% macro default__sql_text(text) %}'{{ text | replace("'", "''") }}'{% endmacro %}
{% macro spark__sql_text(text) -%}
    '{{ text | replace('\\', '\\\\') | replace("'", "\\'") | replace('$', '\\u0024') }}'
{%- endmacro %}
