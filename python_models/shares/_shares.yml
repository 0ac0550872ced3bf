models:
  - name: census_participation
    description: The participation table, with its open group split and its active verified.
    config: {meta: {idle_without: [stg_participation]}}
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: population, data_type: double}
      - {name: active, data_type: double}
      - {name: rate, data_type: double}

  - name: status_shares
    description: The share of each status by age, with empty cells filled.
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
