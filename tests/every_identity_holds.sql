-- The checkpoint's verdict stops the build here, with words that a count of rows would not give.
with failures as (
    select string_agg(failure, chr(10) order by study_id, identity) as failures
    from {{ ref('identity_results') }}
    where not success
)

select failures.failures from failures
where case when failures.failures is not null then error(failures.failures) end
