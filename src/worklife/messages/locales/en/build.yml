# A running build: its progress, and why it stopped.

stage:
  raw: Reading the studies
  panel: Linking interviews
  life_tables: Life tables, rates and intervals
  projections: Projections
  checks: Checking the identities
  spark: Linking and counting on Spark
  totals: Adding up

build.stage: "[{number}/{stages}] {stage:stage}"
build.notice: "Note: {text}"
build.published: Published in {seconds:.0f} s.
build.nothing_published: Nothing was published.
build.interrupted: Interrupted. The last results are whole.
build.out_of_memory: >-
  The build ran out of memory. Set WORKLIFE_MEMORY_LIMIT to what the computer can spare, such as 6GB.
build.disk_full: "{folder}: the disk is full. Free some space."
build.our_fault: This is not a fault in your files. Please report it.
build.failed: Worklife failed. This is not a fault in your files. Please report it.
build.wrong_python: >-
  Worklife needs Python {supported}, and this is {found}. Install it again with the command in its
  README, which brings a suitable Python.
build.killed: The build was stopped (status {status}), perhaps for lack of memory.
build.crashed: The build was stopped from outside, or crashed (status {status}).

publishing.studies_gone: >-
  No longer published in {folder}: {studies}. A build replaces all the results; to keep a study's,
  build it with the others or give it its own --output.
publishing.unreadable_database: The old {database} could not be read, so it is kept as {spare}.
publishing.database_with_additions: >-
  The old {database} holds {tables}, which Worklife did not write, so it is kept as {spare}.
publishing.partly_replaced: >-
  The results in {folder} could not be replaced ({cause}), and are part old and part new. Close the
  programs that use them and build again.
publishing.not_replaced: >-
  The results in {folder} could not be replaced ({cause}) and are unchanged. Close the programs that
  use them and build again; the new ones are in {new}.
