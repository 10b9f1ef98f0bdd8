-- The cohorts in ten-year steps from each run's start, before they are scaled to any total.
with recursive

last_steps as (
    select
        launch_id,
        region_id,
        run_date,
        max(later_step) as last_step
    from {{ ref('ensemble__age_years') }}
    group by all
),

cohorts as (
    select
        cohorts.*,
        last_steps.last_step
    from {{ ref('ensemble__cohorts') }} as cohorts
    inner join last_steps using (launch_id, region_id, run_date)
),

steps as (
    select
        launch_id,
        region_id,
        area_id,
        run_date,
        0 as step,
        sex,
        age_start,
        population
    from cohorts
    union all
    (
        with

        starts as (
            select
                cohorts.* exclude (population),  -- noqa: RF02
                steps.step + 1 as step,
                steps.population
            from steps
            inner join cohorts using (launch_id, area_id, run_date, sex, age_start)
            where steps.step < cohorts.last_step
        )

        select
            launch_id,
            region_id,
            area_id,
            run_date,
            step,
            sex,
            age_start,
            advanced as population
        from ({{ advance_by_ratios('starts', 'gain', 'launch_id, area_id, run_date') }})
    )
)

select * from steps
