# What `worklife count` refuses.

spark.not_installed:
  problem: Spark needs {programs:and}
  remedy: Install Worklife with its extra `spark` (docs/spark.md), and Java 17+.
spark.target_without_profile:
  problem: no profile is named
  remedy: Add --profiles-dir.
spark.no_exchange:
  problem: no folder is named
  remedy: Name one that the cluster can read and write.
spark.no_profile:
  problem: there is no profiles.yml here
  remedy: Write one as docs/spark.md shows.
spark.faulty_profile: "{said}\nSee docs/spark.md for the profile."
spark.other_target: The target is of type {kind}. Name a Spark one with --target.
spark.unknown_name: "Spark: {said}\nSee docs/spark.md for tables and folders."
spark.failed: "Spark failed: {said}"

spark.folder_not_empty:
  problem: something is already here
  remedy: Choose a new folder.
spark.folder_shared:
  problem: the counts need a folder of their own
  remedy: Choose a folder outside the studies that does not hold the output.
spark.question_mark:
  problem: DuckDB cannot keep a database under a path with a `?`
  remedy: Choose another folder with --output.
spark.busy:
  problem: another count is writing here
  remedy: Wait for it to end, or choose another output folder.
spark.study_named_twice:
  problem: a study is named twice
  remedy: Join its tables in one view.
spark.no_such_study:
  problem: there is no study '{study}'
  remedy: "{suggestion}"
spark.no_source:
  problem: it has no source of persons
  remedy: Give either microdata/ or --table.
spark.two_sources:
  problem: it has two sources of persons
  remedy: Give either microdata/ or --table.
spark.attrition:
  problem: a study of counts cannot be corrected for attrition
  remedy: Take out `attrition`.
spark.table_replaced:
  problem: the counts would replace it
  remedy: Move it away.
spark.census_sample:
  problem: found_active does not correct person rows, but would correct their counts
  remedy: Move it away. To have the correction, add it to the counted study.
spark.counts_missing:
  problem: Spark's counts did not arrive
  remedy: Check that --exchange and --exchange-url are one folder.
spark.counts_differ:
  problem: it has no persons, or Spark's counts do not add up to them
  remedy: Check that no other run uses the schema, and that the table is not changing.

# Of a register, from the macros that run on Spark.
spark.no_rows:
  problem: it has no rows
  remedy: Name a table of persons.
spark.repeated_keys:
  problem: >-
    {count} {count:one=time|other=times} a person_key has several rows in one month, and would count
    as several people
  remedy: Keep one row for each person and month.
spark.invalid_column:
  problem: "{column} is not valid in {rows} {rows:one=row|other=rows}, such as '{example}'"
  remedy: "{advice}"
spark.give_key: "Give text or whole numbers: a floating-point key may have lost digits."
spark.give_whole_number: Give a whole number from {lowest} to {highest}.
spark.give_label: Use {labels}.
spark.give_weight: Give 0 or more.
spark.give_region: Give each row its region.
spark.null_is_unknown: "{advice} Null is unknown."
