-- The people at each launch, scaled to the ensemble's total. `people` are the cohorts, who age in
-- place. `students` and the `others` in group quarters are set aside, and keep their ages.
with

campuses as (
    select
        area_id,
        if(count(enrollment.area_id) > 0, 1e-6, 0) as campus_trace
    from {{ ref('input_areas') }}
    left join {{ ref('input_enrollment') }} as enrollment using (area_id)
    group by area_id
),

localities as (
    select
        launch_id,
        region_id,
        area_id,
        at_risk.sex,
        totals.year,
        totals.population as total,
        -- The traces let an empty locality fill, and a new campus open, at the usual ages.
        {{ each_age('at_risk.people[age] + 1e-9 * schedules.arrival_shares[age]') }} as people,
        {{ each_age('at_risk.students[age] + campus_trace * schedules.student_shares[age]') }}
            as students,
        {{ each_age('greatest(at_risk.set_aside[age] - at_risk.students[age], 0)') }} as others
    from {{ ref('rates__population_at_risk') }} as at_risk
    inner join {{ ref('ensemble__paths') }} as totals using (launch_id, region_id, area_id)
    inner join {{ ref('forecast__schedules') }} as schedules using (sex)
    inner join campuses using (area_id)
    where at_risk.method = 'forecast' and totals.year = totals.base_year
),

factors as (
    select
        *,
        sum(list_sum(students) + list_sum(others)) over locality as set_aside,
        least(total / nullif(set_aside, 0), 1) as set_aside_factor,
        greatest(total - set_aside, 0) / sum(list_sum(people)) over locality as cohort_factor
    from localities
    window locality as (partition by launch_id, area_id)
),

scaled as (
    select
        launch_id,
        region_id,
        area_id,
        sex,
        year,
        total,
        {{ each_age('people[age] * cohort_factor') }} as people,
        {{ each_age('students[age] * set_aside_factor') }} as students,
        {{ each_age('others[age] * set_aside_factor') }} as others
    from factors
)

select
    *,
    sum(list_sum(students)) over locality as student_count,
    sum(list_sum(others)) over locality as other_count
from scaled
window locality as (partition by launch_id, area_id)
