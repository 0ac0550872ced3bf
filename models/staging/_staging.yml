models:
  - name: stg_persons
    description: >
      One row for each row of a person file, decoded by the study's layout. `outcome` is `kept`, or
      the first reason to leave the row out. `period` counts months from the start of year 0.
  - name: stg_ages
    description: Each single age, with its age group or the reason why it has none.
  - name: stg_regions
    description: One row for each region of a study, `national` included.
    data_tests:
      - unique_key: {arguments: {columns: [study_id, region]}}
  - name: stg_region_areas
    description: Each region with itself and with every area above it.
  - name: stg_subgroups
    description: The subgroups that each subgroup code belongs to, `all` included.
  - name: stg_statuses
    description: The statuses of each status set that a study uses, in order.
  - name: stg_age_groups
    description: The age groups of a study's microdata.
  - name: stg_life_table
    description: The study's life table as given, for each sex.
  - name: stg_deaths
    description: The study's deaths, by status where given, and in total as status `all`.
  - name: stg_population
    description: The study's population, by status where given, and in total as status `all`.
  - name: stg_participation
    description: The study's participation table, for each sex.
  - name: stg_mortality_ratios
    description: The death rate of the active over that of the inactive, for each sex.
  - name: stg_earnings
    description: The study's earnings by age, for each sex.
  - name: stg_census_sample
    description: The study's census sample, for each sex.
  - name: stg_relational_coefficients
    description: The study's own coefficients, or else those for Mexico.
  - name: stg_reference
    description: The printed figures that a study compares its results with.
  - name: stg_reference_columns
    description: Which result each column of the printed tables is.
  - name: stg_transition_counts
    description: The study's counts of moves as given.
  - name: stg_transition_rates
    description: The study's rates of moving, for each sex.
  - name: stg_transition_probabilities
    description: The study's probabilities of moving, staying and dying, for each sex.
  - name: stg_fertility
    description: The study's fertility rates.
  - name: stg_migration
    description: The study's net migration, and its routes between places.
  - name: stg_activity_probabilities
    description: The study's probabilities of exit and entry over a step, for each sex.
  - name: stg_scenario_population
    description: The population with the rows of every scenario, which stg_population leaves out.
  - name: stg_targets
    description: The participation that the study's projections move towards, for each sex.
  - name: stg_methods
    description: >
      The registry of methods: each one's kind, its rank for `is_default`, its properties, and the
      message that says what it needs.
