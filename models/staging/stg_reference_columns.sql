select * from {{ companion('raw_studies', 'reference_columns') }}
