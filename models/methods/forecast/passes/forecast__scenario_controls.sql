-- The last pass: the localities whose migration must make up a gap to a scenario's own controls.
{{ config(tags=['by_scenario']) }}

with

controls as (
    select * from {{ ref('launch_controls') }}
    where method = 'forecast' and is_used and scenario != 'baseline'
),

scenarios as (
    select distinct
        launch_id,
        scenario,
        region_id
    from controls
),

paths as (
    select
        scenarios.scenario,
        area_id,
        year,
        coalesce(own.total, controlled.total, steered.total, trend.total) as total
    from (select * exclude (scenario) from {{ ref('forecast__trend') }}) as trend
    inner join scenarios using (launch_id, region_id)
    left join {{ ref('forecast__scenario_rows') }} as own using (scenario, area_id, year, sex)
    left join {{ ref('forecast__baseline_controls') }} as controlled using (area_id, year, sex)
    left join {{ ref('forecast__baseline_rows') }} as steered using (area_id, year, sex)
    where sex = 'female'
),

runs as materialized (
    select
        *,
        null::double as control_migrants,
        null::double as set_aside_share
    from ({{ totals_under_controls('paths', 'controls') }})
)

select * from ({{ steered_years('runs') }})
