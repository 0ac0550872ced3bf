models:
  - name: studies
    description: >
      One row for each study.
    data_tests:
      - unique_key:
          name: studies_has_unique_keys
          arguments:
            columns: [study_id]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - name: title
        data_type: varchar
        description: The title in study.yml, or else the study_id.
      - name: language
        data_type: varchar
        description: "Of its report and workbook: `en` or `es`."
      - name: survey
        data_type: varchar
        description: The layout of its microdata. Null if it has none.
