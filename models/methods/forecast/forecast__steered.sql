-- The second pass, before controls: the localities that rows of the baseline touch.
with

localities as (
    select distinct
        scenario,
        area_id
    from {{ ref('forecast__steering') }}
    where scenario = 'baseline'
)

select * from ({{ steered_pass('localities') }})
