-- The students set aside, over those of the launch, where `enrollment` has years after the launch.
-- A campus runs in lines through its rows, and is held after the last. One without any follows the
-- trend. The same share of them lives in the locality as did at the launch.
with

given as (
    select
        enrollment.*,
        launches.first_year,
        arg_min(enrollment.students, (abs(enrollment.year - launches.first_year), enrollment.year))
            over (partition by enrollment.area_id, enrollment.campus) as at_launch,
        max(enrollment.year) over (partition by enrollment.area_id, enrollment.campus)
        > launches.first_year as has_path,
        dense_rank() over (order by enrollment.area_id, enrollment.campus) as campus_id
    from {{ ref('input_enrollment') }} as enrollment
    inner join {{ launches_of('forecast') }} as launches using (region_id)
    where launches.is_current and enrollment.level = 'locality'
    qualify bool_or(enrollment.year > launches.first_year) over (partition by enrollment.area_id)
),

knots as (
    select distinct
        campus_id,
        greatest(year, first_year)::double as time,
        if(year > first_year, students, at_launch) as value
    from given
    union distinct
    select
        campus_id,
        first_year as time,
        at_launch as value
    from given
),

years as (
    select distinct
        given.campus_id,
        given.region_id,
        area_id,
        given.at_launch,
        given.has_path,
        trend.year,
        trend.year::double as time,
        trend.student_index as trend_index,
        start.student_count
    from given
    inner join {{ ref('forecast__trend') }} as trend using (area_id)
    inner join {{ ref('forecast__start') }} as start using (launch_id, area_id, sex)
    where launch_id = 'current' and trend.year > given.first_year
),

campuses as (
    {{ interpolate_series('years', 'knots', ['campus_id'], 'students') }}
)

select
    region_id,
    area_id,
    year,
    -- Where there was no campus, all of a new one's students come to live there.
    if(sum(at_launch) > 0, 0, trend_index)
    + sum(if(has_path, students, at_launch * trend_index))
    / nullif(if(sum(at_launch) > 0, sum(at_launch), student_count), 0) as student_index
from campuses
group by region_id, area_id, year, trend_index, student_count
