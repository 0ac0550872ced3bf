models:
  - name: link_quality
    description: >
      What became of every row of the person files at each interval. Sex and age are null where the
      row has none, or lies outside the age groups. Each `link_months` counts every row again.
      A study with `publish_sample_counts: false` has no rows here.
    config: {meta: {is_sample_count: true, idle_without: [raw_surveys]}}
    data_tests:
      - unique_key:
          name: link_quality_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, age_start, quarter, link_months, outcome]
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
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - name: outcome
        data_type: varchar
        description: "`linked`, or the first reason why not (docs/surveys.md lists them)."
        constraints: [{type: not_null}]
      - name: persons
        data_type: bigint
        description: '{{ doc("persons") }}'
        constraints: [{type: not_null}]
      - {name: weighted, data_type: double, description: '{{ doc("weighted") }}'}
