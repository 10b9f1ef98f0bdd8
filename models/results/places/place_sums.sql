-- Each place of the forecast as a whole, where it lies in more than one locality.
{{ config(materialized='ephemeral') }}

select
    'forecast' as method,
    scenario,
    totals.region_id,
    area_id,
    'place' as level,
    year,
    sum(totals.population) as population,
    sum(rounded.persons)::bigint as persons
from {{ ref('places__totals') }} as totals
inner join
    {{ ref('rounded_places') }} as rounded
    using (scenario, locality_id, layer, area_id, year)
where area_id != ''
group by all
