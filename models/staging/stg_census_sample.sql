with given as (
    {{ given_table('census_sample') }}
)

{{ for_each_sex('given') }}
