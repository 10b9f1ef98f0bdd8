-- The steps from one fall to the next that must not be repeated every year, as each launch sees
-- them. A step is compared with its grade's usual one, in logs and beyond the noise of its size. It
-- is a jump if it is 1.5 times off, or if the median grade's is 1.15 times off, as in a merger.
with

steps as (
    select
        area_id,
        district,
        launches.launch_year,
        past.* exclude (area_id, district),  -- noqa: RF02
        ln(past.students / past.cohort_before) as step,
        -- No change has one vote, so that a lone step is not its own standard.
        step - list_median(list_append(list(step) over same_grade, 0)) as surprise,
        2 / sqrt(greatest(past.students, past.cohort_before)) as noise
    from {{ ref('schools__launches') }} as launches
    inner join {{ ref('schools__history') }} as past using (area_id, district)
    where
        past.year between launches.launch_year - 6 and launches.launch_year
        and past.students > 0 and past.cohort_before > 0
    window same_grade as (partition by area_id, district, launches.launch_year, past.grade)
)

select
    area_id,
    district,
    launch_year,
    year,
    grade,
    students,
    cohort_before,
    source_file,
    source_row,
    abs(median(surprise) over same_fall)
    > ln(1.15) + median(noise) over same_fall / sqrt(count(*) over same_fall) as is_district_wide
from steps
window same_fall as (partition by area_id, district, launch_year, year)
qualify is_district_wide or abs(surprise) > ln(1.5) + noise
