# A column is an identity's largest error in each study, and `max_value` is its tolerance.
name: flow
notes: The identities among a projection's flows, origins and components of change.
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: labour_force_balances_its_flows, max_value: 1.0e-8}
    description: >-
      A cohort's active at the end of a step are those at the start, plus entries, net migrants and
      the adjustment, less exits and deaths.

  - type: expect_column_max_to_be_between
    kwargs: {column: population_balances_its_flows, max_value: 1.0e-8}
    description: >-
      A cohort's population at the end of a step is that at the start, plus births, net migrants and
      the adjustment, less deaths.

  - type: expect_column_max_to_be_between
    kwargs: {column: flows_join_the_projected_stocks, max_value: 1.0e-8}
    description: >-
      The stocks at which the flows start and end are the projected population and active of those
      years.

  - type: expect_column_max_to_be_between
    kwargs: {column: origins_sum_to_their_cell, max_value: 1.0e-8}
    description: >-
      The persons of each origin sum to the projected population and active of their sex and age.

  - type: expect_column_max_to_be_between
    kwargs: {column: internal_migration_sums_to_zero, max_value: 1.0e-9}
    description: >-
      The arrivals in all places equal the departures from all places, by step, sex and age.

  - type: expect_column_max_to_be_between
    kwargs: {column: components_sum_to_the_change, max_value: 1.0e-9}
    description: >-
      The components of change sum to the change in the labour force since the first year.

  - type: expect_column_max_to_be_between
    kwargs: {column: unchecked_flow_identities, max_value: 0}
    description: >-
      Every identity of this suite that a study owes had rows to compare.
