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
        description: The text, in English.
        constraints: [{type: not_null}]
      - name: code
        data_type: varchar
        description: >
          Names the message, as in `working_life.cut_short`. Filter on this, since the wording may
          change. docs/warnings.md lists the codes of warnings.
        constraints: [{type: not_null}]
      - name: affects_answer
        data_type: boolean
        description: >
          Whether it bears on a default working life table or on the default projection. If not, it
          concerns another method, scenario or table.
        constraints: [{type: not_null}]
      - name: methods
        data_type: varchar
        description: The methods that it concerns, separated by commas. Null if it is about no one method.
      - name: message
        data_type: varchar
        description: The whole text in the study's language.
        constraints: [{type: not_null}]
      - name: summary
        data_type: varchar
        description: >
          A warning in two sentences of the study's language: what is wrong, and what to do. Null
          for a note.
