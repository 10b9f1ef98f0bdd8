-- Each age group keeps the female share that it had at the census.
select
    age_groups.launch_id,
    'baseline' as scenario,
    age_groups.region_id,
    age_groups.area_id,
    age_groups.year,
    sexes.sex,
    age_groups.age_start,
    age_groups.population
    * if(sexes.sex = 'female', age_groups.female_share, 1 - age_groups.female_share) as population
from {{ ref('hamilton_perry__age_groups') }} as age_groups
cross join (values ('female'), ('male')) as sexes (sex)
