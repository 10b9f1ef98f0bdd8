-- Each step's births, deaths and net migration, between the totals at its two ends.
with

events as (
    select
        launch_id,
        scenario,
        coalesce(steps.area_id, region_id) as area_id,
        year,
        sum(births) as births,
        sum(deaths) as deaths,
        sum(net_migration) as net_migration
    from {{ ref('cohort_component__steps') }} as steps
    group by launch_id, scenario, region_id, year, rollup(steps.area_id)
),

totals as (
    select
        *,
        lag(population) over (partition by launch_id, scenario, area_id order by year)
            as population_start
    from {{ ref('cohort_component__totals') }}
)

select
    totals.* exclude (population),  -- noqa: RF02
    events.births,
    events.deaths,
    events.net_migration,
    0::double as adjustment,
    totals.population as population_end
from totals
inner join events using (launch_id, scenario, area_id, year)
where totals.population_start is not null
