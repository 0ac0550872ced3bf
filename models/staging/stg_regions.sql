-- Reading the microdata adds the regions that it meets to those of the tables.
with regions as (
    select * from {{ raw_table('raw_surveys', 'regions') }}

    union all

    select * from {{ raw_table('raw_studies', 'regions') }}
    where study_id not in (select surveys.study_id from {{ ref('raw_surveys') }} as surveys)
)

select
    study_id,
    region,
    name,
    parent,
    type,
    region_level
from regions
