with given as (
    {{ given_table('targets') }}
)

{{ for_each_sex('given') }}
