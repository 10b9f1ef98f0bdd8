-- Each scenario's net migration of households: `rate` times the households at the year's start,
-- plus `persons`.
with

models as (
    select * from {{ ref('vr_migration_models') }}
),

localities as (
    select
        scenarios.scenario,
        region_id,
        years.area_id,
        launches.launch_year,
        launches.first_year,
        coalesce(models.rate * models.households, 0) as launch_movers,
        sum(launch_movers) over (partition by scenarios.scenario, region_id) as region_launch_movers
    from {{ ref('vr_locality_years') }} as years
    inner join {{ ref('vr_launches') }} as launches using (region_id)
    left join models using (region_id, area_id, year)
    cross join {{ ref('scenarios') }} as scenarios
    where years.year = launches.launch_year
),

-- A locality's rows replace its region's, and a scenario's rows replace the baseline's.
overrides as (
    select
        localities.*,
        overrides.measure,
        overrides.year as time,
        overrides.value,
        overrides.model,
        overrides.level = 'region' as is_shared
    from localities
    inner join {{ ref('input_overrides') }} as overrides using (region_id)
    where
        overrides.area_id in (localities.area_id, localities.region_id)
        and overrides.scenario in (localities.scenario, 'baseline')
        and overrides.measure in ('net_migration', 'migration_scale', 'migration_model')
    qualify
        rank() over (
            partition by localities.scenario, localities.area_id, overrides.measure
            order by overrides.scenario != localities.scenario, is_shared
        ) = 1
),

points as (
    select
        scenario,
        area_id,
        measure,
        time,
        value
    from overrides
    union all
    select
        scenario,
        area_id,
        measure,
        min(launch_year) as time,
        min(case
            when measure = 'migration_scale' then 1
            when is_shared then region_launch_movers
            else launch_movers
        end) as value
    from overrides
    group by scenario, area_id, measure
    having min(overrides.time) > min(launch_year)
),

years as (
    select distinct
        localities.scenario,
        localities.region_id,
        area_id,
        models.year,
        models.households
    from localities
    inner join models using (area_id)
    where models.model = 'mean' and models.year >= localities.first_year
),

wanted as (
    select distinct
        scenario,
        area_id,
        overrides.measure,
        overrides.is_shared,
        years.year as time
    from years
    inner join overrides using (scenario, area_id)
    where overrides.model is null
),

paths as (
    {{ interpolate_series('wanted', 'points', ['scenario', 'area_id', 'measure'], 'value') }}
),

assumptions as (
    select
        scenario,
        area_id,
        time as year,
        max(value) filter (where measure = 'migration_scale') as scale,
        max(value) filter (where measure = 'net_migration' and is_shared) as region_target,
        max(value) filter (where measure = 'net_migration' and not is_shared) as own_target
    from paths
    group by all
),

-- A model holds from its year on, and the first one from the launch.
choices as (
    select
        scenario,
        area_id,
        years.year,
        coalesce(
            arg_max(overrides.model, overrides.time) filter (where overrides.time <= years.year),
            arg_min(overrides.model, overrides.time)
        ) as model
    from years
    inner join overrides using (scenario, area_id)
    where overrides.model is not null
    group by scenario, area_id, years.year
),

forecasts as (
    select
        years.*,
        avg(models.rate) as rate
    from years
    inner join models using (area_id, year)
    left join choices using (scenario, area_id, year)
    where models.model = coalesce(choices.model, models.model)
    group by all
),

-- Localities keep their differences under a region's target: each has its own forecast, and its
-- population's share of the gap between their sum and the target.
targets as (
    select
        forecasts.*,
        coalesce(assumptions.scale, 1) as gross_scale,
        coalesce(assumptions.own_target, forecasts.rate * forecasts.households) as expected,
        case
            when assumptions.own_target is not null then assumptions.own_target
            when assumptions.region_target is not null
                then
                    expected + (assumptions.region_target - sum(expected) over region_year)
                    * {{ rake(
                        'forecasts.households', 1, 'scenario, region_id, year, own_target is null'
                    ) }}
            -- Those who leave come from the locality, but those who arrive do not: a gain that grew
            -- with it would feed on itself.
            when forecasts.rate > 0 and not settings.compound_migration then expected
        end as target
    from forecasts
    cross join {{ ref('settings') }} as settings
    left join assumptions using (scenario, area_id, year)
    window region_year as (partition by forecasts.scenario, forecasts.region_id, forecasts.year)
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
    households
from targets
order by scenario, area_id, year
