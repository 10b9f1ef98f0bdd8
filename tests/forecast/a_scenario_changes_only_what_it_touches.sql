-- A locality that no row of a scenario names, itself or by its region or a place, is the
-- baseline's.
{{ config(enabled=method_enabled('forecast')) }}

with

named as (
    select
        scenario,
        area_id
    from {{ ref('input_overrides') }}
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
)

select
    ages.scenario,
    area_id,
    year,
    sex,
    age_start,
    baseline.population as expected,
    ages.population as actual,
    actual - expected as gap
from ages
left join baseline using (area_id, year, sex, age_start)
where
    ages.scenario != 'baseline'
    and not exists (
        select 1 from named
        where named.scenario = ages.scenario and named.area_id in (ages.area_id, ages.region_id)
    )
    and not coalesce(abs(gap) <= 0.000001, false)
