models:
  - name: stg_persons
    description: >
      One row for each row of a person file, decoded by the study's layout. `outcome` is `kept`, or
      the first reason to leave the row out. `period` counts months from the start of year 0.
      While `by_period` counts a batch of periods, it reads only the files of that batch.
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
  - name: stg_scenario_population
    description: The population with the rows of every scenario, which stg_population leaves out.
  - name: stg_sources
    description: >
      Where shares and rates can come from: the seed's sources, and each method of indirect rates.
      The lowest `preference` is the default.
  - name: stg_methods
    description: >
      The registry of methods: each one's kind, its rank for `is_default`, its properties, and the
      message that says what it needs.
  - name: stg_comparisons
    description: The pairs of regions, subgroups or years that the setting `compare` asks for.
  - name: stg_labels
    description: What the catalogue of messages calls each code, in each study's language.
  - name: stg_files
    description: Every file that was read, of settings, tables or persons.
