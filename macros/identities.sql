{# The largest error of an identity in each study and region.

   `comparisons` has `actual` and `expected`. A null or NaN on either side is an infinite error. #}
{% macro identity(name, comparisons, place, tolerance=1e-9) -%}
    select
        study_id,
        '{{ name }}' as identity,
        count(*) as rows_checked,
        max(error) as largest_error,
        cast({{ tolerance }} as double) as tolerance,
        arg_max(case when error > {{ tolerance }} then concat_ws(' ', {{ place }}) end, error) as largest_error_at
    from (
        select
            *,
            coalesce(
                nullif(abs(actual - expected) / greatest(abs(expected), 1), cast('nan' as double)),
                cast('inf' as double)
            ) as error
        from {{ comparisons }}
    )
    group by study_id, region
{%- endmacro %}

{# The nearest value from `low` to `high`: what a value within those bounds is equal to. #}
{% macro within(value, low, high) -%}
    least(greatest({{ value }}, {{ low }}), {{ high }})
{%- endmacro %}
