# A column is an identity's largest error in each study, and `max_value` is its tolerance.
name: career
notes: The identities that tie the analyses of working life to the multistate tables.
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: distribution_has_the_expectancy_as_mean, max_value: 1.0e-9}
    description: >-
      The mean of the distribution of years active is the table's expectancy, summed over the active
      statuses.

  - type: expect_column_max_to_be_between
    kwargs: {column: years_around_pension_age_sum_to_all, max_value: 1.0e-9}
    description: >-
      The years active before and after the pension age sum to all the years active.

  - type: expect_column_max_to_be_between
    kwargs: {column: decomposition_sums_to_the_difference, max_value: 1.0e-9}
    description: >-
      The parts of a decomposition, over all ages and causes, sum to the difference between the two
      groups' years active.

  - type: expect_column_max_to_be_between
    kwargs: {column: unchecked_career_identities, max_value: 0}
    description: >-
      Every identity of this suite that a study owes had rows to compare.
