models:
  - name: checks
    description: >
      The identities that were recomputed from the stored results (docs/checks.md explains them). An
      identity that does not apply to a study has no row; one that applies and had nothing to
      compare fails the build.
    data_tests:
      - unique_key:
          name: checks_has_unique_keys
          arguments:
            columns: [study_id, identity]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - name: identity
        data_type: varchar
        description: The identity's name.
      - name: success
        data_type: boolean
        description: True if it holds in every row. A build with a false one is not published.
        constraints: [{type: not_null}]
      - name: rows_checked
        data_type: bigint
        description: The number of comparisons made.
      - name: largest_error
        data_type: double
        description: >
          The largest difference, relative to the expected value where that is above 1.
      - name: tolerance
        data_type: double
        description: The largest error allowed, in the same unit as largest_error.
      - name: largest_error_at
        data_type: varchar
        description: Where the largest error is, if it passes the tolerance; else null.
