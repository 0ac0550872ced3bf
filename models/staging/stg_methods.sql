select * from {{ companion('raw_studies', 'methods') }}
