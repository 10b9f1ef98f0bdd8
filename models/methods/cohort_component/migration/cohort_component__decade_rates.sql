-- Each decade's net migrants in five years per person at the start, by age at the start.
with

cohorts as (
    select
        *,
        -- The youngest cohort lives through one step of its decade, and the others through two.
        migrants / if(age_start = -10, 1, 2) as step_migrants,
        -- Two people who stay are added, so that a handful cannot make the ratio zero or infinite.
        pow((second_count + 2 * survival) / (first_count + 2), if(age_start = -10, 1, 0.5))
            as step_growth,
        pow(survival, if(age_start = -10, 1, 0.5)) as step_survival
    from {{ ref('cohort_component__residuals') }}
),

-- One cohort passes through an age in the first half of the decade, and the next one in the second.
passages as (
    select
        launch_id,
        region_id,
        area_id,
        decades_back,
        sex,
        age_start,
        step_migrants + lag(step_migrants) over by_age as migrants,
        first_count + lag(first_count) over by_age as people,
        sqrt(step_growth * lag(step_growth) over by_age)
        - sqrt(step_survival * lag(step_survival) over by_age) as compound_rate
    from cohorts
    window by_age as (partition by launch_id, area_id, decades_back, sex order by age_start)
    qualify age_start >= -5
)

select
    *,
    people < 0.5 as is_empty,
    coalesce(sum(migrants) over region / nullif(sum(people) over region, 0), 0) as region_rate,
    if(people < 0.5, region_rate, migrants / people) as rate
from passages
window region as (partition by launch_id, region_id, sex, age_start)
