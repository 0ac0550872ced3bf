models:
  - name: projection_matrix
    description: >
      The non-zero entries of the matrix of each step of a projected population. The plain keys are the
      cell at the start (the matrix's column), and those with `to_` the cell at the end (its row).
    config: {meta: {idle_without: [population_projections]}}
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - {name: region_level, data_type: integer, description: '{{ doc("region_level") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - name: year
        data_type: integer
        description: The year in which the step starts.
      - name: step_years
        data_type: integer
        description: The length of the step, in years.
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - {name: status, data_type: varchar, description: '{{ doc("status") }}'}
      - name: to_region
        data_type: varchar
        description: The region at the end.
      - name: to_subgroup
        data_type: varchar
        description: The subgroup at the end.
      - name: to_sex
        data_type: varchar
        description: The same sex, or for births the child's.
      - name: to_age_start
        data_type: integer
        description: The first age of the group at the end, in years.
      - name: to_status
        data_type: varchar
        description: The status at the end.
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - name: origin
        data_type: varchar
        description: stayers (in the same status at the start), entrants, exits or births.
      - name: coefficient
        data_type: double
        description: Persons in the cell at the end for each in the cell at the start.
      - name: persons
        data_type: double
        description: >
          Persons at the end who come from this cell: the coefficient times those at the start.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
