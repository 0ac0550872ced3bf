with given as (
    {{ given_table('earnings') }}
),

by_sex as (
    {{ for_each_sex('given') }}
)

select * replace (coalesce(status, 'all') as status) from by_sex
