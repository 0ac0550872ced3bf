with given as (
    {{ given_table('mortality_ratios') }}
)

{{ for_each_sex('given') }}
