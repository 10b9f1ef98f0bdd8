-- Everyone on census day, in whole persons.
select
    region_id,
    area_id,
    sex,
    age,
    race,
    persons - group_quarters - students as household,
    group_quarters,
    students
from {{ ref('ms_census_residences') }}
where is_last
order by area_id, sex, age, race
