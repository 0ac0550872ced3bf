models:
  - name: transition_counts
    description: >
      Linked pairs by status at the first and the second interview, those who stayed included. Never
      add across `link_months` or `status_set`. Given counts appear only where the microdata have
      none; without a sex they have `both`.
      A study with `publish_sample_counts: false` has no rows here.
    config: {meta: {is_sample_count: true, idle_without: [survey_moves, stg_transition_counts]}}
    data_tests:
      - unique_key:
          name: transition_counts_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, age_start, quarter, link_months, status_set,
               from_status, to_status]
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
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - {name: from_status, data_type: varchar, description: '{{ doc("from_status") }}'}
      - {name: to_status, data_type: varchar, description: '{{ doc("to_status") }}'}
      - name: persons
        data_type: bigint
        description: Pairs, unweighted. Null for given counts without `sample_size`.
      - name: weighted
        data_type: double
        description: Pairs by the weight of the first interview, or the count as given.
        constraints: [{type: not_null}]
