-- The second pass: the localities that the baseline's overrides, plans or enrollment touch.
{{ config(tags=['of_baseline', 'by_area']) }}

with

runs as (
    select
        scenario,
        area_id,
        year,
        null::double as total,
        null::double as control_migrants,
        null::double as set_aside_share
    from {{ ref('forecast__steering') }}
    where scenario = 'baseline'
)

select * from ({{ steered_years('runs') }})
