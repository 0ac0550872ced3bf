models:
  - name: markov_diagnostics
    description: >
      What the Markov assumption implies, beside what was observed. Filter on one `diagnostic`.
    config: {meta: {idle_without: [multistate_analyses__diagnostics]}}
    data_tests:
      - unique_key:
          name: markov_diagnostics_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, age_start, diagnostic, source, mortality,
               link_months, status_set, longer_months, from_status, status]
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
      - name: diagnostic
        data_type: varchar
        description: >
          `moves`: the shortest interval's proportions, compounded, against a longer interval's.
          `participation`: a `multistate` table's share active against that observed.
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - name: mortality
        data_type: varchar
        description: >
          `equal` or `by_status`. Null for `moves`.
      - name: link_months
        data_type: integer
        description: Months between the interviews behind `implied`. Null if none was given.
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - name: is_default
        data_type: boolean
        description: True for the default table; for `moves`, for its source and status set.
        constraints: [{type: not_null}]
      - name: longer_months
        data_type: integer
        description: Months between the interviews behind `observed`. Null for `participation`.
      - name: from_status
        data_type: varchar
        description: The status at the first interview. Null for `participation`.
      - name: status
        data_type: varchar
        description: The status at the later interview; for `participation`, `active`.
      - name: implied
        data_type: double
        description: >
          The share in `status`, from 0 to 1, if the next move depends only on age and status. Null
          if it rests on a status in which nobody was linked.
      - name: observed
        data_type: double
        description: The share observed, from 0 to 1.
        constraints: [{type: not_null}]
      - name: difference
        data_type: double
        description: >
          `implied` minus `observed`, as a share.
      - name: persons
        data_type: double
        description: >
          Linked pairs behind `observed`, unweighted, or the given count. Null for `participation`.
          Null with `publish_sample_counts: false`.
        config: {meta: {is_sample_count: true}}
