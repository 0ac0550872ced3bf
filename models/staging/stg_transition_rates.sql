with given as (
    {{ given_table('transition_rates') }}
)

{{ for_each_sex('given') }}
