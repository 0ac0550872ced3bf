select * from {{ ref('survey_identities') }}
union all
select * from {{ ref('life_table_identities') }}
union all
select * from {{ ref('career_identities') }}
union all
select * from {{ ref('projection_identities') }}
union all
select * from {{ ref('flow_identities') }}
