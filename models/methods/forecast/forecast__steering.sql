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
        year,
        sum(list_sum(people) - list_sum(aged)) as migrants,
        sum(list_dot_product(aged, schedules.mobility)) as movers
    from {{ ref('forecast__trend') }}
    inner join {{ ref('forecast__schedules') }} as schedules using (sex)
    semi join localities using (area_id)
    where launch_id = 'current'
    group by all
),

measures as (
    select
        scenario,
        area_id,
        year,
        max(given + own_weight) filter (where measure = 'migration_scale') as scale,
        max(given + own_weight) filter (where measure = 'immigration_scale') as immigration_scale,
        any_value({'given': given, 'own_weight': own_weight, 'is_shared': is_shared, 'scenario': given_scenario})
        filter (where measure = 'net_migration') as net
    from paths
    group by all
),

scaled as (
    select
        localities.*,
        year,
        trend.movers,
        measures.net,
        coalesce(measures.scale, 1) as scale,
        coalesce((measures.immigration_scale - 1) * immigration.immigration, 0) as more_immigrants,
        coalesce(measures.scale, 1) * (trend.migrants + more_immigrants) as migrants,
        if(net.is_shared, migrants, net.given + net.own_weight * migrants) as own_migrants
    from localities
    inner join trend using (area_id)
    left join measures using (scenario, area_id, year)
    left join {{ ref('forecast__immigration') }} as immigration using (area_id)
),

-- The localities without a row of their own share the gap to their region's, by their movers.
targets as (
    select
        scenario,
        area_id,
        year,
        own_migrants + if(
            net.is_shared,
            {{ rake(
                'movers', 'net.given + net.own_weight * sum(migrants) over region - sum(own_migrants) over region',
                'scenario, region_id, year, net.is_shared'
            ) }},
            0
        ) as net_migration
    from scaled
    where net is not null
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
    scaled.* exclude (movers, net, migrants, own_migrants),  -- noqa: RF02
    targets.net_migration,
    planned.residents,
    planned.nursing,
    set_aside.more_set_aside
from scaled
left join planned using (scenario, area_id, year)
left join set_aside using (scenario, area_id, year)
-- A target that is the baseline's stays as the baseline solved it.
left join targets
    on (struct_extract(scaled.net, 'scenario'), scaled.area_id, scaled.year) = (targets.scenario, targets.area_id, targets.year)
