-- Each scenario's net migration of the household population: `rate` times that population at the
-- year's start, plus `persons`.
{{ config(tags=['by_scenario']) }}

with

models as (
    select * from {{ ref('microsimulation__migration_models') }}  -- noqa: RF02
    inner join {{ launches_of('microsimulation') }} using (region_id)
),

launch_movers as (
    select
        coalesce(models.area_id, region_id) as area_id,
        sum(rate * household_population) as movers
    from models
    where year = launch_year
    group by region_id, rollup(models.area_id)
),

assumptions as (
    select
        paths.scenario,
        paths.area_id,
        paths.year,
        max(paths.model) as chosen_model,
        max(paths.given + paths.own_weight) filter (where paths.measure = 'migration_scale')
            as scale,
        max(paths.given + paths.own_weight * coalesce(launch_movers.movers, 0)) filter (
            where paths.measure = 'net_migration'
        )
            as target,
        bool_or(paths.is_shared) filter (where paths.measure = 'net_migration') as is_shared
    from {{ ref('assumptions__paths') }} as paths
    left join launch_movers on launch_movers.area_id = if(is_shared, paths.region_id, paths.area_id)
    where paths.method = 'microsimulation'
    group by all
),

forecasts as (
    select
        scenario,
        models.region_id,
        area_id,
        year,
        models.household_population,
        coalesce(assumptions.scale, 1) as gross_scale,
        if(assumptions.is_shared, null, assumptions.target) as own_target,
        if(assumptions.is_shared, assumptions.target, null) as region_target,
        avg(models.rate) as rate
    from models
    cross join {{ ref('scenarios') }}
    left join assumptions using (scenario, area_id, year)
    where
        models.model != 'observed'
        and year >= models.first_year
        and models.model = coalesce(assumptions.chosen_model, models.model)
    group by all
),

-- Localities keep their differences under a region's target: each has its own forecast, and its
-- population's share of the gap between their sum and the target.
targets as (
    select
        forecasts.*,
        coalesce(forecasts.own_target, forecasts.rate * forecasts.household_population) as expected,
        case
            when forecasts.own_target is not null then forecasts.own_target
            when forecasts.region_target is not null
                then
                    expected + (forecasts.region_target - sum(expected) over region_year) * {{ rake(
                        'household_population', 1, 'scenario, region_id, year, own_target is null'
                    ) }}
            -- Those who leave come from the locality, but those who arrive do not: a gain that grew
            -- with it would feed on itself.
            when forecasts.rate > 0 and not settings.compound_migration then expected
        end as target
    from forecasts
    cross join {{ ref('settings') }} as settings
    window region_year as (partition by scenario, region_id, year)
)

select
    scenario,
    region_id,
    area_id,
    year,
    -- Rounded, because the last bits of a sum differ between runs on two threads.
    round(if(target is null, rate, 0) * gross_scale, 12) as rate,
    round(coalesce(target, 0) * gross_scale, 6) as persons,
    gross_scale,
    household_population
from targets
