-- Each district's students in the fall of a year. Kindergarten is grade 0. A hidden count is null.
with

moved as (
    {{ on_todays_boundaries(ref('stg_school_enrollment'), 'make_date(year, 10, 1)') }}
)

select
    region_id,
    area_id,
    coalesce(district, area_id) as district,
    year,
    replace(grade, 'K', '0')::integer as grade,
    {{ sum_if_complete(midpoint('students')) }} as students
from moved
where moved.grade not like 'other%'
group by all
