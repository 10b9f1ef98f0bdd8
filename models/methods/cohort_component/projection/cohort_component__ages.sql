-- The projection by sex and age, with the launch's students put back in every year.
{{ config(tags=['by_scenario']) }}

with

students as (
    select * from {{ ref('cohort_component__population') }}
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
    steps.population + students.students as population
from {{ ref('cohort_component__steps') }} as steps
inner join students using (launch_id, area_id, sex, age_start)
