with

ages as (
    select
        launch_id,
        scenario,
        area_id,
        year,
        sex,
        age_start,
        lx,
        ex,
        lag(lx, 1, 100000)
            over (partition by launch_id, scenario, area_id, year, sex order by age_start)
            as younger_lx
    from {{ ref('cohort_component__life_tables') }}
)

select * from ages
where not coalesce(lx > 0 and lx <= younger_lx and isfinite(ex), false)
