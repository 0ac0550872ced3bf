# A column is an identity's largest error in each study, and `max_value` is its tolerance.
name: survey
notes: The identities among a survey's persons, their links and participation.
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: persons_read_are_kept_or_left_out, max_value: 0}
    description: >-
      The person rows that were read are those kept plus those left out.

  - type: expect_column_max_to_be_between
    kwargs: {column: every_person_has_one_link_outcome, max_value: 0}
    description: >-
      For each interval between interviews, the persons linked and those not linked, for whatever
      reason, sum to the person rows read.

  - type: expect_column_max_to_be_between
    kwargs: {column: pairs_are_the_persons_linked, max_value: 0}
    description: >-
      The transition counts of each status set sum to the persons linked. Formality is left out,
      since a linked person may have none.

  - type: expect_column_max_to_be_between
    kwargs: {column: active_is_a_share_of_population, max_value: 1.0e-9}
    description: >-
      The active are the participation rate times the population, and the rate lies from 0 to 1.

  - type: expect_column_max_to_be_between
    kwargs: {column: survey_regions_sum_to_parent, max_value: 0}
    description: >-
      The interviews of an area's regions, with those whose region is not disclosed, sum to the
      area's interviews.

  - type: expect_column_max_to_be_between
    kwargs: {column: unchecked_survey_identities, max_value: 0}
    description: >-
      Every identity of this suite that a study owes had rows to compare.
