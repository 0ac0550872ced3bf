-- A failure stops the build with the identity and its place, which a count of rows would not give.
with failures as (
    select
        string_agg(
            concat(
                'The identity ', identity, ' fails in ', study_id, ' at ', largest_error_at,
                ': the error is ', largest_error, ' and the tolerance ', tolerance, '.'
            ),
            chr(10)
        ) as failures
    from {{ ref('checks') }}
    where not success
)

select failures.failures from failures
where case when failures.failures is not null then error(failures.failures) end
