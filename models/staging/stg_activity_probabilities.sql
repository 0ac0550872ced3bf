with given as (
    {{ given_table('activity_probabilities') }}
)

{{ for_each_sex('given') }}
