-- Each step's components and the total that it ends on, for localities and their regions.
{{ config(tags=['by_scenario']) }}

select
    'current' as launch_id,
    scenario,
    region_id,
    coalesce(area_id, region_id) as area_id,
    year,
    sum(population_start)::bigint as population_start,
    sum(births)::bigint as births,
    sum(deaths)::bigint as deaths,
    sum(net_migration)::bigint as net_migration,
    sum(adjustment)::bigint as adjustment,
    sum(population_end)::bigint as population_end,
    sum(population_end)::bigint as population
from {{ ref('microsimulation__population') }}
group by scenario, region_id, year, rollup(area_id)
