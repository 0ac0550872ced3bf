models:
  - name: identity_results
    description: >
      The verdict of Great Expectations on each identity of each study. `checks` describes the
      columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: identity, data_type: varchar}
      - {name: success, data_type: boolean}
      - {name: rows_checked, data_type: bigint}
      - {name: largest_error, data_type: double}
      - {name: tolerance, data_type: double}
      - {name: largest_error_at, data_type: varchar}
      - {name: failure, data_type: varchar, description: "What to tell the user if the identity fails."}
