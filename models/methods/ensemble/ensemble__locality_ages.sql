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

regions as (
    select
        launch_id,
        region_id,
        run_date,
        year,
        sex,
        weight,
        earlier_step,
        later_step,
        fraction,
        list(cohort_factor order by age_start) as cohort_factors,
        list(coalesce(region_change, 0) order by age_start) as region_changes
    from region_years
    group by all
),

lists as (
    select
        launch_id,
        region_id,
        area_id,
        run_date,
        sex,
        step,
        list(population order by age_start) as people
    from steps
    group by all
),

runs as (
    select
        launch_id,
        region_id,
        area_id,
        run_date,
        sex,
        list(lists.people order by lists.step) as stepped,
        -- Without ratios of its own, a locality's cohorts say nothing of who moves in and out.
        -- Even with them, much of ages 15 to 34 belongs to the place and not to the cohort.
        if(
            cohorts.has_own_ratios,
            {{ each_group('if(age between 15 and 34, young_profile_weight, profile_weight)') }},
            {{ each_group('lone_census_profile_weight') }}
        ) as profile_weights
    from lists
    inner join {{ ref('ensemble__cohorts') }} as cohorts
        using (launch_id, region_id, area_id, run_date, sex)
    cross join {{ ref('constants') }}
    where cohorts.age_start = 0
    group by all
),

-- The trace gives even shares to a locality that has no one.
views as (
    select
        launch_id,
        region_id,
        runs.area_id,
        run_date,
        regions.year,
        sex,
        regions.weight,
        runs.profile_weights,
        {{ each_group('1e-12 + cohort_factors[age] * (
            (1 - fraction) * stepped[earlier_step + 1][age] + fraction * stepped[later_step + 1][age]
        )') }} as by_cohort,
        {{ each_group('1e-12 + region_changes[age] * stepped[1][age]') }} as by_profile
    from runs
    inner join regions using (launch_id, region_id, run_date, sex)
),

summed as (
    select
        *,
        sum(list_sum(by_cohort)) over run as all_by_cohort,
        sum(list_sum(by_profile)) over run as all_by_profile
    from views
    window run as (partition by launch_id, area_id, run_date, year)
),

mixed as (
    select
        *,
        {{ each_group('(1 - profile_weights[age]) * by_cohort[age] / all_by_cohort
            + profile_weights[age] * by_profile[age] / all_by_profile') }} as shares
    from summed
),

scaled as (
    select
        mixed.*,
        mixed.weight * totals.population
        / sum(list_sum(mixed.shares)) over (partition by launch_id, area_id, mixed.run_date, year)
            as factor
    from mixed
    inner join {{ ref('ensemble__locality_totals') }} as totals using (launch_id, area_id, year)
),

both_runs as (
    select
        launch_id,
        region_id,
        area_id,
        year,
        sex,
        list({{ each_group('shares[age] * factor') }}) as parts
    from scaled
    group by all
)

select
    * exclude (parts),
    'baseline' as scenario,
    {{ each_group('parts[1][age] + coalesce(parts[2][age], 0)') }} as groups
from both_runs
