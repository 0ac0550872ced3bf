# A column is an identity's largest error in each study, and `max_value` is its tolerance.
name: life_table
notes: The identities among transition rates, life tables and working life tables.
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: survivors_follow_from_qx, max_value: 1.0e-9}
    description: >-
      The survivors at the next age are lx times (1 - qx), and qx lies from 0 to 1.

  - type: expect_column_max_to_be_between
    kwargs: {column: rates_are_not_negative, max_value: 0}
    description: >-
      Every transition rate is a finite number, and none is below zero.

  - type: expect_column_max_to_be_between
    kwargs: {column: intervals_hold_their_estimate, max_value: 1.0e-9}
    description: >-
      Each confidence interval of years, of a difference or of a rate contains its estimate.

  - type: expect_column_max_to_be_between
    kwargs: {column: shares_sum_to_one, max_value: 1.0e-9}
    description: >-
      In each age group, the shares of the statuses lie from 0 to 1 and sum to 1.

  - type: expect_column_max_to_be_between
    kwargs: {column: survivors_sum_to_lx, max_value: 1.0e-9}
    description: >-
      At each age, the survivors of the statuses sum to lx.

  - type: expect_column_max_to_be_between
    kwargs: {column: survivors_balance_their_flows, max_value: 1.0e-9}
    description: >-
      A status's survivors at the next age are its survivors, plus its entries, less its exits and
      deaths.

  - type: expect_column_max_to_be_between
    kwargs: {column: years_sum_to_life_expectancy, max_value: 1.0e-9}
    description: >-
      From each age and initial status, the years expected in each status sum to the life
      expectancy. With mortality by status, this holds for the whole population only.

  - type: expect_column_max_to_be_between
    kwargs: {column: years_follow_from_person_years, max_value: 1.0e-9}
    description: >-
      The whole population's years in a status are the person-years ahead in that status, divided by
      lx.

  - type: expect_column_max_to_be_between
    kwargs: {column: life_expectancy_is_kept, max_value: 1.0e-9}
    description: >-
      A working life table with equal mortality has the life expectancy of its life table, unless
      its method rebuilds the survivors from the death rates.

  - type: expect_column_max_to_be_between
    kwargs: {column: probabilities_lie_in_0_1, max_value: 1.0e-9}
    description: >-
      Every transition probability lies from 0 to 1.

  - type: expect_column_max_to_be_between
    kwargs: {column: probabilities_sum_to_one, max_value: 1.0e-9}
    description: >-
      The probabilities out of each status, with that of dying, sum to 1.

  - type: expect_column_max_to_be_between
    kwargs: {column: unchecked_life_table_identities, max_value: 0}
    description: >-
      Every identity of this suite that a study owes had rows to compare.
