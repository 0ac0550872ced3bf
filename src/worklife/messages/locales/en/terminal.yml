# What the commands print.

command.warning: "warning: {text}"
command.error: "error: {text}"
command.next_build: 'Next: worklife build "{folder}"'
command.examples_copied: Copied the examples to {folder}.
command.examples_already_here:
  problem: the examples are already here
  remedy: Choose a new folder.

check.has_inputs: "has the inputs of: {methods}"
check.needs: "needs {needs:semicolons}: {methods}"
check.will_not_run: "{method} will not run: {reason}"
check.errors: "Errors: {count}."

show:
  warnings: Warnings on these figures
  other_warnings: >-
    {count} {count:one=warning is|other=warnings are} about other methods or results: see the report,
    or input_notes.
  confidentiality: Confidentiality
  by_region: The report has every region and subgroup.
  no_answers: >-
    This study's files give neither years of working life nor a projection. `worklife show {study}`
    says what each method needs.
  years_by_age: Years of working life by age, whole population
  labour_force_by_year: Labour force by year, whole population
  years_ahead: Years ahead
  interval_95: 95 % interval
  interval_80: 80 % interval
  not_run: Methods that did not run
  methods_not_run: >-
    {count} {count:one=method|other=methods} did not run: `worklife show {study}` says why.
  brief_examples: Other examples (`worklife show STUDY` gives any study in full)
  printed_tables: >-
    {count} {count:one=study rebuilds a printed table|other=studies rebuild printed tables}: {studies}.
  report: "Report:"
  all_reports: "All reports:"
  database: "Database:"
  parquet: "Parquet:"
show.no_such_study:
  problem: there is no study '{study}'
  remedy: "{suggestion}"

query.place: query
query.failed:
  problem: "{said}"
  remedy: "`show tables` lists the tables."
query.empty:
  problem: it is empty, or only a comment
  remedy: Give a query, such as `show tables`.
query.no_such_table: There is no table '{table}'. {suggestion}

output.nothing_published:
  problem: nothing is published here
  remedy: Run `worklife build`, or name its folder with --output.
output.backslash:
  problem: DuckDB cannot open a path with a backslash
  remedy: Choose another output folder; / parts folders here.
output.not_utf8:
  problem: DuckDB cannot open a path with bytes that are not UTF-8
  remedy: Choose another output folder; / parts folders here.
output.busy:
  problem: another build is writing here
  remedy: Wait for it to end, or choose another output folder.
output.warehouse_open:
  problem: another program has it open
  remedy: Close that program. For results, open {database}, which blocks nothing.
output.later_format:
  problem: a later Worklife wrote these results (format {found}; this one has {known})
  remedy: Upgrade, or choose another output folder.
output.not_ours:
  problem: Worklife did not write this, and needs the place for its own files
  remedy: Move it, or choose another folder with --output.
