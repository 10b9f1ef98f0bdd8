-- A locality that no row of a scenario names, itself or by its region or a place, is the
-- baseline's.
{{ config(tags=['by_scenario']) }}

with

named as (
    select
        scenario,
        area_id
    from {{ ref('input_overrides') }}
    union distinct
    select
        scenario,
        area_id
    from {{ ref('input_controls') }}
    union distinct
    select
        plans.scenario,
        if(areas.level = 'place', areas.parent_id, area_id) as area_id
    from {{ ref('input_planned_changes') }} as plans
    inner join {{ ref('input_areas') }} as areas using (area_id)
),

ages as not materialized (
    select * from {{ ref('forecast__ages') }}
    where launch_id = 'current'
),

baseline as (
    select * from ages
    where scenario = 'baseline'
),

untouched as (
    select ages.* from ages
    anti join named using (scenario, area_id)
    anti join named as regions
        on ages.scenario = regions.scenario and ages.region_id = regions.area_id
    where ages.scenario != 'baseline'
)

select
    untouched.scenario,
    area_id,
    year,
    sex,
    age_start,
    baseline.population as expected,
    untouched.population as actual,
    actual - expected as gap
from untouched
left join baseline using (area_id, year, sex, age_start)
where not coalesce(abs(gap) <= 0.000001, false)
