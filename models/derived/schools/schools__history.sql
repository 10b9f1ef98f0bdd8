-- Every grade of each year that a district reported. A count that is hidden, lost or mistyped is
-- null, and is `filled` from its cohort, its own past or the grades beside it.
with

given as (
    select * from {{ ref('input_school_enrollment') }}  -- noqa: RF02
    anti join {{ ref('schools__sums') }} using (area_id, district)
),

years as (
    select
        region_id,
        area_id,
        district,
        year,
        min(source_file) as source_file,
        arg_min(source_row, (source_file, source_row)) as source_row
    from given
    where students > 0
    group by all
),

cells as (
    select
        years.* exclude (source_file, source_row),  -- noqa: RF02
        grades.grade::integer as grade,
        given.grade is not null as has_row,
        if(has_row, given.students, 0) as reported,
        coalesce(given.source_file, years.source_file) as source_file,
        coalesce(given.source_row, years.source_row) as source_row
    from years
    cross join range(13) as grades (grade)
    left join given using (area_id, district, year, grade)
),

compared as (
    select
        cells.*,
        nullif(earlier.reported, 0) as cohort_reported,
        lag(cells.reported ignore nulls) over by_year as last_known,
        lag(cells.reported ignore nulls) over by_grade as below,
        lead(cells.reported ignore nulls) over by_grade as above,
        not cells.has_row and coalesce(last_known > 0, false) as is_absent,
        coalesce(below > 0 and above > 0, false) as is_inner
    from cells
    left join cells as earlier
        on
            (cells.area_id, cells.district, cells.year - 1, cells.grade - 1)
            = (earlier.area_id, earlier.district, earlier.year, earlier.grade)
    window
        by_year as (partition by cells.area_id, cells.district, cells.grade order by cells.year),
        by_grade as (partition by cells.area_id, cells.district, cells.year order by cells.grade)
),

-- Several grades that go at once have moved to another district. A digit too many or too few shows
-- beside the cohort, the grade's own past and the other grades alike.
judged as (
    select
        *,
        case
            when reported is null then 'hidden'
            when is_absent and (
                is_inner or count_if(is_absent) over (partition by area_id, district, year) = 1
            ) then 'absent'
            when
                last_known > 0
                and reported > 6 * greatest(cohort_reported, last_known, below, above) + 50
                then 'mistyped'
            when
                is_inner and last_known > 0
                and 6 * reported + 30 < least(cohort_reported, last_known, below, above)
                then 'mistyped'
        end as doubt,
        if(doubt is null, reported, null) as students
    from compared
),

cohorts as (
    select
        judged.*,
        nullif(earlier.students, 0) as cohort_before
    from judged
    left join judged as earlier
        on
            (judged.area_id, judged.district, judged.year - 1, judged.grade - 1)
            = (earlier.area_id, earlier.district, earlier.year, earlier.grade)
)

select
    * exclude (has_row, cohort_reported, last_known, below, above, is_inner),
    coalesce(
        students, if(last_known = 0, 0, cohort_before), last_known,
        least(nullif(below, 0), nullif(above, 0)), 0
    ) as filled,
    -- A small school's empty class is still taught.
    filled > 0 or (is_inner and coalesce(last_known > 0, false)) as is_taught
from cohorts
