-- Each method has the totals that it declared, once each. A place has all of those years or none.
{{ config(tags=['by_scenario', 'by_area']) }}

with

totals as (
    select * from {{ ref('method_totals') }}
),

declared as (
    {{ owed_grid('years') }}
),

years as (
    select distinct * exclude (area_id, level) from declared
),

places as (
    select distinct * exclude (scenario, year, population) from totals
    where level = 'place'
),

expected as (
    select
        years.*,
        areas.area_id
    from years
    inner join {{ ref('launch_bases') }} as areas using (launch_id, region_id)
    union all
    select
        years.*,
        places.area_id
    from years
    inner join places using (method, launch_id, region_id)
),

actual as (
    select
        * exclude (level, population),
        count(*) as actual_rows
    from totals
    group by all
)

select
    *,  -- noqa: RF02
    (expected.method is not null)::integer as expected_rows
from expected
full join actual using (method, launch_id, scenario, region_id, year, area_id)
where actual.actual_rows is distinct from expected_rows
