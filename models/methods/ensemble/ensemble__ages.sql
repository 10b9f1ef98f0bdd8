-- The ages of the years that the ensemble publishes.
select
    launch_id,
    ages.scenario,
    region_id,
    ages.area_id,
    ages.year,
    ages.sex,
    unnest(range(0, 90, 5))::integer as age_start,
    unnest(ages.groups) as population
from {{ ref('ensemble__locality_ages') }} as ages
inner join {{ launches_of('ensemble') }} as launches using (launch_id, region_id)
where ages.year in launches.age_years
