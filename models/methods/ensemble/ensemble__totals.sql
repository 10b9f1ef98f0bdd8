-- Localities, their sum for each region, and the places, on the trends of their shares.
with

localities as (
    select
        totals.*,
        'baseline' as scenario
    from {{ ref('ensemble__locality_totals') }} as totals
    inner join {{ launches_of('ensemble') }} as launches using (launch_id, region_id)
    where totals.year in launches.years
)

{{ all_levels('localities') }}
union all
select
    localities.launch_id,
    localities.scenario,
    localities.region_id,
    places.area_id,
    localities.year,
    sum(localities.population * places.share) as population
from localities
inner join {{ ref('base__place_trends') }} as places
    on localities.area_id = places.locality_id and localities.year = places.year
where localities.launch_id = 'current' and places.area_id != ''
group by all
