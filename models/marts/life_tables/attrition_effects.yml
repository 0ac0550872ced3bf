models:
  - name: attrition_effects
    description: >
      The whole population's years active at the first age, by `multistate` from microdata, under
      each treatment of attrition.
    config: {meta: {idle_without: [survey_intervals__attrition]}}
    data_tests:
      - unique_key:
          name: attrition_effects_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, mortality, link_months, status_set,
              attrition]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - {name: region_level, data_type: integer, description: '{{ doc("region_level") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: mortality, data_type: varchar, description: '{{ doc("mortality") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - name: attrition
        data_type: varchar
        description: >
          The treatment: `none`, `reweight` or `rake`.
      - name: is_chosen
        data_type: boolean
        description: Whether the study's other results use this treatment.
      - name: age
        data_type: integer
        description: The first age, in years.
      - name: years_active
        data_type: double
        description: Expected years in the active statuses.
      - name: change
        data_type: double
        description: years_active less that under `none`, in years.
      - name: share_unraked
        data_type: double
        description: Of the age groups, those that could only be reweighted, from 0 to 1.
