-- What each scenario comes to in each area and year, and where each figure came from.
{{ config(tags=['by_scenario']) }}

with

life_expectancies as (
    select * from ({{ for_every_scenario(ref('rates__life_expectancies'), 'deaths') }})
    where method = 'forecast'
),

fertility as (
    select * from ({{ for_every_scenario(ref('rates__fertility'), 'births') }})
    where method = 'forecast' and age_start = 15
),

trends as (
    select
        region_id,
        mode(origin) filter (where measure = 'births') as fertility_origin,
        mode(origin) filter (where measure = 'deaths') as mortality_origin
    from {{ ref('rates__trends') }}
    where method = 'forecast' and launch_id = 'current'
    group by all
),

-- A region counts as steered where any of its localities is.
steered as (
    select
        scenario,
        unnest([area_id, region_id]) as area_id,
        year,
        measure
    from {{ ref('assumptions__paths') }}
    where method = 'forecast' and own_weight < 1
    union distinct
    select
        scenario,
        unnest([area_id, region_id]) as area_id,
        year,
        'planned_changes' as measure
    from {{ ref('forecast__plans') }}
    where kind = 'residents'
),

measures as (
    select
        scenario,
        area_id,
        year,
        list(measure) as measures
    from steered
    group by all
),

controlled as (
    select distinct
        scenarios.scenario,
        unnest([localities.area_id, region_id]) as area_id
    from {{ ref('launch_controls') }} as controls
    inner join {{ ref('launch_census_counts') }} as localities using (launch_id, region_id)
    inner join {{ ref('scenarios') }} as scenarios
        on controls.scenario in (scenarios.scenario, 'baseline')
    where
        controls.method = 'forecast' and controls.is_used
        and controls.area_id in (localities.area_id, region_id)
),

ensemble_years as (
    select
        launches.region_id,
        launches.first_year + constants.ensemble_years as last_ensemble_year
    from {{ launches_of('forecast') }} as launches
    cross join {{ ref('constants') }} as constants
    where launches.is_current
),

immigration as (
    select
        totals.scenario,
        coalesce(totals.area_id, totals.region_id) as area_id,
        totals.year,
        sum(
            coalesce(steering.scale, 1)
            * (levels.immigration + coalesce(steering.more_immigrants, 0))
        ) as immigration
    from life_expectancies as totals
    inner join {{ ref('forecast__immigration') }} as levels using (area_id)
    left join {{ ref('forecast__steering') }} as steering using (scenario, area_id, year)
    group by totals.scenario, totals.region_id, totals.year, rollup(totals.area_id)
),

steps as (
    select * from {{ ref('forecast__components') }}
    where launch_id = 'current'
)

select
    scenario,
    area_id,
    year,
    fertility.tfr,
    life_expectancies.life_expectancy,
    steps.net_migration / nullif(steps.population_start, 0) as net_migration_rate,
    immigration.immigration,
    case
        when 'tfr' in measures.measures then 'overrides'
        when trends.fertility_origin = 'windows' then 'trend'
        else 'constant'
    end as tfr_source,
    case
        when 'life_expectancy' in measures.measures then 'overrides'
        when trends.mortality_origin = 'windows' then 'trend'
        when trends.mortality_origin = 'reference' then 'reference_mortality'
        when trends.mortality_origin = 'assumed' then 'mortality_improvement'
        else 'constant'
    end as life_expectancy_source,
    concat_ws(
        ', ',
        if(year <= ensemble_years.last_ensemble_year, 'ensemble', 'held'),
        if(
            list_has_any(
                measures.measures, ['net_migration', 'migration_scale', 'immigration_scale']
            ),
            'overrides',
            null
        ),
        if('planned_changes' in measures.measures, 'planned_changes', null),
        if(controlled.area_id is not null, 'controls', null)
    ) as net_migration_source,
    case
        when immigration.immigration is null then 'not given'
        when
            list_has_any(measures.measures, ['immigration_scale', 'migration_scale'])
            then 'overrides'
        else 'components'
    end as immigration_source
from life_expectancies
inner join trends using (region_id)
inner join ensemble_years using (region_id)
inner join fertility using (scenario, area_id, year)
left join steps
    using (scenario, area_id, year)
left join immigration using (scenario, area_id, year)
left join measures using (scenario, area_id, year)
left join controlled using (scenario, area_id)
