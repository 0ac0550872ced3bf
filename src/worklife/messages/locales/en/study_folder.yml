# Which folders are studies, and what is wrong with a file as a whole.

# Folders
folder.not_found:
  problem: there is no such folder
  remedy: Name a study, or a folder of them.
folder.file_in_no_study:
  problem: the file is in no study
  remedy: Move it into a study's folder, or run `worklife init` on this one.
folder.no_study:
  problem: there is no study here
  remedy: Add one folder for each study.
folder.only_hidden_studies:
  problem: there is no study here
  remedy: "A study whose name starts with a dot is not built: {names}."
folder.study_in_study:
  problem: this is a study inside another study
  remedy: >-
    Put it beside the other study. If the outer folder is not meant as a study, take study.yml,
    microdata/ and the tables out of it.
folder.not_studies: "Not studies, left out: {names}."
folder.hidden_studies: "A study whose name starts with a dot is not built: {names}."

# Names and formats
files.not_data: "Not data, left out: {names}."
files.unknown_name:
  problem: this name is not understood
  remedy: "{advice}"
files.where_files_go: Person files go in microdata/, and tables beside study.yml, in no folder.
files.names_of_tables: Person files go in microdata/, and tables are named {tables}.
files.same_table:
  problem: "{first} is the same table"
  remedy: Keep one.
files.unfinished_download:
  problem: the download has not finished
  remedy: Wait for it, or remove it.
files.archive_not_opened:
  problem: "{suffix} archives are not opened"
  remedy: Unpack it first.
files.format_not_read:
  problem: the format {suffix} is not read
  remedy: "{advice}"
files.no_suffix:
  problem: the name has no suffix
  remedy: "{advice}"
files.save_as_table: Save the table as {table}.csv or {table}.xlsx, and move this file away.

# Contents
files.mixed_encodings:
  problem: a character is not in the encoding of the rest of the file
  remedy: Type it again, and save as CSV in UTF-8.
files.empty:
  problem: the file is empty
  remedy: Replace it or remove it.
files.web_page:
  problem: >-
    this is a web page, not {expected:zip=a zip|gzip=a gzip file|workbook=a workbook|other=data}
  remedy: Download the file again.
files.not_text:
  problem: this is not a text file
  remedy: Save it as CSV in UTF-8.
files.damaged:
  problem: the file is damaged ({said})
  remedy: Download it again.
files.not_csv:
  problem: "{said}"
  remedy: Look for a quotation mark that is not closed.
files.open_quote:
  problem: a cell runs to the end of the file
  remedy: Look for a quotation mark that is not closed.
files.not_parquet:
  problem: not a readable Parquet table ({said})
  remedy: Write it again.
files.not_a_workbook:
  problem: not a readable workbook ({said})
  remedy: Open it in Excel and save it as .xlsx, without a password.
files.several_sheets:
  problem: "several sheets have data: {sheets}"
  remedy: Keep only one.
files.too_many_cells:
  problem: the table spans over {most:,} cells
  remedy: Keep only the rows and columns that the study needs.
files.too_many_bytes:
  problem: the table unpacks to over {most:,} bytes
  remedy: Keep only the rows and columns that the study needs.
