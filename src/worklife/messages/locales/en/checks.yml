# The identities that stop a build, and `worklife docs`.

checks.identity_fails: >-
  The identity {identity} fails in {study} at {place}: the error is {error} and the tolerance
  {tolerance}.
checks.not_checked: >-
  The identity {identity} was not checked in {study}: it should have had rows to compare, and had
  none.
checks.not_stored:
  problem: "The result of the checks could not be written to {file}: {cause:problem}."
  remedy: "{cause:remedy}"

docs.wrote_catalogue: "Wrote {path}: the tables, their columns and their lineage."
docs.wrote_data_docs: "Wrote {path}: the checks, as Data Docs."
docs.of_published: These are the checks of the published results. Every identity holds.
docs.of_failed_build: >-
  These checks are not those of published results: they are of the last build that was checked,
  which failed them and published nothing.
docs.of_other_build: >-
  These checks are not those of published results: they are of a build that passed them, but was
  not published or has been replaced. Run `worklife build`, and then `worklife docs` again.
docs.no_stored_result: >-
  There are no checks to show as Data Docs, since these results have no readable {file}; earlier
  releases wrote none. Run `worklife build`, and then `worklife docs` again.
