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
        description: Of its messages, report and workbook, such as `en`.
      - name: survey
        data_type: varchar
        description: The layout of its microdata. Null if it has none.
      - name: synthetic
        data_type: varchar
        description: >
          What the study declares to be invented, in whole or in part: `none`, its `population` or
          `all` its data.
        constraints: [{type: not_null}]
      - name: has_sample_counts
        data_type: boolean
        description: >
          False if the counts of its sample are left out of these tables (docs/confidentiality.md).
        constraints: [{type: not_null}]
      - name: is_brief_example
        data_type: boolean
        description: >
          True for an unedited example that the terminal and the report's index only list, when
          another study is there to be given in full.
        constraints: [{type: not_null}]
