# `make reference` writes this file from src/worklife/registry/. Do not edit it.
models:
- name: stg_life_table
  description: The studies' tables `life_table`. Mortality by age.
- name: stg_deaths
  description: The studies' tables `deaths`. Deaths by age. Divided by `population`, they give a life
    table.
- name: stg_population
  description: The studies' tables `population`. People by age. Later years are the population that participation
    is laid over.
- name: stg_participation
  description: The studies' tables `participation`. The share of each age group that is in the labour
    force.
- name: stg_transition_counts
  description: The studies' tables `transition_counts`. People by their status at two interviews, with
    those who stay.
- name: stg_transition_rates
  description: The studies' tables `transition_rates`. Rates of moving between statuses. A move with no
    row has rate 0.
- name: stg_transition_probabilities
  description: The studies' tables `transition_probabilities`. Probabilities of moving, staying and dying.
- name: stg_mortality_ratios
  description: The studies' tables `mortality_ratios`. How mortality differs by status.
- name: stg_earnings
  description: The studies' tables `earnings`. Earnings by age, for the present value of working life.
- name: stg_census_sample
  description: The studies' tables `census_sample`. A census's sample, which splits its open age group
    and verifies its active.
- name: stg_relational_coefficients
  description: The studies' tables `relational_coefficients`. The slopes of the relational model of indirect
    rates. Without it, Mexico's are used.
- name: stg_fertility
  description: The studies' tables `fertility`. Fertility by the mother's age.
- name: stg_targets
  description: The studies' tables `targets`. The participation that projections move towards.
- name: stg_migration
  description: The studies' tables `migration`. Net migration, and the routes between regions or subgroups.
- name: stg_activity_probabilities
  description: The studies' tables `activity_probabilities`. Exits and entries over one step of a projection,
    by age at its start.
- name: stg_reference
  description: The studies' tables `reference`. A publication's printed figures, which the results are
    compared with.
- name: stg_reference_columns
  description: The studies' tables `reference_columns`. What fills the blanks of `reference` for every
    figure of one printed column.
