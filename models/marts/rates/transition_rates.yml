models:
  - name: transition_rates
    description: >
      Rates of moving from one status to another. Rates from different intervals are different
      quantities: filter on `is_default` or on one `link_months`.
    data_tests:
      - unique_key:
          name: transition_rates_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, age_start, source, link_months, status_set,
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
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - name: is_default
        data_type: boolean
        description: '{{ doc("is_default") }}'
        constraints: [{type: not_null}]
      - {name: from_status, data_type: varchar, description: '{{ doc("from_status") }}'}
      - {name: to_status, data_type: varchar, description: '{{ doc("to_status") }}'}
      - name: estimator
        data_type: varchar
        description: "`occurrence_exposure` or `generator`. Null for given rates."
      - name: attrition
        data_type: varchar
        description: "How the pairs were adjusted: `none`, `reweight` or `rake`. Null for given rates."
      - name: events
        data_type: double
        description: >
          Weighted pairs that made the move, over the years pooled, after `attrition`. Null with
          `publish_sample_counts: false`.
        config: {meta: {is_sample_count: true}}
      - name: person_years
        data_type: double
        description: >
          Weighted years lived in from_status between the interviews. Null with
          `publish_sample_counts: false`.
        config: {meta: {is_sample_count: true}}
      - name: sample_years
        data_type: double
        description: >
          The same years unweighted: the size of the sample behind the rate. Null with
          `publish_sample_counts: false`.
        config: {meta: {is_sample_count: true}}
      - name: rate
        data_type: double
        description: >
          Moves per person-year; it can pass 1. With `occurrence_exposure` it is events /
          person_years unless `remedy` says otherwise.
        constraints: [{type: not_null}]
      - name: rate_lower
        data_type: double
        description: Lower end of the 95 % interval, per person-year. Only microdata have one.
      - name: rate_upper
        data_type: double
        description: Upper end of the 95 % interval, per person-year.
      - name: standard_error
        data_type: double
        description: The standard deviation of the bootstrap's replicates, per person-year.
      - name: remedy
        data_type: varchar
        description: >
          Null, or how the rate was mended: `smoothed`, `parent`, `neighbouring_ages`,
          `never_observed`, `negative_rate` or `no_logarithm` (docs/rates.md).
      - name: occurrence_exposure_rate
        data_type: double
        description: >
          Moves per person-year as events / person_years, never mended: the movement perspective.
      - name: generator_rate
        data_type: double
        description: >
          Moves per person-year from the matrix logarithm of the observed proportions: the
          transition perspective. Null where there is none.
      - name: quarterly_probability
        data_type: double
        description: The probability of the move over three months at generator_rate, from 0 to 1.
      - name: single_move_rate
        data_type: double
        description: >
          The rate per person-year that gives quarterly_probability if nobody moves twice in a
          quarter.
      - {name: is_borrowed, data_type: boolean, description: '{{ doc("is_borrowed") }}'}
      - name: is_too_thin
        data_type: boolean
        description: >
          The sample behind these rates is too small, or lacks too many ages, so no table or
          projection uses them (docs/rates.md).
