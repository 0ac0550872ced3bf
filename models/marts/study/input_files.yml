models:
  - name: input_files
    description: >
      Every file of each study; a zip has a row for each file in it.
    data_tests:
      - unique_key:
          name: input_files_has_unique_keys
          arguments:
            columns: [study_id, file]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - name: file
        data_type: varchar
        description: The path from the study's folder.
      - name: kind
        data_type: varchar
        description: "`settings`, `persons`, the name of a table, or `not_used`."
      - name: checksum
        data_type: varchar
        description: SHA-256 of the file, or of the zip that holds it.
        constraints: [{type: not_null}]
      - name: encoding
        data_type: varchar
        description: The encoding found. Null for a file that is not text.
      - name: rows_read
        data_type: bigint
        description: Rows below the header.
      - name: rows_left_out
        data_type: bigint
        description: Rows that no result uses; `survey_totals` and `input_notes` say why.
