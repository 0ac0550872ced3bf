models:
  - name: input_notes
    description: >
      Every assumption made and every warning. Read the warnings before quoting a figure.
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - name: level
        data_type: varchar
        description: "`warning` or `note`."
        data_tests:
          - accepted_values: {arguments: {values: [note, warning]}}
      - name: topic
        data_type: varchar
        description: What it is about.
      - name: file
        data_type: varchar
        description: The file, if it is about one.
      - name: note
        data_type: varchar
        description: The text.
        constraints: [{type: not_null}]
