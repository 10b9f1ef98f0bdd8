-- Everyone on census day, in whole persons.
select
    region_id,
    residences.area_id,
    residences.sex,
    residences.age,
    residences.race,
    residences.household,
    residences.group_quarters,
    residences.students
from {{ ref('base__residences') }} as residences
semi join {{ launches_of('microsimulation') }} using (launch_id, region_id)
where residences.role = 'census'
order by residences.area_id, residences.sex, residences.age, residences.race
