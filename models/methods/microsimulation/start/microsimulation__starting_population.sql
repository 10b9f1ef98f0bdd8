-- Everyone on census day, in whole persons.
select
    region_id,
    area_id,
    sex,
    age,
    race,
    household,
    group_quarters,
    students
from {{ ref('base__residences') }}
semi join {{ launches_of('microsimulation') }} using (launch_id, region_id)
where role = 'census'
order by area_id, sex, age, race
