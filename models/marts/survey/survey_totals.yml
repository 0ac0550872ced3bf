models:
  - name: survey_totals
    description: >
      Every row of the person files, by what became of it and by labour status, over all sexes and
      ages. Use it to reproduce an office's control totals.
      A study with `publish_sample_counts: false` has no rows here.
    config: {meta: {is_sample_count: true, idle_without: [raw_surveys]}}
    data_tests:
      - unique_key:
          name: survey_totals_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, quarter, outcome, status]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - name: region_level
        data_type: integer
        description: '{{ doc("region_level") }}'
        constraints: [{type: not_null}]
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: quarter, data_type: integer, description: '{{ doc("quarter") }}'}
      - name: outcome
        data_type: varchar
        description: >
          `kept`, or why the row is left out: a reason of the layout's universe, `age_unknown`,
          `below_first_age`, `above_last_age`, `sex_unknown` or `status_unknown`.
        constraints: [{type: not_null}]
      - name: status
        data_type: varchar
        description: >
          `employed`, `unemployed`, `inactive`, `active` if the survey says no more, or `unknown`.
      - name: persons
        data_type: bigint
        description: '{{ doc("persons") }}'
        constraints: [{type: not_null}]
      - name: weighted
        data_type: double
        description: Persons, by their weights, summed over the periods of the quarter.
