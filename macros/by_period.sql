{# A table that is counted a few periods at a time, and only where their version has changed.

   The model names `period_versions`, and limits each read of the persons with `in_batch`.
   With `links=true` in its meta it has rows for each period and `link_months`; otherwise for each
   period. With `resampled=true` it passes over the studies without replicates.
   The table `<model>__done` keeps the versions that were counted. #}
{% materialization by_period, adapter='duckdb' %}
    {%- set relation = this.incorporate(type='table') -%}
    {%- set meta = config.get('meta', {}) -%}
    {%- set is_of_links = meta.get('links', false) -%}
    {%- set keys = ['study_id', 'period'] + (['link_months'] if is_of_links else []) -%}
    {%- set done = this.schema ~ '.' ~ this.identifier ~ '__done' -%}
    {%- set versions -%}
        (
            from {{ period_versions() }}
            where (link_months > 0) = {{ is_of_links }} {{ 'and is_resampled' if meta.get('resampled') }}
        )
    {%- endset -%}

    {% do run_query('create table if not exists ' ~ done ~ ' as from ' ~ versions ~ ' limit 0') %}
    {%- set kept = done ~ ' semi join ' ~ versions ~ ' using (study_id, period, link_months, version)' -%}
    {%- set is_new = not load_cached_relation(this) or not run_query('from ' ~ kept ~ ' limit 1') -%}
    {%- set batches = run_query(batches_of(versions if is_new else
        '(from ' ~ versions ~ ' anti join ' ~ done ~ ' using (study_id, period, link_months, version))',
        versions
    )) -%}

    {% call statement('main') -%}
        {{ set_batch('', 0, 0, 0) }}
        {% if is_new %}
            {{ drop_old() }}
            create table {{ relation }} as from ({{ compiled_code }}) limit 0;
        {% else %}
            delete from {{ relation }}
            where ({{ keys | join(', ') }}) not in (select ({{ keys | join(', ') }}) from {{ kept }});
        {% endif %}
        {# DuckDB underestimates a batch, and would hash its wide rows and not the later, narrow ones. #}
        set disabled_optimizers = '{{ 'build_side_probe_side' if is_of_links else '' }}';
        {% for study_id, link_months, first, last in batches %}
            {{ set_batch(study_id, link_months, first, last) }}
            insert into {{ relation }} from ({{ compiled_code }});
        {% endfor %}
        create or replace table {{ done }} as from {{ versions }};
        reset variable batch_study_id;
        reset variable batch_files;
        reset disabled_optimizers;
    {%- endcall %}
    {{ adapter.commit() }}
    {% do log(this.identifier ~ ': batches of periods counted: ' ~ batches | length, info=true) %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{# Spark divides the work itself. #}
{% materialization by_period, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}

{# Runs of adjoining pending periods, of about half a million rows: a join that small stays quick. #}
{% macro batches_of(pending, versions) -%}
    with numbered as (
        select
            *,
            row_number() over series as position,
            sum(rows_read) over series // 500000 as part
        from {{ versions }}
        window series as (partition by study_id, link_months order by period)
    ),

    runs as (
        select
            *,
            position - row_number() over (partition by study_id, link_months order by period) as run
        from numbered
        semi join {{ pending }} using (study_id, period, link_months)
    )

    select study_id, link_months, min(period), max(period)
    from runs
    group by study_id, link_months, run, part
    order by all
{%- endmacro %}

{% macro set_batch(study_id, link_months, first, last) -%}
    set variable batch_study_id = {{ sql_text(study_id) }};
    set variable batch_link_months = {{ link_months }};
    set variable batch_first = {{ first }};
    set variable batch_last = {{ last }};
    set variable batch_files = (
        select list_sort(list_distinct(flatten(list(files)))) from {{ period_versions() }}
        where
            study_id = {{ sql_text(study_id) }} and link_months = {{ link_months }}
            and period between {{ first }} and {{ last }}
    );
{%- endmacro %}
