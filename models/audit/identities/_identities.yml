models:
  - name: survey_identities
    description: The errors of the identities among persons, links and participation.
  - name: life_table_identities
    description: The errors of the identities among rates, life tables and expectancies.
  - name: career_identities
    description: The errors of the identities that tie the multistate analyses to their tables.
  - name: projection_identities
    description: The errors of the identities among projections.
  - name: flow_identities
    description: The errors of the identities among a projection's flows, origins and components.
  - name: identity_errors
    description: >
      The largest error of every identity in each study. An identity that the study owes, and that
      had nothing to compare, has a row with no comparisons and no error.
  - name: owed_identities
    description: >
      The identities that must have rows in each study, judged by what it gave and what ran. It
      reads no mart, so a mart that lost its rows still owes its identities.
