with variants as (
    {% for model_name in projection_models() %}
        select
            study_id,
            region,
            subgroup,
            method,
            scenario,
            max(year) as last_year
        from {{ ref(model_name) }}
        group by all
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

-- One method is the default in every year, so one that stops short of the horizon gives way.
ranked as (
    select
        variants.* exclude (last_year),
        row_number() over (
            partition by variants.study_id, variants.region, variants.subgroup
            order by
                variants.scenario != 'base',
                least(variants.last_year, studies.horizon) desc,
                methods.preference asc,
                variants.scenario asc
        ) = 1 as is_default
    from variants
    inner join {{ ref('stg_methods') }} as methods on variants.method = methods.method
    inner join {{ ref('raw_studies') }} as studies on variants.study_id = studies.study_id
)

{{ with_region_level('ranked') }}
