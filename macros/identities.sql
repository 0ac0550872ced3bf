{# The largest error of an identity in each study, and where it is. Its suite has its tolerance.

   `comparisons` has `actual` and `expected`. A null or NaN on either side is an infinite error.
   `place` names the columns that tell a reader which row it is. #}
{% macro identity(name, comparisons, place) -%}
    select
        study_id,
        '{{ name }}' as identity,
        count(*) as rows_checked,
        max(error) as largest_error,
        concat_ws(
            ' '{% for column in place.split(', ') %}, arg_max_null({{ column }}, error){% endfor %}
        ) as largest_error_at
    from (
        select
            *,
            coalesce(
                nullif(abs(actual - expected) / greatest(abs(expected), 1), cast('nan' as double)),
                cast('inf' as double)
            ) as error
        from {{ comparisons }}
    )
    group by study_id
{%- endmacro %}

{# Each study that has a row in `evidence` owes the identities that are `names`. #}
{% macro owes(evidence, names) -%}
    select
        study_id,
        unnest(['{{ names | join("', '") }}']) as identity
    from (select distinct study_id from {{ evidence }})
{%- endmacro %}

{# The nearest value from `low` to `high`: what a value within those bounds is equal to. #}
{% macro within(value, low, high) -%}
    least(greatest({{ value }}, {{ low }}), {{ high }})
{%- endmacro %}
