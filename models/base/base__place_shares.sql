-- Each place's latest share of its locality, from the launch census on.
select
    places.launch_id,
    places.area_id,
    areas.parent_id,
    least(arg_max(places.population / parents.population, places.date), 1) as share
from {{ ref('launch_totals') }} as places
inner join {{ ref('launches') }} as launches using (launch_id, region_id)
inner join {{ ref('input_areas') }} as areas using (area_id)
inner join {{ ref('launch_totals') }} as parents using (launch_id, date)
where
    places.level = 'place'
    and areas.parent_id = parents.area_id
    and places.date >= launches.census_date
    and parents.population > 0
group by all
