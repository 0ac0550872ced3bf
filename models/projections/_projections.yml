models:
  - name: projection_variants
    description: Each method and scenario that ran for a region and subgroup, and the default.

unit_tests:
  - name: each_step_of_the_choice_of_the_default_projection
    description: Each `region` is named for what decides between its two projections.
    model: projection_variants
    given:
      - input: ref('overlay_projections')
        format: csv
        rows: |
          study_id,region,method,scenario,year
          s,base_scenario,ensemble,asked,2050
          s,reaches_the_horizon,ensemble,base,2040
          s,method_though_other_goes_on,ensemble,base,2050
      - input: ref('population_projections')
        format: csv
        rows: |
          study_id,region,method,scenario,year
          s,base_scenario,matrix,base,2040
          s,reaches_the_horizon,matrix,base,2030
          s,reaches_the_horizon,matrix,base,2050
          s,method_though_other_goes_on,matrix,base,2055
      - input: ref('stg_methods')
        rows: [{method: ensemble, preference: 1}, {method: matrix, preference: 2}]
      - input: ref('raw_studies')
        format: sql
        rows: select 's' as study_id, 2050 as horizon
      - input: ref('stg_regions')
        rows: []
    expect:
      format: csv
      rows: |
        region,method,is_default
        base_scenario,ensemble,false
        base_scenario,matrix,true
        reaches_the_horizon,ensemble,false
        reaches_the_horizon,matrix,true
        method_though_other_goes_on,ensemble,true
        method_though_other_goes_on,matrix,false
