models:
  - name: input_notes
    description: >
      Every assumption made and every warning. Read the warnings before quoting a figure.
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - name: level
        data_type: varchar
        description: "`warning` or `note`."
        data_tests:
          - accepted_values: {arguments: {values: [note, warning]}}
      - name: topic
        data_type: varchar
        description: What it is about.
      - name: file
        data_type: varchar
        description: The file, if it is about one.
      - name: note
        data_type: varchar
        description: The text, in English.
        constraints: [{type: not_null}]
      - name: code
        data_type: varchar
        description: >
          Names the message, as in `working_life.cut_short`. Filter on this, since the wording may
          change.
        constraints: [{type: not_null}]
      - name: affects_answer
        data_type: boolean
        description: >
          Whether it bears on a default working life table or on the default projection. If not, it
          concerns another method, scenario or table.
        constraints: [{type: not_null}]
      - name: methods
        data_type: varchar
        description: The methods that it concerns, separated by commas. Null if it is about no one method.
      - name: message
        data_type: varchar
        description: The whole text in the study's language.
        constraints: [{type: not_null}]
      - name: summary
        data_type: varchar
        description: >
          A warning in two sentences of the study's language: what is wrong, and what to do. Null
          for a note.

unit_tests:
  - name: a_warning_affects_the_answer_if_a_default_result_may_rest_on_its_subject
    description: >
      The study `tables` has only working life tables. `shares` has only a projection from
      participation, and `rates` only one from transition rates.
    model: input_notes
    given:
      - input: ref('stg_methods')
        rows:
          - {method: matrix, uses_transition_rates: false}
          - {method: multistate_overlay, uses_transition_rates: true}
      - input: ref('status_stocks')
        rows: [{study_id: shares, source: participation}]
      - input: ref('working_life_variants')
        format: csv
        rows: |
          study_id,method,mortality,source,status_set,link_months,is_default
          tables,multistate,equal,microdata,activity,3,true
          tables,sullivan,by_status,bounds,formality,12,false
      - input: ref('projection_variants')
        format: csv
        rows: |
          study_id,method,scenario,is_default
          shares,matrix,base,true
          shares,matrix,high,false
          shares,ensemble,base,false
          rates,multistate_overlay,base,true
      - input: ref('all_notes')
        format: csv
        rows: |
          study_id,level,code,result,method,scenario,source,status_set,link_months,mortality
          tables,warning,of_everything,,,,,,,
          tables,warning,of_the_default_method,working_life,multistate,,,,,
          tables,warning,of_another_method,working_life,sullivan,,,,,
          tables,warning,of_the_default_rates,,,,microdata,activity,3,equal
          tables,warning,of_another_source,,,,bounds,,,
          tables,warning,of_another_status_set,,,,,formality,,
          tables,warning,of_another_interval,,,,microdata,,12,
          tables,warning,of_another_mortality,,,,,,,by_status
          tables,warning,of_a_result_beside_the_answer,other,,,,,,
          tables,warning,of_why_nothing_is_projected,projection,,,,,,
          tables,warning,of_another_studys_projection,projection,matrix,base,,,,
          shares,warning,of_the_default_run,projection,matrix,base,,,,
          shares,warning,of_what_the_default_run_read,projection,matrix,base,bounds,employment,,
          shares,warning,of_another_scenario,projection,matrix,high,,,,
          shares,warning,of_another_projection,projection,ensemble,base,,,,
          shares,warning,of_the_source_of_its_shares,,,,participation,,,
          shares,warning,of_the_status_set_of_its_shares,,,,,activity,,
          shares,warning,of_tables_from_those_shares,working_life,,,participation,,,
          shares,warning,of_a_status_set_not_projected,,,,,formality,,
          shares,warning,of_indirect_rates_not_read,,,,bounds,,,
          shares,warning,of_moves_not_read,,,,,,3,
          rates,warning,of_moves_that_it_may_read,,,,microdata,,12,
          rates,warning,of_indirect_rates_that_it_may_read,,,,bounds,,,
          rates,warning,of_a_status_set_that_it_may_read,,,,,employment,,
      - input: ref('worded_notes')
        format: csv
        rows: |
          study_id,level,code
          tables,warning,of_everything
          tables,warning,of_the_default_method
          tables,warning,of_another_method
          tables,warning,of_the_default_rates
          tables,warning,of_another_source
          tables,warning,of_another_status_set
          tables,warning,of_another_interval
          tables,warning,of_another_mortality
          tables,warning,of_a_result_beside_the_answer
          tables,warning,of_why_nothing_is_projected
          tables,warning,of_another_studys_projection
          shares,warning,of_the_default_run
          shares,warning,of_what_the_default_run_read
          shares,warning,of_another_scenario
          shares,warning,of_another_projection
          shares,warning,of_the_source_of_its_shares
          shares,warning,of_the_status_set_of_its_shares
          shares,warning,of_tables_from_those_shares
          shares,warning,of_a_status_set_not_projected
          shares,warning,of_indirect_rates_not_read
          shares,warning,of_moves_not_read
          rates,warning,of_moves_that_it_may_read
          rates,warning,of_indirect_rates_that_it_may_read
          rates,warning,of_a_status_set_that_it_may_read
    expect:
      format: csv
      rows: |
        code,affects_answer
        of_everything,true
        of_the_default_method,true
        of_another_method,false
        of_the_default_rates,true
        of_another_source,false
        of_another_status_set,false
        of_another_interval,false
        of_another_mortality,false
        of_a_result_beside_the_answer,false
        of_why_nothing_is_projected,true
        of_another_studys_projection,false
        of_the_default_run,true
        of_what_the_default_run_read,true
        of_another_scenario,false
        of_another_projection,false
        of_the_source_of_its_shares,true
        of_the_status_set_of_its_shares,true
        of_tables_from_those_shares,false
        of_a_status_set_not_projected,false
        of_indirect_rates_not_read,false
        of_moves_not_read,false
        of_moves_that_it_may_read,true
        of_indirect_rates_that_it_may_read,true
        of_a_status_set_that_it_may_read,true
