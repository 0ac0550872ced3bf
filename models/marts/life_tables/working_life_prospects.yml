models:
  - name: working_life_prospects
    description: >
      The working life ahead of a person of an exact age, beyond its mean: spread, spells, end and
      value. For the `multistate` tables of observed or given rates. Filter on `is_default` or on
      one variant, and on one `initial_status`.
    config: {meta: {idle_without: [multistate_analyses]}}
    data_tests:
      - unique_key:
          name: working_life_prospects_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, age, source, mortality, link_months,
               status_set, initial_status]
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
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: age
        data_type: integer
        description: Exact age, in years.
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: mortality, data_type: varchar, description: '{{ doc("mortality") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - name: is_default
        data_type: boolean
        description: '{{ doc("is_default") }}'
        constraints: [{type: not_null}]
      - name: initial_status
        data_type: varchar
        description: The status at that age, or `all` for the whole population.
      - name: years_active
        data_type: double
        description: Mean years ahead in all active statuses, unemployment included.
        constraints: [{type: not_null}]
      - name: years_sd
        data_type: double
        description: >
          Standard deviation of those years between persons, in years. It is not a sampling error.
        constraints: [{type: not_null}]
      - name: years_p10
        data_type: double
        description: >
          The 10th percentile of the years active ahead, in years: to about an eighth, unless a
          warning says otherwise.
      - name: years_p25
        data_type: double
        description: >
          The lower quartile of the years active ahead, in years: to about an eighth, unless a
          warning says otherwise.
      - name: years_p50
        data_type: double
        description: >
          The median of the years active ahead, in years: to about an eighth, unless a warning says
          otherwise.
      - name: years_p75
        data_type: double
        description: >
          The upper quartile of the years active ahead, in years: to about an eighth, unless a
          warning says otherwise.
      - name: years_p90
        data_type: double
        description: >
          The 90th percentile of the years active ahead, in years: to about an eighth, unless a
          warning says otherwise.
      - name: probability_never_active
        data_type: double
        description: Of no activity at all from this age on, from 0 to 1.
      - name: spells
        data_type: double
        description: >
          Expected number of spells of activity, the present one included. It depends strongly on
          the estimator and on `link_months`.
      - name: years_per_spell
        data_type: double
        description: >
          `years_active` over `spells`, in years. Null if nobody will be active.
      - name: age_at_final_exit
        data_type: double
        description: >
          Mean exact age, in years, at leaving the labour force for the last time, by retiring or
          dying, of those who will be active at all. Null if nobody will. Short late spells count,
          so it depends strongly on `link_months`.
      - name: pension_age
        data_type: integer
        description: The study's pension age, in exact years.
      - name: years_before_pension_age
        data_type: double
        description: The part of `years_active` lived before that age, in years.
      - name: years_after_pension_age
        data_type: double
        description: The part of `years_active` lived from that age on, in years.
      - name: present_value
        data_type: double
        description: >
          Expected earnings ahead, discounted to this age, in `present_value_unit`. Null where a
          warning in `input_notes` says why.
      - name: present_value_unit
        data_type: varchar
        description: >
          `money` for that of the table `earnings`, or else `annual_earnings`: multiply by a full
          year's earnings at this age.
      - name: earning_statuses
        data_type: varchar
        description: The statuses in which a person earns, separated by commas.
      - name: discount_rate
        data_type: double
        description: >
          Per year, compounded yearly: 0.03 is 3 %.
      - name: growth_rate
        data_type: double
        description: Of earnings from this age on, per year, compounded yearly.
