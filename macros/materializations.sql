{# dbt builds beside the old relation and swaps them, in a dozen statements. Nobody reads the working
   warehouse during a build, so here a relation is dropped and made again. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- set relation = this.incorporate(type='table') -%}
    {%- if model.language == 'python' -%}
        {% call statement('drop', auto_begin=false) %}{{ drop_old() }}{% endcall %}
    {%- endif -%}
    {% call statement('main', language=model.language) -%}
        {{- drop_old() if model.language == 'sql' -}}
        {{- create_table_as(false, relation, compiled_code, model.language) }}
    {%- endcall %}
    {%- if model.language == 'python' -%}
        {% call statement('input_errors') %}{{ stop_on_input_error() }}{% endcall %}
    {%- endif %}
    {{ run_hooks(post_hooks) }}
    {{ adapter.commit() }}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{% materialization view, adapter='duckdb' %}
    {%- set relation = this.incorporate(type='view') -%}
    {% call statement('main', auto_begin=false) -%}
        {{ drop_old() }} {{ create_view_as(relation, compiled_code) }}
    {%- endcall %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{# dbt gives a Python model one table. It writes any further one itself, and a model with this
   materialization stands for that table, to be described and read with `ref`. Nothing is run. #}
{% materialization further_result, default %}
    {% call noop_statement('main', 'OK') %}{{ compiled_code }}{% endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}

{% macro drop_old() -%}
    {%- set old = load_cached_relation(this) -%}
    drop {{ old.type if old else 'table' }} if exists {{ this }};
{%- endmacro %}

{# A model's columns depend on the code alone, so `worklife build` leaves the comparison with the
   contracts to plain `dbt build`. The tables get their declared types and constraints either way. #}
{% macro duckdb__get_assert_columns_equivalent(sql) -%}
    {{ assert_columns_equivalent(sql) if var('compares_contracts', true) }}
{%- endmacro %}
