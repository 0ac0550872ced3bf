models:
  - name: ordinary_life_tables
    description: >
      Life tables from whichever form of mortality the study has. `life_tables` describes the
      columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: status, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: source, data_type: varchar}
      - {name: mx, data_type: double}
      - {name: qx, data_type: double}
      - {name: lx, data_type: double}
      - {name: person_years, data_type: double}
      - {name: life_expectancy, data_type: double}
      - {name: is_borrowed, data_type: boolean}

  - name: stationary_shares
    description: >
      The rows of status_shares, with what wide and open age groups have at other ages than the
      population's.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: source, data_type: varchar}
      - {name: status_set, data_type: varchar}
      - {name: preference, data_type: integer, description: "1 for the default source and status set of the group."}
      - {name: status, data_type: varchar}
      - {name: share, data_type: double}
      - {name: population, data_type: double}
      - {name: is_borrowed, data_type: boolean}
      - {name: net_share, data_type: double, description: "The share at the ages of the life table's population."}
      - {name: gross_share, data_type: double, description: "The share at the ages of a population without deaths."}
