-- Every grade of each year that a district reported. One without a row was not taught. A hidden one
-- is null, and is `filled` from its cohort, its own past or the grades beside it.
with

given as (
    select * from {{ ref('input_school_enrollment') }}
),

years as (
    select distinct * exclude (grade, students) from given
    where students > 0
),

cells as (
    select
        years.*,
        grades.grade::integer as grade,
        if(given.grade is null, 0, given.students) as students
    from years
    cross join range(13) as grades (grade)
    left join given using (area_id, district, year, grade)
),

compared as (
    select
        cells.*,
        nullif(earlier.students, 0) as cohort_before,
        last(cells.students ignore nulls) over by_year as last_known,
        least(
            nullif(lag(cells.students ignore nulls) over by_grade, 0),
            nullif(lead(cells.students ignore nulls) over by_grade, 0)
        ) as beside
    from cells
    left join cells as earlier
        on
            (cells.area_id, cells.district, cells.year - 1, cells.grade - 1)
            = (earlier.area_id, earlier.district, earlier.year, earlier.grade)
    window
        by_year as (partition by cells.area_id, cells.district, cells.grade order by cells.year),
        by_grade as (partition by cells.area_id, cells.district, cells.year order by cells.grade)
)

select
    * exclude (last_known, beside),
    coalesce(students, if(last_known = 0, 0, cohort_before), last_known, beside, 0) as filled
from compared
