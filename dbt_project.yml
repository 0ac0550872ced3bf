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

models:
  worklife:
    +materialized: table
    raw:
      +schema: raw
      +post-hook: "{{ stop_on_input_error() }}"
    staging:
      +schema: staging
      +materialized: view
    panel:
      +schema: panel
      # On Spark, which would take the brackets in a folder's name for a pattern.
      +file_format: parquet
      +options: {__globPaths__: "false"}
    schedules:
      +schema: schedules
    life_tables:
      +schema: methods
      +post-hook: "{{ stop_on_input_error() }}"
    projections:
      +schema: methods
      +post-hook: "{{ stop_on_input_error() }}"
    notes:
      +schema: notes
    comparison:
      +schema: audit
      +post-hook: "{{ stop_on_input_error() }}"
    checks:
      +schema: audit
    marts:
      +contract: {enforced: true}
