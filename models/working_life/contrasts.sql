with groups as (
    select distinct
        variants.study_id,
        variants.region,
        variants.subgroup,
        variants.year,
        variants.sex,
        regions.parent
    from {{ ref('working_life_variants') }} as variants
    left join {{ ref('stg_regions') }} as regions
        on variants.study_id = regions.study_id and variants.region = regions.region
),

usual as (
    select
        *,
        'sex' as dimension,
        'female' as versus
    from groups
    where sex = 'male'

    union all

    select
        *,
        'region' as dimension,
        parent as versus
    from groups

    union all

    select
        *,
        'subgroup' as dimension,
        'all' as versus
    from groups
    where subgroup != 'all'

    union all

    select
        groups.*,
        'subgroup' as dimension,
        others.subgroup as versus
    from groups
    inner join groups as others
        on
            {{ null_safe_equal(['study_id', 'region', 'year', 'sex'], 'groups', 'others') }}
            and split_part(groups.subgroup, '=', 1) = split_part(others.subgroup, '=', 1)
            and groups.subgroup > others.subgroup

    union all

    select
        *,
        'year' as dimension,
        cast(unnest([lag(year) over series, min(year) over series]) as varchar) as versus
    from groups
    window series as (partition by study_id, region, subgroup, sex order by year)
),

asked as (
    select
        groups.*,
        asked.dimension,
        asked.versus
    from groups
    inner join {{ ref('stg_comparisons') }} as asked
        on
            groups.study_id = asked.study_id
            and asked.label = case asked.dimension
                when 'region' then groups.region
                when 'subgroup' then groups.subgroup
                else cast(groups.year as varchar)
            end
),

pairs as (
    select distinct
        * exclude (parent),
        case when dimension = 'region' then versus else region end as other_region,
        case when dimension = 'subgroup' then versus else subgroup end as other_subgroup,
        case when dimension = 'year' then cast(versus as integer) else year end as other_year,
        case when dimension = 'sex' then versus else sex end as other_sex
    from (
        select * from usual
        union all
        select * from asked
    ) as wanted
    where versus is not null
)

select pairs.*
from pairs
semi join groups
    on
        pairs.study_id = groups.study_id
        and {{ is_other_side('pairs', 'groups') }}
where not (pairs.dimension = 'year' and pairs.year = pairs.other_year)
