{# Each row once for its region and every area above, and for its subgroups and the whole. #}
{% macro for_each_breakdown(relation) -%}
    select
        own.* exclude (region, subgroup_code),
        areas.area as region,
        subgroups.subgroup
    from {{ relation }} as own
    inner join {{ ref('stg_region_areas') }} as areas
        on own.study_id = areas.study_id and own.region = areas.region
    inner join {{ ref('stg_subgroups') }} as subgroups
        on own.study_id = subgroups.study_id and own.subgroup_code = subgroups.subgroup_code
{%- endmacro %}

{# The rows with their `region_level`. #}
{% macro with_region_level(relation) -%}
    select
        own.*,
        regions.region_level
    from {{ relation }} as own
    left join {{ ref('stg_regions') }} as regions
        on own.study_id = regions.study_id and own.region = regions.region
{%- endmacro %}
