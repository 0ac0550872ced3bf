models:
  - name: projection_flow_totals
    description: >
      The flows of each step over all ages, for each sex and for both.
    config: {meta: {idle_without: [projection_flows]}}
    data_tests:
      - unique_key:
          name: projection_flow_totals_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, method, scenario]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - {name: region_level, data_type: integer, description: '{{ doc("region_level") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - name: year
        data_type: integer
        description: The year in which the step starts.
      - name: step_years
        data_type: integer
        description: The length of the step, in years.
      - name: sex
        data_type: varchar
        description: female, male or both.
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - name: active_at_start
        data_type: double
        description: Persons in the labour force at the start.
      - name: entries
        data_type: double
        description: Entries into the labour force in the step, in persons.
      - name: exits
        data_type: double
        description: Retirements and other exits of the living in the step, in persons.
      - name: deaths
        data_type: double
        description: >
          Deaths of the active in the step, in persons. Null for an overlay without a life table.
      - name: net_migrants
        data_type: double
        description: >
          Active immigrants less emigrants, in persons. For an overlay, the change in the cohort
          that deaths do not explain.
      - name: net_loss
        data_type: double
        description: deaths - net_migrants, in persons; known even where its parts are not.
      - name: adjustment
        data_type: double
        description: Active persons added by fitting regions to the area above them.
      - name: net_change
        data_type: double
        description: active_at_end - active_at_start, in persons.
      - name: active_at_end
        data_type: double
        description: Persons in the labour force at the end.
      - name: replacement_ratio
        data_type: double
        description: >
          The ratio entries / (exits + deaths), or over exits + net_loss where deaths are unknown.
      - name: active_years
        data_type: double
        description: Person-years lived active.
      - name: entry_rate
        data_type: double
        description: >
          Entries per person-year lived active: the refined rate of Partida (2019, 5.2).
      - name: separation_rate
        data_type: double
        description: Exits and deaths per person-year lived active.
      - name: births
        data_type: double
        description: Births in the step, in persons.
      - name: population_deaths
        data_type: double
        description: Deaths in both statuses in the step, in persons.
      - name: population_net_migrants
        data_type: double
        description: Net migrants of both statuses, arrivals and departures included, in persons.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
