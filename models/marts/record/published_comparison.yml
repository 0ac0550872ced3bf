models:
  - name: published_comparison
    description: >
      Each figure of a study's reference table beside the result that it should equal. A figure that
      disagrees does not stop the build.
    config: {meta: {idle_without: [reference_comparison]}}
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - name: publication
        data_type: varchar
        description: The publication, as the reference table names it.
      - name: table_name
        data_type: varchar
        description: Its table.
      - name: column_name
        data_type: varchar
        description: The table's column.
      - name: cell
        data_type: varchar
        description: The column and the keys of the figure.
      - name: sex
        data_type: varchar
        description: The figure's sex, if it has one.
      - name: age
        data_type: integer
        description: The figure's age, or the first age of its group, in years.
      - name: published
        data_type: double
        description: The figure as printed, in the unit of its table.
        constraints: [{type: not_null}]
      - name: computed
        data_type: double
        description: Worklife's figure, in the same unit. Null if there is none.
      - name: tolerance
        data_type: double
        description: The largest difference that counts as agreement, in the same unit.
      - name: within_tolerance
        data_type: boolean
        description: True if the two agree within `tolerance`. `agreement` says how closely.
        constraints: [{type: not_null}]
      - name: note
        data_type: varchar
        description: Why they differ, where the reference table says.
      - name: rounding
        data_type: double
        description: Half the last printed digit, in the same unit.
      - name: agreement
        data_type: varchar
        description: >
          `as_printed` if the computed figure rounds to the printed one, and `zero` if that is 0;
          `within_tolerance` if they agree only within a wider `tolerance`; or else `differs`.
        constraints: [{type: not_null}]
