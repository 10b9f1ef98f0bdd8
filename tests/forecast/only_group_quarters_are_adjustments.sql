-- A locality's adjustments are the planned changes in its group quarters. They fall short
-- only where that is impossible, of which the forecast then warns.
{{ config(enabled=method_enabled('forecast')) }}

with

plans as (
    select
        scenario,
        area_id,
        year,
        sum(value) as value
    from {{ ref('forecast__plans') }}
    where kind != 'residents'
    group by all
),

warned as (
    select area_id from {{ ref('forecast__findings') }}
    where severity = 'warning' and contains(message, 'group quarters')
)

select
    scenario,
    area_id,
    year,
    coalesce(plans.value, 0) as expected,
    steps.adjustment as actual,
    actual - expected as gap
from {{ ref('forecast__components') }} as steps
left join plans using (scenario, area_id, year)
where
    steps.launch_id = 'current'
    and area_id != steps.region_id
    and area_id not in (select warned.area_id from warned)
    and not coalesce(abs(gap) <= 0.51, false)
