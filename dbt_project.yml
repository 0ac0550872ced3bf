name: worklife
profile: worklife
require-dbt-version: [">=1.11.0", "<1.12.0"]

model-paths: [models, python_models]
# Everything that a build writes goes in the output folder.
target-path: "{{ env_var('WORKLIFE_OUTPUT', '') or 'results' }}/work/target"
# No log is written, but dbt would make an empty logs/ in the project.
log-path: .

flags:
  send_anonymous_usage_stats: false
  log_level_file: none
  require_generic_test_arguments_property: true
  warn_error_options:
    silence: [ConfigTargetPathDeprecation, ConfigLogPathDeprecation, DeprecationsSummary]

on-run-end: "{{ publish(results) }}"

seeds:
  +schema: reference
  # A later release may give a seed other columns.
  +full_refresh: true

# In the order of the flow of data: a folder reads only itself and those before it.
models:
  worklife:
    +materialized: table
    raw:
      +schema: raw
    staging:
      +schema: staging
      +materialized: view
    panel:
      +schema: panel
      +meta: {idle_without: [raw_surveys]}
      # On Spark, which would take the brackets in a folder's name for a pattern.
      +file_format: parquet
      +options: {__globPaths__: "false"}
    method_inputs:
      +schema: method_inputs
    shares:
      +schema: methods
    life_tables:
      +schema: methods
    rates:
      +schema: methods
    working_life:
      +schema: methods
    projections:
      +schema: methods
    marts:
      +contract: {enforced: true}
    # It reads the marts of results, and marts/record publishes what it finds.
    audit:
      +schema: audit
      notes:
        +schema: notes
