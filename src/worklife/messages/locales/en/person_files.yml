# The files under microdata/: archives, formats, and which of them hold persons.

files.reading: "{file} ({number} of {count})"

# Damage. The phrases below are the `reason`.
files.unreadable:
  problem: the file cannot be read ({reason})
  remedy: Download or write it again.
files.library_says: "{said}"
files.cut_short: cut short
files.cut_short_at_row: "cut short: {found} of {stated} rows"
files.cut_short_or_damaged: cut short or damaged
files.not_dbf: cut short, or not a DBF table
files.records_out_of_step: its records are out of step with its header
files.more_rows_than_stated: it has more than the {stated} rows that it states

# Archives
files.packing_not_read:
  problem: the file is packed in a way that is not read ({said})
  remedy: Unpack it first, or save it as CSV.
files.unpacks_to_too_much:
  problem: it unpacks to more than {most:,} MiB, the limit for its size
  remedy: If it really holds person files, unpack it first.
files.archives_too_deep:
  problem: archives are nested more than {deepest} deep
  remedy: Unpack the outer ones.
files.zip_with_password:
  problem: the zip has a password
  remedy: Unpack it first.
files.too_many_members:
  problem: it holds more than {most:,} files
  remedy: Take the person files out of it.
files.empty_zip:
  problem: the zip is empty
  remedy: Download it again.

# Delimited text
files.servers_message:
  problem: this is a server's message, not data ('{said}')
  remedy: Download the file again.
files.row_too_short:
  problem: the row has {cells} {cells:one=cell|other=cells} and the header {headers}
  remedy: If the download was cut short, get it again; otherwise correct the row.
files.row_too_long:
  problem: the row has {cells} cells and the header {headers}
  remedy: >-
    Put in quotes any cell that has a {delimiter} in it.{may_be_row_names:true= If R wrote the file,
    write it again with `row.names = FALSE`.|false=}

# DBF and fixed-width text
files.dbf_type_not_read:
  problem: the DBF type {type} is not read
  remedy: Save the table as CSV.
files.wrong_line_length:
  problem: the row has {found} {found:one=character|other=characters} and not {length}
  remedy: If the download was cut short, get it again; otherwise correct it.
files.wrong_dictionary_line:
  problem: the line does not give a new column's position, name and width
  remedy: Use the dictionary as published.
files.dictionaries_differ:
  problem: two dictionaries place the columns of lines of {length} differently
  remedy: Keep only the one published with this file.
files.no_positions:
  problem: >-
    this is fixed-width text with lines of {length} characters, and nothing says where its columns
    are
  remedy: >-
    For PNAD Contínua, put the same release's input_PNADC_trimestral.txt under microdata/; for
    another survey, use CSV or give `survey.fixed_width` in study.yml.
files.other_positions:
  problem: >-
    this is fixed-width text with lines of {length} characters, and the known positions are for
    lines of {known}
  remedy: >-
    For PNAD Contínua, put the same release's input_PNADC_trimestral.txt under microdata/; for
    another survey, use CSV or give `survey.fixed_width` in study.yml.

# Workbooks
files.sheet_too_large:
  problem: a sheet spans more than {most:,} cells
  remedy: Save the persons as CSV.
files.sheet_full:
  problem: the sheet is full to Excel's last row, so later rows were probably lost
  remedy: Use the original file, or save it as CSV if it is whole.
files.empty_workbook:
  problem: the workbook is empty
  remedy: Replace it or remove it.

# Which files hold persons
files.formats_of_persons: Give person files as {formats:or}, zipped or not; move others away.
files.misplaced:
  problem: this is not a person file, and microdata/ holds only those
  remedy: Move it to the study's folder, beside microdata/.
files.only_documents: microdata/ has no person files, only {names}.
files.not_persons: "Not person files, left out: {names}."
files.not_understood:
  problem: "Not understood, left out: {names}."
  remedy: If persons are in there, give them the survey's columns and a format that is read.
files.no_rows:
  problem: the file has a header and no rows
  remedy: Download it again.
files.last_row_is_total:
  problem: "the last row is a total: its weight is the sum of all the others"
  remedy: Delete it.
files.nobody_in_universe:
  problem: No row is in the survey's universe.
  remedy: Check that the file belongs in the study, and the codes of `survey.universe`.
files.person_without_household:
  problem: >-
    the file is hierarchical, and no {key} shows that this person belongs to the household row above
    ({column} {code})
  remedy: Use the file as downloaded, unsorted and with {key}, or ask for a rectangular one.

# A period that is given twice
files.period_twice_in_file:
  problem: "{period} seems to be in the file twice: {repeated} of {keys} keys repeat"
  remedy: Remove the second copy, or add to `person_key` what tells the rows apart.
files.period_twice:
  problem: "{period} is given twice: it is also in {earlier}"
  remedy: >-
    Remove one.{is_copy:true=|false= If both are parts of it, set `survey.files_are_parts: true`.}
files.added_as_parts:
  problem: >-
    {earlier} has other people of the same regions in {period}, and the two files are added
    together.
  remedy: If each is a whole sample, remove one, since the population is doubled.
  text: >-
    {earlier} has other people of the same regions in {period}. The two are added as parts of one
    sample; if each is a whole sample, the population is doubled.
