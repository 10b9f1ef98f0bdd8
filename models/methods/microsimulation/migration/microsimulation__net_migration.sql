-- Each scenario's net migration of the household population: `rate` times that population at the
-- year's start, plus `persons`.
with

models as (
    select * from {{ ref('microsimulation__migration_models') }}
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
        max(model) as chosen_model,
        max(given + own_weight) filter (where measure = 'migration_scale') as scale,
        max(given + own_weight * coalesce(movers, 0)) filter (where measure = 'net_migration')
            as target,
        bool_or(is_shared) filter (where measure = 'net_migration') as is_shared
    from {{ ref('assumptions__paths') }} as paths
    left join launch_movers on launch_movers.area_id = if(is_shared, region_id, paths.area_id)
    where method = 'microsimulation'
    group by all
),

forecasts as (
    select
        scenario,
        region_id,
        area_id,
        year,
        household_population,
        coalesce(scale, 1) as gross_scale,
        if(is_shared, null, target) as own_target,
        if(is_shared, target, null) as region_target,
        avg(rate) as rate
    from models
    cross join {{ ref('scenarios') }}
    left join assumptions using (scenario, area_id, year)
    where model != 'observed' and year >= first_year and model = coalesce(chosen_model, model)
    group by all
),

-- Localities keep their differences under a region's target: each has its own forecast, and its
-- population's share of the gap between their sum and the target.
targets as (
    select
        forecasts.*,
        coalesce(own_target, rate * household_population) as expected,
        case
            when own_target is not null then own_target
            when region_target is not null
                then
                    expected + (region_target - sum(expected) over region_year) * {{ rake(
                        'household_population', 1, 'scenario, region_id, year, own_target is null'
                    ) }}
            -- Those who leave come from the locality, but those who arrive do not: a gain that grew
            -- with it would feed on itself.
            when rate > 0 and not settings.compound_migration then expected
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
