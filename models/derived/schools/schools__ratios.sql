-- What each grade that is taught at a launch follows, and by what ratio: last year's grade below,
-- or for an entry grade its cohort's births, or else nothing, so that it stays at its mean. A ratio
-- is pooled over the last three years that show it, and not over excluded years if others do.
-- A jump sets no ratio, and an entry grade goes by the years since its district's last.
with

grades as (
    select
        launches.*,
        history.grade,
        history.filled as students,
        not coalesce(lag(history.is_taught) over by_grade, false) as is_entry
    from {{ ref('schools__launches') }} as launches
    inner join {{ ref('schools__history') }} as history using (area_id, district)
    where history.year = launches.launch_year
    window by_grade as (partition by area_id, district, launches.launch_year order by history.grade)
    qualify history.is_taught
),

evidence as (
    select
        area_id,
        district,
        grades.launch_year,
        grade,
        past.year,
        past.students,
        list_contains(settings.excluded_years, past.year) is true as is_excluded,
        grades.is_entry and births.births is not null as follows_births,
        if(grades.is_entry, coalesce(births.births, 1), past.cohort_before) as base
    from grades
    inner join {{ ref('schools__history') }} as past using (area_id, district, grade)
    cross join {{ ref('settings') }} as settings
    left join {{ ref('schools__births') }} as births
        on
            (grades.area_id, grades.launch_year, grades.is_current, past.year - 5 - grades.grade)
            = (births.area_id, births.launch_year, births.is_current, births.year)
    where
        past.year between grades.launch_year - 6 and grades.launch_year
        and past.students > 0
        and base > 0
        and not exists (
            select 1 from {{ ref('schools__jumps') }} as jumps
            where
                (jumps.area_id, jumps.district, jumps.launch_year)
                = (grades.area_id, grades.district, grades.launch_year)
                and if(
                    grades.is_entry,
                    jumps.is_district_wide and jumps.year > past.year,
                    jumps.year = past.year and jumps.grade = past.grade
                )
        )
),

chosen as (
    select * from evidence
    window by_grade as (partition by area_id, district, launch_year, grade)
    qualify
        rank() over (by_grade order by is_excluded asc, follows_births desc) = 1
        and row_number() over (by_grade order by is_excluded asc, follows_births desc, year desc)
        <= 3
),

pooled as (
    select
        area_id,
        district,
        launch_year,
        grade,
        follows_births,
        sum(students) / sum(base) as ratio
    from chosen
    group by all
)

select
    grades.*,
    coalesce(pooled.follows_births, false) as follows_births,
    coalesce(pooled.ratio, if(grades.is_entry, grades.students, 1)) as ratio
from grades
left join pooled using (area_id, district, launch_year, grade)
