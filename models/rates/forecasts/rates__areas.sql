-- The areas that get rates, for each launch of each yearly method.
with

with_fits as (
    select distinct
        launch_id,
        region_id
    from {{ ref('rates__fits') }}
    where fitted_to = 'localities'
)

select
    launches.method,
    launch_id,
    region_id,
    areas.area_id,
    areas.level = 'region' as is_region,
    -- Localities without fits of their own share their region's schedules and trends.
    if(fitted.region_id is null, region_id, areas.area_id) as pattern_id,
    launches.cutoff,
    year(launches.start_date)::integer as first_year,
    -- Components that end before the census leave the census as the launch.
    greatest(launches.launch_year, launches.census_year) as launch_year,
    launches.horizon_year
from {{ launches_of('microsimulation', 'forecast') }} as launches
inner join {{ ref('launch_bases') }} as areas using (launch_id, region_id)
left join with_fits as fitted using (launch_id, region_id)
