-- The source lists its columns, which follow `SELECTORS` in the registry.
select * from {{ raw_table('raw_studies', 'reference_columns') }}
