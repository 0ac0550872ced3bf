{%- set models = [
    'python_notes', 'survey_notes', 'period_notes', 'thin_sample_notes', 'age_notes',
    'sample_notes', 'default_notes'
] %}

{% for model_name in models -%}
    select * from {{ ref(model_name) }}
    union all by name
{% endfor %}

-- Every method says what it needs, for the studies in which it gives no nearer reason.
select
    studies.study_id,
    'needs' as level,
    methods.needs_code as code,
    methods.needs_values as message_values,
    methods.method
from {{ ref('raw_studies') }} as studies
cross join {{ ref('stg_methods') }} as methods
