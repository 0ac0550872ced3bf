# `worklife export`: what it did, and what it refuses.

export.wrote: Wrote {file}
export.one_study:
  problem: a workbook holds one study
  remedy: Name the study, or give a folder.
export.no_such_study:
  problem: no such study is published
  remedy: "{suggestion}"
export.no_such_year:
  problem: the study has no results for {years}
  remedy: It has {known}.
export.no_years:
  problem: the study has no results for {years}
  remedy: "It names no year: leave out --year."
export.no_such_region:
  problem: the study has no region '{region}'
  remedy: "{suggestion}"
export.several_regions:
  problem: several regions are named '{region}'
  remedy: "Give its code: {codes}."
export.sheet: sheet {name}
export.too_large:
  problem: it is more than Excel can hold
  remedy: Ask for fewer regions or years, or read the Parquet files.
export.not_ours:
  problem: Worklife did not write this file, or it has been saved by another program since
  remedy: Move it, or choose another place with --to.
export.not_written:
  problem: it could not be written ({cause})
  remedy: Close it if it is open in Excel, or choose another place with --to.

postgres.loaded: Loaded {rows:,} rows of {tables} tables into {schema}.
postgres.schema: PostgreSQL, schema {schema}
postgres.schema_alone:
  problem: it is for PostgreSQL
  remedy: Add --postgres URL, or leave it out.
postgres.empty_url:
  problem: the URL is empty
  remedy: Give postgresql://user@host/name.
postgres.malformed_url:
  problem: the URL is not understood
  remedy: >-
    Write postgresql://user:password@host:5432/database, with %40 for an @, %2F for a / and %25 for a
    % in the password; or leave the password out and set PGPASSWORD.
postgres.whole_tables:
  problem: it loads every table whole
  remedy: Leave out the study, --to, --region and --year.
postgres.schema_name:
  problem: the name is empty or too long
  remedy: Use 1 to 63 letters.
postgres.added_tables:
  problem: Worklife did not write {tables}, and cannot load every column
  remedy: Keep your own tables in another database.
postgres.foreign_tables:
  problem: it holds {tables}, which Worklife did not load or whose comment was changed
  remedy: No table was changed. Rename what is there, or load into another --schema.
postgres.no_connection:
  problem: "{said}"
  remedy: Check that the server runs, and the URL's host, port, database, user and password.
postgres.refused:
  problem: "{said}"
  remedy: No table was changed. {advice}
postgres.ask_for_rights: >-
  Connect as the user who made the first load, or ask the administrator for a schema that you own and
  name it with --schema.
postgres.drop_stale_view: >-
  This version no longer has what that view reads. Drop the view, or load into another --schema.
postgres.drop_dependent: Drop that view or foreign key, or load into another --schema.
postgres.wait: Another program holds these tables. Let it finish, and load again.
postgres.mend: Mend that, and load again.
