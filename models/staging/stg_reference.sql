select * from {{ companion('raw_studies', 'reference') }}
