with given as (
    {{ given_table('transition_probabilities') }}
)

{{ for_each_sex('given') }}
