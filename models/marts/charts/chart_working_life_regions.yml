models:
  - name: chart_working_life_regions
    description: >
      `chart_working_life` for the regions of level 1. Keep the regions apart too: years per person
      do not add up over them.
    data_tests:
      - unique_key:
          name: chart_working_life_regions_has_unique_keys
          arguments:
            columns: [study_id, region, year, age_group, method_name]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: region, data_type: varchar, description: '{{ doc("chart_region") }}'}
      - {name: region_name, data_type: varchar, description: '{{ doc("region_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: age_group, data_type: varchar, description: '{{ doc("age_group") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: method_name, data_type: varchar, description: '{{ doc("method_name") }}'}
      - {name: years_active_women, data_type: double, description: '{{ doc("years_active_women") }}'}
      - {name: years_inactive_women, data_type: double, description: '{{ doc("years_inactive_women") }}'}
      - {name: years_active_men, data_type: double, description: '{{ doc("years_active_men") }}'}
      - {name: years_inactive_men, data_type: double, description: '{{ doc("years_inactive_men") }}'}
      - {name: is_borrowed, data_type: boolean, description: '{{ doc("is_borrowed") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
