-- The whole persons that the cells of each layer with ages must add up to: each place's total, with
-- the rest's, and beside the first of them the locality's cells.
{{ config(tags=['by_scenario', 'by_area']) }}

with

places as (
    select
        rounded.scenario,
        locality_id,
        layer,
        rounded.year,
        if(counted.people is null, '', area_id) as area_id,
        sum(rounded.persons)::bigint as persons
    from {{ ref('rounded_places') }} as rounded
    left join {{ ref('places__counted_ages') }} as counted using (locality_id, layer, area_id)
    semi join {{ ref('places__counted_ages') }} using (locality_id, layer)
    group by all
),

localities as (
    select
        scenario,
        area_id as locality_id,
        year,
        list(persons order by sex, age_start) as cells
    from {{ ref('rounded_locality_ages') }}
    where method = 'forecast' and area_id in (select places.locality_id from places)
    group by all
)

select
    places.*,
    if(
        places.area_id
        = min(places.area_id) over (partition by scenario, locality_id, places.layer, year),
        localities.cells, null
    ) as locality_cells
from places
inner join localities using (scenario, locality_id, year)
