models:
  - name: chart_labour_force_subregions
    description: >
      `chart_labour_force` for the regions of level 2, such as municipalities. Their sum is that of
      those with results, which need not be the whole of the region above.
    data_tests:
      - unique_key:
          name: chart_labour_force_subregions_has_unique_keys
          arguments:
            columns: [study_id, region, year, sex_name, age_group, method_name]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - name: parent_name
        data_type: varchar
        description: >
          The name of the region above.
      - {name: region, data_type: varchar, description: '{{ doc("chart_region") }}'}
      - {name: region_name, data_type: varchar, description: '{{ doc("region_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex_name, data_type: varchar, description: '{{ doc("sex_name") }}'}
      - {name: age_group, data_type: varchar, description: '{{ doc("age_group") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: method_name, data_type: varchar, description: '{{ doc("method_name") }}'}
      - name: observed_population
        data_type: double
        description: '{{ doc("observed_population") }}'
        config: {meta: {is_sample_count: true}}
      - name: observed_active
        data_type: double
        description: '{{ doc("observed_active") }}'
        config: {meta: {is_sample_count: true}}
      - name: observed_inactive
        data_type: double
        description: '{{ doc("observed_inactive") }}'
        config: {meta: {is_sample_count: true}}
      - {name: projected_population, data_type: double, description: '{{ doc("projected_population") }}'}
      - {name: projected_active, data_type: double, description: '{{ doc("projected_active") }}'}
      - {name: projected_inactive, data_type: double, description: '{{ doc("projected_inactive") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
