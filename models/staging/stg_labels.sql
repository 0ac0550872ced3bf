select
    study_id,
    kind,
    code,
    label
from {{ raw_table('raw_studies', 'labels') }}
