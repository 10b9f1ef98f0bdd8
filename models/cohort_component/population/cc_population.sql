-- Each census, split into the students and the people who age in place.
with

students as (
    select
        launch_id,
        unnest([area_id, region_id]) as area_id,
        decades_back,
        sex,
        age_start,
        students
    from {{ ref('cc_students') }}
),

by_area as (
    select
        launch_id,
        area_id,
        decades_back,
        sex,
        age_start,
        sum(students) as students
    from students
    group by all
)

select
    censuses.*,
    coalesce(by_area.students, 0) as students,
    greatest(censuses.population - coalesce(by_area.students, 0), 0) as non_students
from {{ ref('cc_censuses') }} as censuses
left join by_area using (launch_id, area_id, decades_back, sex, age_start)
