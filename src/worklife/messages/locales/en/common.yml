# The phrases that many messages share, and the frame of an error.

number.thousands: ","

phrase.list: "{items}"
phrase.list_and_more: "{items} and {more} more"
phrase.words: "{words:spaced}"
phrase.term: "{word}"
phrase.row: row {row}
phrase.column: column {column}
phrase.did_you_mean: Did you mean '{guess}'?
phrase.use_one_of: "Use one of: {choices}."

error.in_place: "{place}: {fault:problem}. {fault:remedy}"
error.several: "{faults:lines}"
error.as_given:
  problem: "{what}"
  remedy: "{how}"
error.more:
  problem: and {more} more
  remedy: Mend those above, and check again.
error.cause: "{name:other={said}}"
error.no_access:
  problem: "{cause}"
  remedy: Close it, or allow access.
error.disk_full:
  problem: "{cause}"
  remedy: Free some space on the disk.
error.not_a_folder:
  problem: "{cause}"
  remedy: "A file stands where a folder is needed: name a folder."
error.path_too_long:
  problem: "{cause}"
  remedy: "The path is longer than the system allows: use a folder with a shorter one."
