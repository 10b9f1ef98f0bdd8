-- What a scenario's rows and the baseline's ask of each locality that any of them touch, by year.
with

paths as (
    select * from {{ ref('assumptions__paths') }}
    where method = 'forecast' and area_id != region_id and year > launch_year
),

rows as (
    select * from paths
    union all by name
    select * from {{ ref('forecast__plans') }}
),

localities as (
    select
        scenario,
        region_id,
        area_id,
        bool_or(given_scenario = scenario) as is_touched,
        bool_or(given_scenario = scenario and not is_shared) as has_own_rows
    from rows
    group by all
),

trend as (
    select
        area_id,
        trend.year,
        sum(list_sum(trend.people) - list_sum(trend.aged)) as migrants,
        sum(list_dot_product(trend.aged, schedules.mobility)) as movers
    from {{ ref('forecast__trend') }} as trend
    inner join {{ ref('forecast__schedules') }} as schedules using (sex)
    semi join localities using (area_id)
    where trend.launch_id = 'current'
    group by all
),

measures as (
    select
        scenario,
        area_id,
        year,
        max(given + own_weight) filter (where measure = 'migration_scale') as scale,
        max(given + own_weight) filter (where measure = 'immigration_scale') as immigration_scale,
        max(given) filter (where measure = 'net_migration') as net_given,
        max(own_weight) filter (where measure = 'net_migration') as net_weight,
        max(is_shared) filter (where measure = 'net_migration') as is_shared,
        max(given_scenario) filter (where measure = 'net_migration') as net_scenario
    from paths
    group by all
),

scaled as (
    select
        localities.*,
        year,
        trend.movers,
        measures.net_given,
        measures.net_weight,
        measures.is_shared,
        measures.net_scenario,
        coalesce(measures.scale, 1) as scale,
        coalesce((measures.immigration_scale - 1) * immigration.immigration, 0) as more_immigrants,
        coalesce(measures.scale, 1) * (trend.migrants + more_immigrants) as migrants,
        if(measures.is_shared, migrants, measures.net_given + measures.net_weight * migrants)
            as own_migrants
    from localities
    inner join trend using (area_id)
    left join measures using (scenario, area_id, year)
    left join {{ ref('forecast__immigration') }} as immigration using (area_id)
),

-- The localities without a row of their own share the gap to their region's, by their movers.
targets as (
    select
        scenario as net_scenario,
        area_id,
        year,
        own_migrants + if(
            is_shared,
            {{ rake(
                'movers',
                'net_given + net_weight * sum(migrants) over region - sum(own_migrants) over region',
                'scenario, region_id, year, is_shared'
            ) }},
            0
        ) as net_migration
    from scaled
    where net_given is not null
    window region as (partition by scenario, region_id, year)
),

planned as (
    select
        scenario,
        area_id,
        year,
        sum(value) filter (where kind = 'residents') as residents,
        sum(value) filter (where kind = 'nursing') as nursing
    from {{ ref('forecast__plans') }}
    group by all
),

set_aside as (
    select
        scenario,
        area_id,
        year,
        sum(change) as more_set_aside
    from {{ ref('forecast__set_aside') }}
    group by all
)

select
    scenario,
    scaled.region_id,
    area_id,
    year,
    scaled.is_touched,
    scaled.has_own_rows,
    scaled.scale,
    scaled.more_immigrants,
    targets.net_migration,
    planned.residents,
    planned.nursing,
    set_aside.more_set_aside
from scaled
left join planned using (scenario, area_id, year)
left join set_aside using (scenario, area_id, year)
-- A target that is the baseline's stays as the baseline solved it.
left join targets using (net_scenario, area_id, year)
