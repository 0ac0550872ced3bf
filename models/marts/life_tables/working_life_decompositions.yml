models:
  - name: working_life_decompositions
    description: >
      The whole population's years active at the first age, in one group minus those in another,
      split by age group and cause. Summed over ages, `years` is the difference. For each variant of
      `multistate` from observed or given rates that both groups have.
    config: {meta: {idle_without: [multistate_analyses__decompositions]}}
    data_tests:
      - unique_key:
          name: working_life_decompositions_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, dimension, versus, age_start, source,
               mortality, link_months, status_set]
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
      - name: dimension
        data_type: varchar
        description: >
          The key in which the groups differ: `sex`, `region`, `subgroup` or `year`.
      - name: versus
        data_type: varchar
        description: The other group's value of that key.
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: mortality, data_type: varchar, description: '{{ doc("mortality") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - name: is_default
        data_type: boolean
        description: True if the variant is the default of both groups.
        constraints: [{type: not_null}]
      - name: years
        data_type: double
        description: >
          Years of the difference that arise in this age group: the sum of the five parts.
        constraints: [{type: not_null}]
      - name: due_to_mortality
        data_type: double
        description: Years due to the death rates.
      - name: due_to_entry
        data_type: double
        description: Years due to the rates from inactive statuses to active ones.
      - name: due_to_exit
        data_type: double
        description: Years due to the rates from active statuses to inactive ones.
      - name: due_to_other_moves
        data_type: double
        description: Years due to the rates among active statuses, or among inactive ones.
      - name: due_to_first_shares
        data_type: double
        description: Years due to the shares by status at the first age. Zero in later age groups.
