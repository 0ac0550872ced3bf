select
    study_id,
    dimension,
    label,
    versus
from {{ raw_table('raw_studies', 'comparisons') }}
