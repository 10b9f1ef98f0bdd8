-- The cohorts in ten-year steps from the latest ages, before they are scaled to any total.
with recursive

last_steps as (
    select
        launch_id,
        region_id,
        max(later_step) as last_step
    from {{ ref('ens_age_years') }}
    group by all
),

cohorts as (
    select
        cohorts.*,
        last_steps.last_step
    from {{ ref('ens_cohorts') }} as cohorts
    inner join last_steps using (launch_id, region_id)
),

origins as (
    {{ cohort_origins() }}
),

steps as (
    select
        launch_id,
        region_id,
        area_id,
        0 as step,
        sex,
        age_start,
        population
    from cohorts
    union all
    (
        with

        aged as (
            select
                steps.launch_id,
                steps.area_id,
                steps.step + 1 as step,
                origins.sex,
                origins.age_start,
                sum(if(origins.age_start >= 10, steps.population, 0)) as origin
            from steps
            inner join origins
                on steps.sex = origins.origin_sex and steps.age_start = origins.origin_age
            group by all
        ),

        survivors as (
            select
                cohorts.* exclude (population),
                aged.step,
                aged.origin * cohorts.ratio + cohorts.gain as population
            from aged
            inner join cohorts using (launch_id, area_id, sex, age_start)
            where aged.step <= cohorts.last_step
        ),

        mothers as (
            select
                survivors.launch_id,
                survivors.area_id,
                origins.sex,
                origins.age_start,
                sum(survivors.population) as women
            from survivors
            inner join origins
                on survivors.sex = origins.origin_sex and survivors.age_start = origins.origin_age
            where origins.age_start < 10
            group by all
        )

        select
            survivors.launch_id,
            survivors.region_id,
            survivors.area_id,
            survivors.step,
            survivors.sex,
            survivors.age_start,
            coalesce(mothers.women * survivors.ratio, survivors.population) as population
        from survivors
        left join mothers using (launch_id, area_id, sex, age_start)
    )
)

select * from steps
