-- Each place's `free` share of its locality's forecast, and its bounds. People whom its planned
-- changes bring go to the place itself. Planned changes hold over a capacity that has no room.
{{ config(materialized='ephemeral') }}

with

given as (
    select
        localities.scenario,
        localities.region_id,
        trends.*,
        localities.population as locality_population,
        coalesce(steering.brought, 0) as brought,
        steering.moved,
        steering.capacity,
        start.year as launch_year,
        start.people,
        start.part_of_place
    from {{ ref('base__place_trends') }} as trends
    inner join {{ ref('places__start') }} as start using (locality_id, layer, area_id)
    inner join {{ ref('forecast__totals') }} as localities
        on trends.locality_id = localities.area_id and trends.year = localities.year
    left join {{ ref('places__steering') }} as steering
        on
            (localities.scenario, trends.locality_id, trends.area_id, trends.year)
            = (steering.scenario, steering.locality_id, steering.area_id, steering.year)
    where localities.launch_id = 'current'
)

select
    *,
    greatest(
        locality_population - sum(brought) over (partition by scenario, locality_id, layer, year), 0
    ) * share + brought as free,
    greatest(if(moved > 0, people + moved, 0) + brought, 0) as lowest,
    least(capacity, if(moved < 0, greatest(people + moved + brought, 0), null)) as most,
    if(most is null, null, greatest(most, lowest)) as highest
from given
