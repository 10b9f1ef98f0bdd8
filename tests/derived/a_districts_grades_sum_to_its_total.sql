-- Each current launch starts on its given students and those filled in, and has the same grades in
-- each of its years. They add up to a total that lies within its interval.
with

owed as (
    select
        area_id,
        district,
        launch_year,
        unnest(generate_series(launch_year, last_year)) as year
    from {{ ref('schools__launches') }}
    where is_current
),

given as (
    select
        area_id,
        district,
        year as launch_year,
        year,
        sum(if(history.doubt is null, inputs.students, history.filled)) as known
    from {{ ref('input_school_enrollment') }} as inputs
    full join {{ ref('schools__history') }} as history using (area_id, district, year, grade)
    group by all
),

grades as (
    select
        area_id,
        district,
        launch_year,
        year,
        list(grade order by grade) as grades,
        if(min(students) >= 0 and count(students) = count(*), sum(students), null) as students
    from {{ ref('schools__grades') }}
    group by all
)

select
    owed.*,
    given.known,
    grades.students as sum_of_grades,
    totals.students as total
from owed
left join given using (area_id, district, launch_year, year)
left join grades using (area_id, district, launch_year, year)
left join {{ ref('schools__totals') }} as totals using (area_id, district, launch_year, year)
qualify not coalesce(
    abs(grades.students - totals.students) <= 0.01
    and totals.students between totals.lower_bound and totals.upper_bound
    and isfinite(totals.upper_bound)
    and count(*) over (partition by area_id, district, year) = 1
    and grades.grades = first(grades.grades) over (partition by area_id, district order by year)
    and (year > launch_year or abs(given.known - totals.students) <= 0.01),
    false
)
