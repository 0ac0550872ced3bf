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
    description: The largest error of every identity in each study and region.
