-- Each layer's places and balance in whole persons, which add up to their locality's.
{{ config(tags=['by_scenario', 'by_area']) }}

with

localities as (
    select * rename (area_id as locality_id) from {{ ref('rounded_totals') }}
    where method = 'forecast'
)

select
    scenario,
    locality_id,
    places.layer,
    places.area_id,
    year,
    {{ round_to_total(
        'places.population', 'localities.persons', 'scenario, locality_id, places.layer, year', 'places.area_id'
    ) }} as persons
from {{ ref('places__totals') }} as places
inner join localities using (scenario, locality_id, year)
