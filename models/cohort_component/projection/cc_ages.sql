-- The projection by sex and age, with the launch's students put back in every year.
with

students as (
    select * from {{ ref('cc_students') }}
    where decades_back = 0
)

select
    steps.launch_id,
    steps.scenario,
    steps.region_id,
    steps.area_id,
    steps.year,
    steps.sex,
    steps.age_start,
    steps.population + coalesce(students.students, 0) as population
from {{ ref('cc_steps') }} as steps
left join students using (launch_id, area_id, sex, age_start)
