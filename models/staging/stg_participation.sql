with given as (
    {{ given_table('participation') }}
)

{{ for_each_sex('given') }}
