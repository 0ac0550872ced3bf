{#
    A mart as it is published. For a study with `publish_sample_counts: false`, a mart marked
    `is_sample_count` has no rows, and a column so marked is null. The working warehouse keeps
    them all, so the identities are checked on whole tables.
#}
{% macro published_rows(mart) -%}
    {%- set studies = graph.nodes['model.worklife.studies'].relation_name -%}
    {%- set is_published = 'study_id in (select study_id from ' ~ studies ~ ' where has_sample_counts)' -%}
    select
        {%- for column in mart.columns.values() %}
        {% if column.config.meta.get('is_sample_count') -%}
            case when {{ is_published }} then "{{ column.name }}" end as
        {%- endif %} "{{ column.name }}"{{ ',' if not loop.last }}
        {%- endfor %}
    from {{ mart.relation_name }}
    {% if mart.config.meta.get('is_sample_count') %}where {{ is_published }}{% endif %}
{%- endmacro %}
