-- Beside the method, its kind and its rank, every `Property` of the registry is a column.
select * from {{ raw_table('raw_studies', 'methods') }}
