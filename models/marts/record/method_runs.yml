models:
  - name: method_runs
    description: >
      Whether each method ran for each study, and what would enable it if not.
    data_tests:
      - unique_key:
          name: method_runs_has_unique_keys
          arguments:
            columns: [study_id, method]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - name: kind
        data_type: varchar
        description: "`working_life_table` or `projection`."
      - name: ran
        data_type: boolean
        description: True if the method has results for the study.
        constraints: [{type: not_null}]
      - name: reason
        data_type: varchar
        description: Why it did not run. Null if it did.
      - name: message
        data_type: varchar
        description: The reason in the study's language.
