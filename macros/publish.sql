{# After a run in which every model, seed and test passed, replace the published results. #}
{% macro publish(results) %}
    {% if execute and flags.WHICH in ('build', 'run', 'retry') %}
        {% set passed = results | selectattr('status', 'in', ['success', 'pass'])
            | map(attribute='node.unique_id') | list %}
        {% set pending = graph.nodes.values()
            | selectattr('resource_type', 'in', ['model', 'seed', 'test'])
            | rejectattr('unique_id', 'in', passed) | list %}
        {% set failed = results | selectattr('status', 'in', ['error', 'fail']) | list %}
        {% if pending or failed or invocation_args_dict.get('empty') or invocation_args_dict.get('sample') %}
            {{ log('Nothing was published: that takes a whole `dbt build` that passes.', info=true) }}
        {% else %}
            {% do publishing_step('begin_publishing') %}
            {% do run_query(write_database(run_query('select new_database()')[0][0])) %}
            {% do publishing_step('add_parquet_and_report') %}
            {% set notices = run_query('select unnest(publishing_notices())') %}
            {% do publishing_step('end_publishing') %}
            {% for notice in notices %}
                {{ log('Note: ' ~ notice[0], info=true) }}
            {% endfor %}
            {{ log('Published worklife.duckdb, parquet/ and report/index.html.', info=true) }}
        {% endif %}
    {% endif %}
{% endmacro %}

{# A function of the plugin, which returns what went wrong, or nothing. #}
{% macro publishing_step(name) %}
    {% set problem = run_query('select ' ~ name ~ '()')[0][0] %}
    {% if problem %}
        {% do run_query('select error(' ~ sql_text(problem) ~ ')') %}
    {% endif %}
{% endmacro %}

{% macro write_database(database) %}
    {# The older storage format is the one that BI drivers can open. #}
    attach {{ sql_text(database) }} as published (storage_version 'v1.0.0');
    begin;
    {% for mart in graph.nodes.values() if mart.resource_type == 'model' and mart.fqn[1] == 'marts' %}
        {% set table = 'published.main.' ~ mart.alias %}
        create table {{ table }} as {{ published_rows(mart) }} order by all;
        comment on table {{ table }} is '{{ mart.description | trim | replace("'", "''") }}';
        {% for column in mart.columns.values() %}
            comment on column {{ table }}."{{ column.name }}"
            is '{{ column.description | trim | replace("'", "''") }}';
        {% endfor %}
    {% endfor %}
    commit;
    detach published;
{% endmacro %}
