# `make reference` writes this file from src/worklife/registry/. Do not edit it.
sources:
- name: raw_studies
  description: Tables that the Python model raw_studies writes.
  schema: raw
  tables:
  - name: regions
    identifier: raw_studies__regions
    description: The regions and how they nest. Without it, each lies directly under `national`.
    columns: &id002
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: region
      data_type: varchar
      description: The region's code.
    - name: name
      data_type: varchar
      description: The region's name.
    - name: parent
      data_type: varchar
      description: The code of the area that it lies in.
    - name: type
      data_type: varchar
      description: A kind of region, such as `rural`, that `targets` may name.
    - name: region_level
      data_type: integer
      description: 0 for the whole, 1 for its regions, and so on.
  - name: life_table
    identifier: raw_studies__life_table
    description: Mortality by age.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: &id001
        meta:
          optional: true
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: lx
      data_type: double
      description: Survivors at the first age of the group.
      config: *id001
    - name: qx
      data_type: double
      description: The probability of dying within the age group.
      config: *id001
    - name: mx
      data_type: double
      description: Deaths per person-year.
      config: *id001
    - name: person_years
      data_type: double
      description: Years lived in the age group by the survivors `lx`.
      config: *id001
    - name: status
      data_type: varchar
      description: The status that the row is of. Without it, the row is of everyone.
      config: *id001
  - name: deaths
    identifier: raw_studies__deaths
    description: Deaths by age. Divided by `population`, they give a life table.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: deaths
      data_type: double
      description: Deaths in one year.
      config: *id001
    - name: status
      data_type: varchar
      description: The status that the row is of. Without it, the row is of everyone.
      config: *id001
  - name: population
    identifier: raw_studies__population
    description: People by age. Later years are the population that participation is laid over.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: population
      data_type: double
      description: Persons.
      config: *id001
    - name: status
      data_type: varchar
      description: The status that the row is of. Without it, the row is of everyone.
      config: *id001
    - name: scenario
      data_type: varchar
      description: The scenario that the row belongs to; `base` if blank.
      config: *id001
  - name: participation
    identifier: raw_studies__participation
    description: The share of each age group that is in the labour force.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: active
      data_type: double
      description: Persons in the labour force.
      config: *id001
    - name: population
      data_type: double
      description: Persons of known status.
      config: *id001
    - name: rate
      data_type: double
      description: The proportion active, from 0 to 1.
      config: *id001
  - name: transition_counts
    identifier: raw_studies__transition_counts
    description: People by their status at two interviews, with those who stay.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: from_status
      data_type: varchar
      description: The status at the start.
      config: *id001
    - name: to_status
      data_type: varchar
      description: The status at the end, which may be `dead`.
      config: *id001
    - name: count
      data_type: double
      description: Persons, weighted or not.
      config: *id001
    - name: link_months
      data_type: integer
      description: Months between the two interviews.
      config: *id001
    - name: sample_size
      data_type: double
      description: The unweighted persons behind a weighted `count`.
      config: *id001
  - name: transition_rates
    identifier: raw_studies__transition_rates
    description: Rates of moving between statuses. A move with no row has rate 0.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: from_status
      data_type: varchar
      description: The status at the start.
      config: *id001
    - name: to_status
      data_type: varchar
      description: The status at the end, which may be `dead`.
      config: *id001
    - name: rate
      data_type: double
      description: Moves per person-year.
      config: *id001
    - name: link_months
      data_type: integer
      description: Months between the two interviews.
      config: *id001
  - name: transition_probabilities
    identifier: raw_studies__transition_probabilities
    description: Probabilities of moving, staying and dying.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: from_status
      data_type: varchar
      description: The status at the start.
      config: *id001
    - name: to_status
      data_type: varchar
      description: The status at the end, which may be `dead`.
      config: *id001
    - name: probability
      data_type: double
      description: Of being in `to_status` after `link_months`.
      config: *id001
    - name: link_months
      data_type: integer
      description: Months between the two interviews.
      config: *id001
  - name: mortality_ratios
    identifier: raw_studies__mortality_ratios
    description: How mortality differs by status.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: ratio
      data_type: double
      description: The death rate of the active over that of the inactive.
      config: *id001
  - name: earnings
    identifier: raw_studies__earnings
    description: Earnings by age, for the present value of working life.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: earnings
      data_type: double
      description: What a full year of work earns, in any money.
      config: *id001
    - name: status
      data_type: varchar
      description: The status that the row is of. Without it, the row is of everyone.
      config: *id001
  - name: census_sample
    identifier: raw_studies__census_sample
    description: A census's sample, which splits its open age group and verifies its active.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: active
      data_type: double
      description: Persons who declared themselves active.
      config: *id001
    - name: inactive
      data_type: double
      description: Persons who declared themselves inactive.
      config: *id001
    - name: found_active
      data_type: double
      description: Those of the inactive who were found at work on probing.
      config: *id001
  - name: relational_coefficients
    identifier: raw_studies__relational_coefficients
    description: The slopes of the relational model of indirect rates. Without it, Mexico's are used.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: link_months
      data_type: integer
      description: Months between the two interviews.
      config: *id001
    - name: exit_coefficient
      data_type: double
      description: The exit rate over the level of participation.
      config: *id001
    - name: entry_coefficient
      data_type: double
      description: The entry rate over one less that level.
      config: *id001
  - name: fertility
    identifier: raw_studies__fertility
    description: Fertility by the mother's age.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: rate
      data_type: double
      description: Births per woman and year.
      config: *id001
    - name: status
      data_type: varchar
      description: The status that the row is of. Without it, the row is of everyone.
      config: *id001
    - name: fertility_ratio
      data_type: double
      description: The rate of the active over that of the inactive.
      config: *id001
    - name: scenario
      data_type: varchar
      description: The scenario that the row belongs to; `base` if blank.
      config: *id001
  - name: targets
    identifier: raw_studies__targets
    description: The participation that projections move towards.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: rate
      data_type: double
      description: The proportion active, from 0 to 1.
      config: *id001
    - name: type
      data_type: varchar
      description: The type of region that the target is for.
      config: *id001
    - name: flow
      data_type: varchar
      description: '`entry` or `exit`, for the reference of `cohort_participation`.'
      config: *id001
    - name: scenario
      data_type: varchar
      description: The scenario that the row belongs to; `base` if blank.
      config: *id001
  - name: migration
    identifier: raw_studies__migration
    description: Net migration, and the routes between regions or subgroups.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: net_migrants
      data_type: double
      description: Immigrants less emigrants, in a year or over `years`.
      config: *id001
    - name: immigrants
      data_type: double
      description: Persons who arrive, in a year or over `years`.
      config: *id001
    - name: emigrants
      data_type: double
      description: Persons who leave, in a year or over `years`.
      config: *id001
    - name: net_rate
      data_type: double
      description: Net migrants per person-year.
      config: *id001
    - name: immigration_rate
      data_type: double
      description: Immigrants per person-year.
      config: *id001
    - name: emigration_rate
      data_type: double
      description: Emigrants per person-year.
      config: *id001
    - name: rate
      data_type: double
      description: Moves to the destination per person-year.
      config: *id001
    - name: probability
      data_type: double
      description: That a survivor lives at the destination `years` later.
      config: *id001
    - name: to_region
      data_type: varchar
      description: The region that a route leads to.
      config: *id001
    - name: to_subgroup
      data_type: varchar
      description: The subgroup that a route leads to.
      config: *id001
    - name: years
      data_type: double
      description: The years that a count or a probability spans.
      config: *id001
    - name: status
      data_type: varchar
      description: The status that the row is of. Without it, the row is of everyone.
      config: *id001
    - name: scenario
      data_type: varchar
      description: The scenario that the row belongs to; `base` if blank.
      config: *id001
  - name: activity_probabilities
    identifier: raw_studies__activity_probabilities
    description: Exits and entries over one step of a projection, by age at its start.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: region
      data_type: varchar
      description: The region's code. Null if the table holds for all.
      config: *id001
    - name: subgroup
      data_type: varchar
      description: The subgroup. Null if the table holds for all.
      config: *id001
    - name: year
      data_type: integer
      description: The calendar year. Null if the table holds for all.
      config: *id001
    - name: sex
      data_type: varchar
      description: '`female` or `male`. Null if the table is not by sex.'
      config: *id001
    - name: age_start
      data_type: integer
      description: The first age of the group. Null for an unstated age.
    - name: age_end
      data_type: integer
      description: The last age of the group, inclusive. Null for the open group.
    - name: status_set
      data_type: varchar
      description: The set that the table's statuses make up, if they make one.
      config: *id001
    - name: exit_probability
      data_type: double
      description: That an active survivor is inactive a step later.
      config: *id001
    - name: entry_probability
      data_type: double
      description: That an inactive survivor is active a step later.
      config: *id001
    - name: scenario
      data_type: varchar
      description: The scenario that the row belongs to; `base` if blank.
      config: *id001
  - name: reference
    identifier: raw_studies__reference
    description: A publication's printed figures, which the results are compared with.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: publication
      data_type: varchar
      description: The publication's name.
    - name: table_name
      data_type: varchar
      description: The printed table's name or number.
    - name: column_name
      data_type: varchar
      description: The printed column's name.
    - name: result
      data_type: varchar
      description: The result table that should hold the figure.
    - name: value
      data_type: varchar
      description: The column of that result.
    - name: formula
      data_type: varchar
      description: How the figure follows from other printed columns.
    - name: region
      data_type: varchar
      description: A key of the result's row.
    - name: subgroup
      data_type: varchar
      description: A key of the result's row.
    - name: year
      data_type: integer
      description: A key of the result's row.
    - name: quarter
      data_type: integer
      description: A key of the result's row.
    - name: sex
      data_type: varchar
      description: A key of the result's row.
    - name: age
      data_type: integer
      description: A key of the result's row.
    - name: method
      data_type: varchar
      description: A key of the result's row.
    - name: scenario
      data_type: varchar
      description: A key of the result's row.
    - name: source
      data_type: varchar
      description: A key of the result's row.
    - name: mortality
      data_type: varchar
      description: A key of the result's row.
    - name: link_months
      data_type: integer
      description: A key of the result's row.
    - name: status_set
      data_type: varchar
      description: A key of the result's row.
    - name: step
      data_type: varchar
      description: A key of the result's row.
    - name: initial_status
      data_type: varchar
      description: A key of the result's row.
    - name: status
      data_type: varchar
      description: A key of the result's row.
    - name: from_status
      data_type: varchar
      description: A key of the result's row.
    - name: to_status
      data_type: varchar
      description: A key of the result's row.
    - name: cohort
      data_type: varchar
      description: A key of the result's row.
    - name: origin
      data_type: varchar
      description: A key of the result's row.
    - name: migration
      data_type: varchar
      description: A key of the result's row.
    - name: to_region
      data_type: varchar
      description: A key of the result's row.
    - name: to_subgroup
      data_type: varchar
      description: A key of the result's row.
    - name: to_sex
      data_type: varchar
      description: A key of the result's row.
    - name: to_age
      data_type: integer
      description: A key of the result's row.
    - name: parameter
      data_type: varchar
      description: A key of the result's row.
    - name: component
      data_type: varchar
      description: A key of the result's row.
    - name: published
      data_type: double
      description: The figure as printed.
    - name: unit
      data_type: double
      description: What one printed unit is, such as 1000 or 0.01.
    - name: tolerance
      data_type: double
      description: How far the result may differ; by default, half the last printed digit.
    - name: note
      data_type: varchar
      description: What to say of a figure that disagrees.
    - name: rounding
      data_type: double
      description: Half the last printed digit of `published`.
  - name: reference_columns
    identifier: raw_studies__reference_columns
    description: What fills the blanks of `reference` for every figure of one printed column.
    columns:
    - name: study_id
      data_type: varchar
      description: 'The study: the name of its folder.'
    - name: row_number
      data_type: bigint
      description: The row of the study's file.
    - name: publication
      data_type: varchar
      description: The publication's name.
    - name: table_name
      data_type: varchar
      description: The printed table's name or number.
    - name: column_name
      data_type: varchar
      description: The printed column's name.
    - name: result
      data_type: varchar
      description: The result table that should hold the figure.
    - name: value
      data_type: varchar
      description: The column of that result.
    - name: formula
      data_type: varchar
      description: How the figure follows from other printed columns.
    - name: region
      data_type: varchar
      description: A key of the result's row.
    - name: subgroup
      data_type: varchar
      description: A key of the result's row.
    - name: year
      data_type: integer
      description: A key of the result's row.
    - name: quarter
      data_type: integer
      description: A key of the result's row.
    - name: sex
      data_type: varchar
      description: A key of the result's row.
    - name: age
      data_type: integer
      description: A key of the result's row.
    - name: method
      data_type: varchar
      description: A key of the result's row.
    - name: scenario
      data_type: varchar
      description: A key of the result's row.
    - name: source
      data_type: varchar
      description: A key of the result's row.
    - name: mortality
      data_type: varchar
      description: A key of the result's row.
    - name: link_months
      data_type: integer
      description: A key of the result's row.
    - name: status_set
      data_type: varchar
      description: A key of the result's row.
    - name: step
      data_type: varchar
      description: A key of the result's row.
    - name: initial_status
      data_type: varchar
      description: A key of the result's row.
    - name: status
      data_type: varchar
      description: A key of the result's row.
    - name: from_status
      data_type: varchar
      description: A key of the result's row.
    - name: to_status
      data_type: varchar
      description: A key of the result's row.
    - name: cohort
      data_type: varchar
      description: A key of the result's row.
    - name: origin
      data_type: varchar
      description: A key of the result's row.
    - name: migration
      data_type: varchar
      description: A key of the result's row.
    - name: to_region
      data_type: varchar
      description: A key of the result's row.
    - name: to_subgroup
      data_type: varchar
      description: A key of the result's row.
    - name: to_sex
      data_type: varchar
      description: A key of the result's row.
    - name: to_age
      data_type: integer
      description: A key of the result's row.
    - name: parameter
      data_type: varchar
      description: A key of the result's row.
    - name: component
      data_type: varchar
      description: A key of the result's row.
    - name: published
      data_type: double
      description: The figure as printed.
    - name: unit
      data_type: double
      description: What one printed unit is, such as 1000 or 0.01.
    - name: tolerance
      data_type: double
      description: How far the result may differ; by default, half the last printed digit.
    - name: note
      data_type: varchar
      description: What to say of a figure that disagrees.
    - name: rounding
      data_type: double
      description: Half the last printed digit of `published`.
  - name: methods
    identifier: raw_studies__methods
    description: Every method of the registry.
    columns:
    - name: method
      data_type: varchar
      description: The method's name.
    - name: kind
      data_type: varchar
      description: 'What it gives: `working_life_table`, `indirect_rates` or `projection`.'
    - name: preference
      data_type: integer
      description: 'Its rank: of those that ran, the lowest is the default.'
    - name: needs_code
      data_type: varchar
      description: The code of the message that says what it needs.
    - name: needs_values
      data_type: varchar
      description: That message's values, as JSON.
    - name: has_survivors_by_status
      data_type: boolean
      description: '`Property.HAS_SURVIVORS_BY_STATUS`.'
    - name: rebuilds_survivors
      data_type: boolean
      description: '`Property.REBUILDS_SURVIVORS`.'
    - name: ignores_mortality
      data_type: boolean
      description: '`Property.IGNORES_MORTALITY`.'
    - name: has_intervals
      data_type: boolean
      description: '`Property.HAS_INTERVALS`.'
    - name: has_prospects
      data_type: boolean
      description: '`Property.HAS_PROSPECTS`.'
    - name: projects_population
      data_type: boolean
      description: '`Property.PROJECTS_POPULATION`.'
    - name: uses_transition_rates
      data_type: boolean
      description: '`Property.USES_TRANSITION_RATES`.'
    - name: uses_targets
      data_type: boolean
      description: '`Property.USES_TARGETS`.'
    - name: continues_population
      data_type: boolean
      description: '`Property.CONTINUES_POPULATION`.'
    - name: learnt_from_other_countries
      data_type: boolean
      description: '`Property.LEARNT_FROM_OTHER_COUNTRIES`.'
    - name: has_forecast_intervals
      data_type: boolean
      description: '`Property.HAS_FORECAST_INTERVALS`.'
    - name: has_backtests
      data_type: boolean
      description: '`Property.HAS_BACKTESTS`.'
- name: raw_surveys
  description: Tables that the Python model raw_surveys writes.
  schema: raw
  tables:
  - name: regions
    identifier: raw_surveys__regions
    description: 'The regions of a study with microdata: its tables'', and those met in its person files.'
    columns: *id002
