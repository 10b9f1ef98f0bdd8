-- Two views of each locality's ages, averaged and scaled to its total: its cohorts grow older, or
-- it keeps its own profile while each age group changes as the region's does.
with

steps as (
    select * from {{ ref('ensemble__age_steps') }}
),

region_steps as (
    select
        launch_id,
        region_id,
        run_date,
        step,
        sex,
        age_start,
        sum(population) as population,
        lag(sum(population)) over by_age as younger,
        lead(sum(population)) over by_age as older
    from steps
    group by launch_id, region_id, run_date, step, sex, age_start
    window by_age as (partition by launch_id, region_id, run_date, step, sex order by age_start)
),

-- Midway between two steps, a line through an age group misses the cohort that is passing through.
-- Under 30 the line is the better guide, because colleges and first jobs hold an age, not a cohort.
region_years as (
    select
        years.*,
        earlier.sex,
        earlier.age_start,
        sqrt(earlier.younger * later.older) * exp(
            {{ standard_hazard('earlier.sex', 'earlier.age_start - 2.5') }} / 2
            + {{ standard_hazard('earlier.sex', 'earlier.age_start + 7.5') }} / 2
            - {{ standard_hazard('earlier.sex', 'earlier.age_start + 2.5') }}
        ) / nullif((earlier.population + later.population) / 2, 0) as midway,
        1 + if(earlier.age_start between 30 and 75, coalesce(midway, 1) - 1, 0)
        * 4 * years.fraction * (1 - years.fraction) as cohort_factor,
        (earlier.population + years.fraction * (later.population - earlier.population))
        * cohort_factor / nullif(origin.population, 0) as region_change
    from {{ ref('ensemble__age_years') }} as years
    inner join region_steps as earlier using (launch_id, region_id, run_date)
    inner join region_steps as later using (launch_id, region_id, run_date, sex, age_start)
    inner join region_steps as origin using (launch_id, region_id, run_date, sex, age_start)
    where
        earlier.step = years.earlier_step and later.step = years.later_step and origin.step = 0
),

views as (
    select
        cohorts.launch_id,
        cohorts.region_id,
        cohorts.area_id,
        run_date,
        region_years.weight,
        totals.population as total,
        year,
        cohorts.sex,
        cohorts.age_start,
        (earlier.population + region_years.fraction * (later.population - earlier.population))
        * region_years.cohort_factor as by_cohort,
        cohorts.population * coalesce(region_years.region_change, 0) as by_profile,
        -- Without ratios of its own, a locality's cohorts say nothing of who moves in and out.
        -- Even with them, much of ages 15 to 34 belongs to the place and not to the cohort.
        case
            when not cohorts.has_own_ratios then 0.5
            when age_start between 15 and 30 then 0.4
            else 0.1
        end as profile_weight
    from {{ ref('ensemble__cohorts') }} as cohorts
    inner join region_years using (launch_id, region_id, run_date, sex, age_start)
    inner join {{ ref('ensemble__locality_totals') }} as totals using (launch_id, area_id, year)
    inner join steps as earlier using (launch_id, area_id, run_date, sex, age_start)
    inner join steps as later using (launch_id, area_id, run_date, sex, age_start)
    where earlier.step = region_years.earlier_step and later.step = region_years.later_step
),

{% set run = 'area_id, year, launch_id, run_date' %}
mixed as (
    select
        *,
        {{ rake('by_cohort', '1 - profile_weight', run) }}
        + {{ rake('by_profile', 'profile_weight', run) }} as share
    from views
),

runs as (
    select
        *,
        {{ rake('share', 'weight * total', run) }} as population
    from mixed
)

select
    launch_id,
    'baseline' as scenario,
    region_id,
    area_id,
    year,
    sex,
    age_start,
    sum(population) as population
from runs
group by all
