models:
  - name: working_life_summaries
    description: >
      What a whole working life table says about entering and leaving the labour force. Events are
      dated at the middle of their age group, or at the mean age at death in an open one.
    data_tests:
      - unique_key:
          name: working_life_summaries_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, method, source, mortality, link_months,
               status_set]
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
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: mortality, data_type: varchar, description: '{{ doc("mortality") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - name: first_age
        data_type: integer
        description: The exact age at which the table starts, in years.
      - name: entries
        data_type: double
        description: Entries into the labour force, per person alive at first_age.
      - name: exits
        data_type: double
        description: Exits other than deaths, per person alive at first_age.
      - name: deaths_of_active
        data_type: double
        description: The share of those alive at first_age who die active, from 0 to 1.
      - name: entry_rate
        data_type: double
        description: Entries per year lived inactive, from first_age on.
      - name: exit_rate
        data_type: double
        description: Exits per year lived active.
      - name: death_rate_of_active
        data_type: double
        description: Deaths per year lived active.
      - name: mean_age_at_entry
        data_type: double
        description: In years, over all entries.
      - name: mean_age_at_exit
        data_type: double
        description: In years, over all exits.
      - name: mean_age_at_death_of_active
        data_type: double
        description: In years, of those who die active.
