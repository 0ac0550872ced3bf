-- A failure stops the build with the identity and its place, which a count of rows would not give.
select
    error(string_agg(
        concat(
            'The identity ', identity, ' fails in ', study_id, ' at ', largest_error_at,
            ': the error is ', largest_error, ' and the tolerance ', tolerance, '.'
        ),
        chr(10)
    )) as failure
from {{ ref('checks') }}
where success is distinct from true
having count(*) > 0
