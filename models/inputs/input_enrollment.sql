-- Each campus's students in the fall of a year.
with

moved as (
    {{ on_todays_boundaries(ref('stg_enrollment'), 'make_date(year, 12, 31)') }}
)

select
    region_id,
    area_id,
    level,
    year,
    campus,
    sum(students * weight) as students,
    sum(coalesce(students_in_group_quarters, 0) * weight) as students_in_group_quarters,
    observed_on
from moved
group by all
