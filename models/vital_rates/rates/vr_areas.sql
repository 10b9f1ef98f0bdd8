-- The localities that get rates, and their regions.
with

localities as (
    select distinct
        region_id,
        area_id
    from {{ ref('vr_population_at_risk') }}
),

areas as (
    select * from localities
    union
    select
        region_id,
        region_id as area_id
    from localities
)

select
    areas.*,
    areas.area_id = areas.region_id as is_region,
    launches.census_year,
    -- Components that end before the census leave the census as the launch.
    greatest(launches.launch_year, launches.census_year) as launch_year,
    launches.horizon_year
from areas
inner join {{ ref('vr_launches') }} as launches using (region_id)
