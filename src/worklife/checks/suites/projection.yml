# A column is an identity's largest error in each study, and `max_value` is its tolerance.
name: projection
notes: The identities among a projection's cells, regions, totals and intervals.
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: projected_active_is_a_share_of_population, max_value: 1.0e-9}
    description: >-
      The projected active are the participation rate times the population, and the rate lies from 0
      to 1.

  - type: expect_column_max_to_be_between
    kwargs: {column: projected_regions_sum_to_parent, max_value: 1.0e-8}
    description: >-
      Where regions make up the area above them, their population and their active sum to the
      area's, by year, sex and age.

  - type: expect_column_max_to_be_between
    kwargs: {column: projection_totals_sum_the_ages, max_value: 1.0e-9}
    description: >-
      The total population and active are the sums over the ages, for each sex and for both.

  - type: expect_column_max_to_be_between
    kwargs: {column: projected_intervals_are_in_order, max_value: 1.0e-9}
    description: >-
      Each forecast interval of a participation rate lies from 0 to 1 and contains the rate, by age
      and in total.

  - type: expect_column_max_to_be_between
    kwargs: {column: unchecked_projection_identities, max_value: 0}
    description: >-
      Every identity of this suite that a study owes had rows to compare.
