models:
  - name: multistate_tables
    description: >
      Working life tables from rates of moving. `working_life_tables` describes the columns.
    columns: &tables
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar, config: &optional {meta: {optional: true}}}
      - {name: link_months, data_type: integer, config: *optional}
      - {name: status_set, data_type: varchar}
      - {name: life_table_region, data_type: varchar, config: *optional}
      - {name: life_table_subgroup, data_type: varchar, config: *optional}
      - {name: life_table_year, data_type: integer, config: *optional}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: status, data_type: varchar}
      - {name: survivors, data_type: double, config: *optional}
      - {name: person_years, data_type: double}
      - {name: share, data_type: double}
      - {name: person_years_ahead, data_type: double}
      - {name: entries, data_type: double, config: *optional}
      - {name: exits, data_type: double, config: *optional}
      - {name: deaths, data_type: double, config: *optional}
      - {name: entry_rate, data_type: double, config: *optional}
      - {name: exit_rate, data_type: double, config: *optional}
      - {name: death_rate, data_type: double, config: *optional}
      - {name: lx, data_type: double}
      - {name: life_expectancy, data_type: double}
      - {name: modal_constant, data_type: double, config: *optional}
      - {name: woytinsky_years, data_type: double, config: *optional}
      - {name: is_borrowed, data_type: boolean}

  - name: multistate_tables__expectancies
    description: >
      The years ahead in the tables from rates. `working_life_expectancies` describes the columns.
    columns: &expectancies
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar, config: *optional}
      - {name: link_months, data_type: integer, config: *optional}
      - {name: status_set, data_type: varchar}
      - {name: life_table_region, data_type: varchar, config: *optional}
      - {name: life_table_subgroup, data_type: varchar, config: *optional}
      - {name: life_table_year, data_type: integer, config: *optional}
      - {name: age, data_type: integer}
      - {name: initial_status, data_type: varchar}
      - {name: status, data_type: varchar}
      - {name: years, data_type: double}
      - {name: share_of_life, data_type: double}
      - {name: entries, data_type: double, config: *optional}
      - {name: exits, data_type: double, config: *optional}
      - {name: borrowed_years, data_type: double}
      - {name: is_borrowed, data_type: boolean}

  - name: multistate_tables__probabilities
    description: >
      The moves within each age group of the tables from rates. `transition_probabilities` describes
      the columns.
    columns: &probabilities
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar}
      - {name: link_months, data_type: integer, config: *optional}
      - {name: status_set, data_type: varchar}
      - {name: life_table_region, data_type: varchar}
      - {name: life_table_subgroup, data_type: varchar}
      - {name: life_table_year, data_type: integer}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: from_status, data_type: varchar}
      - {name: to_status, data_type: varchar}
      - {name: probability, data_type: double}
      - {name: probability_if_alive, data_type: double}
      - {name: years, data_type: double}
      - {name: person_years, data_type: double}
      - {name: moves, data_type: double}
      - {name: rate, data_type: double}
      - {name: wolfbein_probability, data_type: double, config: *optional}
      - {name: wolfbein_linear_probability, data_type: double, config: *optional}

  - name: sullivan_tables
    description: >
      Working life tables from the shares at each age. `working_life_tables` describes the columns.
    columns: *tables

  - name: sullivan_tables__expectancies
    description: >
      The years ahead in the tables from shares. `working_life_expectancies` describes the columns.
    columns: *expectancies

  - name: sullivan_tables__probabilities
    description: >
      The moves of a method that rests on shares and follows people. Those that follow nobody give
      no rows.
    columns: *probabilities

  - name: traditional_tables
    description: >
      Working life tables of one-way moves. `working_life_tables` describes the columns.
    columns: *tables

  - name: traditional_tables__expectancies
    description: >
      The years ahead in the tables of one-way moves. `working_life_expectancies` describes the
      columns.
    columns: *expectancies

  - name: traditional_tables__probabilities
    description: >
      The moves within each age group of the tables of one-way moves. `transition_probabilities`
      describes the columns.
    columns: *probabilities
