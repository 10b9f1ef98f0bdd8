-- The third pass: the localities whose migration must make up a gap to the baseline's controls.
{{ config(tags=['of_baseline']) }}

with

paths as (
    select
        scenario,
        area_id,
        year,
        coalesce(steered.total, trend.total) as total
    from {{ ref('forecast__trend') }} as trend
    left join {{ ref('forecast__baseline_rows') }} as steered using (scenario, area_id, year, sex)
    where trend.launch_id = 'current' and sex = 'female'
),

controls as (
    select * from {{ ref('launch_controls') }}
    where method = 'forecast' and is_used and scenario = 'baseline'
),

runs as materialized (
    select
        *,
        null::double as control_migrants,
        null::double as set_aside_share
    from ({{ totals_under_controls('paths', 'controls') }})
)

select * from ({{ steered_years('runs') }})
