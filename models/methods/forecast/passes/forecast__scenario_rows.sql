-- The fourth pass: the localities that a scenario's own overrides and plans touch. They keep the
-- migrants who met the baseline's controls, so that nothing offsets the scenario.
{{ config(tags=['by_scenario', 'by_area']) }}

with

baseline as (
    select * from {{ ref('forecast__baseline_controls') }}
    where sex = 'female'
),

runs as (
    select
        steering.scenario,
        area_id,
        year,
        null::double as total,
        baseline.control_migrants,
        baseline.set_aside_share
    from {{ ref('forecast__steering') }} as steering
    left join baseline using (area_id, year)
    where steering.scenario != 'baseline' and steering.is_touched
)

select * from ({{ steered_years('runs') }})
