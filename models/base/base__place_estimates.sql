-- Estimates for the places that have the indicator `housing`, in the years after their last total.
-- A place's share of its locality moves as its share of the homes does. Where the locality has no
-- such indicator, its homes are taken to grow as its people do.
with

homes as (
    select
        area_id,
        year,
        value as homes
    from {{ ref('input_indicators') }}
    where indicator = 'housing' and value > 0
),

localities as (
    select
        totals.area_id as locality_id,
        totals.date,
        year(totals.date)::integer as year,
        totals.population,
        homes.homes
    from {{ ref('launch_totals') }} as totals
    left join homes on totals.area_id = homes.area_id and year(totals.date) = homes.year
    where totals.launch_id = 'current' and totals.level = 'locality'
),

last_totals as (
    select * from {{ ref('input_place_parts') }}
    qualify date = max(date) over (partition by area_id)
),

moved as (
    select
        places.region_id,
        places.area_id,
        areas.layer,
        locality_id,
        later.date,
        later.year,
        later.population as locality_population,
        places.population / base.population as base_share,
        base_share * new_homes.homes / old_homes.homes
        / coalesce(later.homes / base.homes, later.population / base.population) as share
    from last_totals as places
    inner join {{ ref('input_areas') }} as areas using (area_id)
    inner join localities as base using (locality_id, date)
    inner join
        homes as old_homes
        on places.area_id = old_homes.area_id and base.year = old_homes.year
    inner join localities as later using (locality_id)
    inner join
        homes as new_homes
        on places.area_id = new_homes.area_id and later.year = new_homes.year
    -- An indicator that is far from the people is something else, such as permits.
    where
        later.year > base.year and least(base.population, later.population) > 0
        and places.population < 10 * least(old_homes.homes, new_homes.homes)
)

-- Places that filled their locality still do, and none overfill it.
select
    region_id,
    area_id,
    locality_id,
    date,
    year,
    locality_population * share / if(
        sum(base_share) over layer > 0.999 or sum(share) over layer > 1, sum(share) over layer, 1
    ) as population
from moved
window layer as (partition by locality_id, layer, date)
