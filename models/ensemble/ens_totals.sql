-- Localities, their sum for each region, and the places, which keep their share of their locality.
with

localities as (
    select * from {{ ref('ens_locality_totals') }}
),

totals as (
    select * from {{ ref('launch_totals') }}
),

place_shares as (
    select
        places.launch_id,
        places.area_id,
        areas.parent_id,
        least(arg_max(places.population / parents.population, places.date), 1) as share
    from totals as places
    inner join {{ ref('input_areas') }} as areas using (area_id)
    inner join {{ ref('launches') }} as launches
        on places.launch_id = launches.launch_id and places.region_id = launches.region_id
    inner join totals as parents
        on
            places.launch_id = parents.launch_id
            and areas.parent_id = parents.area_id
            and places.date = parents.date
    where places.level = 'place' and places.date >= launches.census_date and parents.population > 0
    group by all
),

all_levels as (
    select * from localities
    union all by name
    select
        launch_id,
        region_id,
        region_id as area_id,
        year,
        sum(population) as population
    from localities
    group by launch_id, region_id, year
    union all by name
    select
        localities.launch_id,
        localities.region_id,
        place_shares.area_id,
        localities.year,
        localities.population * place_shares.share as population
    from localities
    inner join place_shares
        on
            localities.launch_id = place_shares.launch_id
            and localities.area_id = place_shares.parent_id
)

select
    'baseline' as scenario,
    *
from all_levels
