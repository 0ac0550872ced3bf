models:
  - name: reference_comparison
    description: >
      Each figure of a study's reference table beside the result that it should equal.
      `published_comparison` describes the columns.
    config: {meta: {idle_without: [stg_reference]}}
    columns:
      - {name: study_id, data_type: varchar}
      - {name: publication, data_type: varchar}
      - {name: table_name, data_type: varchar}
      - {name: column_name, data_type: varchar}
      - {name: cell, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: published, data_type: double}
      - {name: computed, data_type: double}
      - {name: tolerance, data_type: double}
      - {name: within_tolerance, data_type: boolean}
      - {name: note, data_type: varchar}
      - {name: rounding, data_type: double}
      - {name: agreement, data_type: varchar}
