models:
  - name: labels
    description: >
      What to call each code, in the study's language. A study's own statuses have no row.
    data_tests:
      - unique_key:
          name: labels_has_unique_keys
          arguments:
            columns: [study_id, kind, code]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - name: kind
        data_type: varchar
        description: >
          The column that holds the code: `region`, `subgroup`, `sex`, `status`, `method`, `source`, `mortality`
          or `component`.
      - name: code
        data_type: varchar
        description: >
          The value in that column.
      - name: label
        data_type: varchar
        description: >
          Its name. Regions that share one have their codes added.
