-- Each launch's totals, beside any later count that hides no grade, and with an 80% interval. Its
-- width follows the errors known at the launch in the region, as if 30 more of a usual size were.
with

counts as (
    select
        area_id,
        district,
        year,
        sum(students) as actual
    from {{ ref('schools__history') }}
    group by all
    having count(students) = count(*)
),

totals as (
    select
        launches.region_id,
        area_id,
        district,
        launch_year,
        launches.is_current,
        year,
        counts.actual,
        sum(grades.students) as students,
        first(sum(grades.students)) over by_year as launch_students
    from {{ ref('schools__grades') }} as grades
    inner join {{ ref('schools__launches') }} as launches using (area_id, district, launch_year)
    left join counts using (area_id, district, year)
    group by
        launches.region_id, area_id, district, launch_year, launches.is_current, year, counts.actual
    window by_year as (partition by area_id, district, launch_year order by year)
),

spreads as (
    select
        *,
        pow(year - launch_year, 0.9) * (0.01 + 0.5 / sqrt(launch_students)) as spread
    from totals
),

launch_years as (
    select distinct
        region_id,
        launch_year
    from totals
),

multiples as (
    select
        region_id,
        launch_years.launch_year,
        (30 + count(*) * quantile_cont(abs(ln(known.students / known.actual)) / known.spread, 0.8))
        / (30 + count(*)) as multiple
    from launch_years
    inner join spreads as known using (region_id)
    where known.actual > 0 and known.spread > 0 and known.year <= launch_years.launch_year
    group by all
)

select
    spreads.* exclude (launch_students, spread),  -- noqa: RF02
    least(spreads.spread * coalesce(multiples.multiple, 1), 3) as half_width,
    spreads.students / exp(half_width) as lower_bound,
    spreads.students * exp(half_width) as upper_bound
from spreads
left join multiples using (region_id, launch_year)
