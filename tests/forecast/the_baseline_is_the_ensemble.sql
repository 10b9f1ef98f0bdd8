-- In a region whose baseline has no overrides or planned changes, every total is the ensemble's.
{{ config(enabled=method_enabled('forecast')) }}

with

steered as (
    select region_id from {{ ref('input_overrides') }}
    where scenario = 'baseline'
    union distinct
    select region_id from {{ ref('input_planned_changes') }}
    where scenario = 'baseline'
)

select
    launch_id,
    area_id,
    year,
    ensemble.population as expected,
    forecast.population as actual,
    actual - expected as gap
from {{ ref('ensemble__totals') }} as ensemble
semi join {{ launches_of('forecast') }} using (launch_id, region_id)
left join {{ ref('forecast__totals') }} as forecast using (launch_id, scenario, area_id, year)
where
    (launch_id != 'current' or ensemble.region_id not in (select steered.region_id from steered))
    and not coalesce(abs(gap) <= 0.01, false)
