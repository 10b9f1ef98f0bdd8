-- Each locality's mean international migration since the census before last.
select
    components.area_id,
    avg(components.international_migration) as immigration
from {{ ref('input_components') }} as components
inner join {{ launches_of('forecast') }} as launches using (region_id)
where
    launches.is_current
    and components.level = 'locality'
    and components.year > year(launches.previous_census_date)
group by components.area_id
having immigration is not null
