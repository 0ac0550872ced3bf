models:
  - name: transition_probabilities
    description: >
      What becomes of a person who starts an age group in each status.
    data_tests:
      - unique_key:
          name: transition_probabilities_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, age_start, method, source, mortality,
               link_months, status_set, from_status, to_status]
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
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: mortality, data_type: varchar, description: '{{ doc("mortality") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - name: from_status
        data_type: varchar
        description: The status at exact age_start.
      - name: to_status
        data_type: varchar
        description: The status at the start of the next age group, or `dead`.
      - name: probability
        data_type: double
        description: >
          From 0 to 1. It can be above 0 where the direct rate is 0, because a person can pass
          through another status within the age group.
        constraints: [{type: not_null}]
      - name: probability_if_alive
        data_type: double
        description: >
          The same for those who reach the next age group, from 0 to 1: the probability without
          mortality.
      - name: years
        data_type: double
        description: Years lived in to_status within the age group. Null for `dead`.
      - name: person_years
        data_type: double
        description: "`years` for all the table's survivors in from_status."
      - name: moves
        data_type: double
        description: >
          Number of moves from from_status to to_status within the age group, by anyone in the
          table.
      - name: rate
        data_type: double
        description: moves per person-year lived in from_status.
      - name: wolfbein_probability
        data_type: double
        description: >
          In traditional tables, the probability of making this move, or of dying before any, from 0
          to 1 (Partida 2019, 2.95 and 2.96).
      - name: wolfbein_linear_probability
        data_type: double
        description: >
          The same with survivors that fall on a straight line, as Wolfbein had it, from 0 to 1
          (2.92 to 2.94).
