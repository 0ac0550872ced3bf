models:
  - name: working_life_variants
    description: One row for each working life table, and whether it is the default.
  - name: contrasts
    description: >
      The pairs of groups whose working lives are compared. They differ in one `dimension`, in which
      the other has the value `versus`.

unit_tests:
  - name: each_step_of_the_choice_of_the_default_table
    description: Each `region` is named for what decides between its two tables.
    model: working_life_variants
    given:
      - input: ref('multistate_tables')
        format: csv
        rows: |
          study_id,region,method,mortality,source,status_set,link_months
          s,observed_before_indirect,multistate,equal,bounds,activity,
          s,method,multistate,by_status,transition_rates,employment,3
          s,mortality,multistate,by_status,microdata,activity,12
          s,mortality,multistate,equal,transition_rates,employment,3
          s,source,multistate,equal,transition_rates,activity,12
          s,source,multistate,equal,microdata,employment,3
          s,status_set,multistate,equal,microdata,employment,12
          s,status_set,multistate,equal,microdata,activity,3
          s,interval_listed_first,multistate,equal,microdata,activity,3
          s,interval_listed_first,multistate,equal,microdata,activity,12
          s,shorter_interval_unlisted,multistate,equal,transition_rates,activity,24
          s,shorter_interval_unlisted,multistate,equal,transition_rates,activity,6
      - input: ref('sullivan_tables')
        format: csv
        rows: |
          study_id,region,method,mortality,source,status_set,link_months
          s,observed_before_indirect,sullivan,equal,participation,activity,
          s,method,sullivan,equal,microdata,activity,
      - input: ref('traditional_tables')
        rows: []
      - input: ref('raw_studies')
        format: sql
        rows: |
          select 's' as study_id, [12, 3] as link_months, ['activity', 'employment'] as status_set_order
      - input: ref('stg_methods')
        rows: [{method: multistate, preference: 1}, {method: sullivan, preference: 2}]
      - input: ref('stg_sources')
        format: csv
        rows: |
          source,preference,is_indirect
          microdata,1,false
          transition_rates,2,false
          participation,3,false
          bounds,4,true
      - input: ref('stg_regions')
        rows: []
    expect:
      format: csv
      rows: |
        region,method,source,link_months,is_default
        observed_before_indirect,multistate,bounds,,false
        observed_before_indirect,sullivan,participation,,true
        method,multistate,transition_rates,3,true
        method,sullivan,microdata,,false
        mortality,multistate,microdata,12,false
        mortality,multistate,transition_rates,3,true
        source,multistate,transition_rates,12,false
        source,multistate,microdata,3,true
        status_set,multistate,microdata,12,false
        status_set,multistate,microdata,3,true
        interval_listed_first,multistate,microdata,3,false
        interval_listed_first,multistate,microdata,12,true
        shorter_interval_unlisted,multistate,transition_rates,24,false
        shorter_interval_unlisted,multistate,transition_rates,6,true
