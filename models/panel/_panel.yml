models:
  - name: age_counts
    description: The rows of the person files by single age; to rake replicates, by `design_key` too.
  - name: person_counts
    description: The rows of the person files, counted by everything that a result needs.
  - name: stated_counts
    description: The persons kept; in a census, with those of unstated sex, age or status shared out.
  - name: link_intervals
    description: For each period and interval, the later period and what stands in the way of links.
  - name: repeated_keys
    description: The keys that several rows of one period have.
  - name: links
    description: >
      One row for each row of a person file and each interval: `linked`, with the later status, or
      the first reason why not.
  - name: pair_counts
    description: The links counted, for each period and interval.
  - name: unit_pairs
    description: The weight of the linked pairs in each cell of the bootstrap, by `design_key`.
  - name: attrition_factors
    description: The whole sample's weight over that of its linked part, by region, sex, age and status.
  - name: cohort_stocks
    description: >
      The people of each cohort by status, in the periods that link (`first_stock`) and one interval
      later (`later_stock`), by their age at the first.
  - name: survey_margins
    description: Those stocks for each region, subgroup and status set.
  - name: sampling_units
    description: The number of the primary unit and of the stratum that each `design_key` is in.
  - name: unit_totals
    description: The weight of each primary unit in each cell that the bootstrap needs.
  - name: link_counts
    description: The links counted, for each region and subgroup and for the whole.
  - name: survey_moves
    description: Linked pairs by their status at each interview, in every status set asked for.
  - name: survey_population
    description: The population kept, by quarter and, with a null quarter, as the year's mean.
  - name: survey_years
    description: >-
      How many quarters each year has; 0 for a census or a yearly survey. A partial year carries a season.

unit_tests:
  - name: a_yearly_register_has_no_season
    model: survey_years
    given:
      - input: ref('raw_surveys')
        format: csv
        rows: |
          study_id,name,is_register
          yearly,register,true
          quarterly,register,true
          survey,register,false
          census,column mapping,false
      - input: ref('person_counts')
        format: csv
        rows: |
          study_id,year,quarter,period,outcome
          yearly,0,1,0,kept
          yearly,1,1,12,kept
          quarterly,0,1,0,kept
          quarterly,0,2,3,kept
          quarterly,0,3,6,kept
          quarterly,0,4,9,kept
          quarterly,1,1,12,kept
          survey,0,1,0,kept
          census,0,,0,kept
    expect:
      format: csv
      rows: |
        study_id,year,is_partial
        yearly,0,false
        yearly,1,false
        quarterly,0,false
        quarterly,1,true
        survey,0,true
        census,0,false

  - name: no_link_crosses_a_gap_or_a_break
    model: link_intervals
    given:
      - input: ref('raw_studies')
        format: sql
        rows: select 's' as study_id, [3] as link_months
      - input: ref('raw_surveys')
        format: sql
        rows: |
          select 's' as study_id, [6] as identifier_breaks, 5 as last_visit, 3 as months_between_visits
      - input: ref('person_counts')
        format: csv
        rows: |
          study_id,period,is_in_universe
          s,0,true
          s,3,true
          s,6,true
          s,9,true
          s,15,true
          s,18,false
    expect:
      format: csv
      rows: |
        period,last_linkable_visit,most_years_older,obstacle
        0,4,2,
        3,4,2,identifier_break
        6,4,2,
        9,4,2,no_later_period
        15,4,2,no_later_period
        18,4,2,no_later_period

  - name: each_clause_of_the_link_rule
    description: Each `file` is named for its case. The rows of period 3 are the second interviews.
    model: links
    given:
      - input: ref('link_intervals')
        rows:
          - study_id: s
            period: 0
            link_months: 3
            later_period: 3
            last_linkable_visit: 4
            most_years_older: 2
      - input: ref('repeated_keys')
        rows:
          - {study_id: s, period: 0, link_key: 6}
          - {study_id: s, period: 3, link_key: 7}
      - input: ref('stg_persons')
        format: csv
        rows: |
          study_id,period,file,link_key,visit,universe,outcome,sex,age,labour_status
          s,0,a_year_younger,1,1,keep,kept,male,30,employed
          s,3,a_year_younger,1,2,keep,kept,male,29,inactive
          s,0,two_years_younger,2,1,keep,kept,male,30,employed
          s,3,two_years_younger,2,2,keep,kept,male,28,employed
          s,0,two_years_older,3,4,keep,kept,male,89,employed
          s,3,two_years_older,3,5,keep,above_last_age,male,91,employed
          s,0,three_years_older,4,1,keep,kept,male,30,employed
          s,3,three_years_older,4,2,keep,kept,male,33,employed
          s,0,other_sex,5,1,keep,kept,male,30,employed
          s,3,other_sex,5,2,keep,kept,female,30,employed
          s,0,twice_at_first,6,1,keep,kept,male,30,employed
          s,0,twice_at_first,6,1,not_resident,not_resident,,,
          s,3,twice_at_first,6,2,keep,kept,male,30,employed
          s,0,twice_later,7,1,keep,kept,male,30,employed
          s,3,twice_later,7,2,keep,kept,male,30,employed
          s,3,twice_later,7,2,keep,kept,female,8,inactive
          s,0,moved_out,8,1,keep,kept,male,30,employed
          s,3,moved_out,8,2,not_resident,not_resident,,,
          s,0,no_later_status,9,1,keep,kept,male,30,employed
          s,3,no_later_status,9,2,keep,status_unknown,male,30,
          s,0,no_later_age,10,1,keep,kept,male,30,employed
          s,3,no_later_age,10,2,keep,age_unknown,male,,employed
          s,0,last_visit,11,5,keep,kept,male,30,employed
          s,0,other_study,12,1,keep,kept,male,30,employed
          t,3,other_study,12,2,keep,kept,male,30,employed
          s,0,,,1,keep,kept,male,30,employed
          s,3,,,2,keep,kept,male,30,employed
    expect:
      format: csv
      rows: |
        file,outcome,later_status
        a_year_younger,linked,inactive
        two_years_younger,age_differs,
        two_years_older,linked,employed
        three_years_older,age_differs,
        other_sex,sex_differs,
        twice_at_first,duplicate_key,
        twice_at_first,not_resident,
        twice_later,duplicate_key,
        moved_out,later_not_resident,
        no_later_status,later_status_unknown,
        no_later_age,later_age_unknown,
        last_visit,rotated_out,
        other_study,not_found,
        ,key_missing,

  - name: a_census_shares_out_what_is_unstated_and_a_survey_does_not
    description: Each `region` is named for its case, and nothing passes from one to another.
    model: stated_counts
    given:
      - input: ref('raw_surveys')
        format: sql
        rows: select 'census' as study_id, true as is_prorated union all select 'survey', false
      - input: ref('person_counts')
        format: csv
        rows: |
          study_id,region,sex,age_start,labour_status,outcome,is_in_universe,weighted
          census,status,male,20,employed,kept,true,30
          census,status,male,20,inactive,kept,true,10
          census,status,male,40,employed,kept,true,50
          census,status,male,20,,status_unknown,true,8
          census,age,male,20,employed,kept,true,30
          census,age,male,40,employed,kept,true,10
          census,age,female,20,employed,kept,true,50
          census,age,male,,employed,age_unknown,true,4
          census,everything,male,20,employed,kept,true,10
          census,everything,female,40,inactive,kept,true,30
          census,everything,,,,age_unknown,true,12
          census,nobody_alike,male,20,employed,kept,true,0
          census,nobody_alike,male,20,,status_unknown,true,5
          census,outside_the_universe,male,20,employed,kept,true,10
          census,outside_the_universe,male,20,employed,not_resident,false,7
          survey,status,male,20,employed,kept,true,30
          survey,status,male,20,,status_unknown,true,8
    expect:
      format: csv
      rows: |
        study_id,region,sex,age_start,labour_status,weighted
        census,status,male,20,employed,36
        census,status,male,20,inactive,12
        census,status,male,40,employed,50
        census,age,male,20,employed,33
        census,age,male,40,employed,11
        census,age,female,20,employed,50
        census,everything,male,20,employed,13
        census,everything,female,40,inactive,39
        census,nobody_alike,male,20,employed,0
        census,nobody_alike,male,20,,5
        census,outside_the_universe,male,20,employed,10
        survey,status,male,20,employed,30
