select
    ages.method,
    ages.scenario,
    ages.area_id,
    areas.area_name,
    areas.level,
    areas.region_id,
    ages.year,
    ages.sex,
    ages.age_start,
    age_groups.age_end,
    age_groups.age_group,
    ages.population,
    ages.persons
from {{ ref('rounded_ages') }} as ages
inner join {{ ref('input_areas') }} as areas using (area_id)
inner join {{ ref('age_groups') }} as age_groups using (age_start)
order by ages.method, ages.scenario, ages.area_id, ages.year, ages.sex, ages.age_start
