-- Reading the microdata adds the regions that it meets to those of the tables.
select * from {{ companion('raw_surveys', 'regions') }}

union all

select * from {{ companion('raw_studies', 'regions') }}
where study_id not in (select surveys.study_id from {{ ref('raw_surveys') }} as surveys)
