-- The baseline's first forecast year, split by age as the simulation splits every year.
{{ config(tags=['of_baseline']) }}

with

first_years as (
    select * from {{ ref('microsimulation__net_migration') }}
    where scenario = 'baseline'
    qualify year = min(year) over (partition by area_id)
),

ages as (
    select
        area_id,
        unnest(range(101)) as age,
        unnest(people) as population
    from {{ ref('rates__population_at_risk') }}
    where method = 'microsimulation'
),

age_groups as (
    select
        area_id,
        {{ migration_age_group('age') }} as age_start,
        sum(population) as population
    from ages
    group by all
),

flows as (
    select
        flows.region_id,
        area_id,
        first_years.year,
        age_start,
        flows.source,
        first_years.rate * first_years.household_population + first_years.persons as movers,
        first_years.gross_scale * (flows.arrivals + flows.arrival_rate * age_groups.population)
            as inflow,
        first_years.gross_scale * flows.departure_rate * age_groups.population as outflow
    from {{ ref('rates__migration_flows') }} as flows
    inner join age_groups using (area_id, age_start)
    inner join first_years using (area_id)
    where flows.launch_id = 'current'
),

factors as (
    select
        *,
        {{ flow_factor('movers', 'sum(inflow) over locality', 'sum(outflow) over locality') }} as k
    from flows
    window locality as (partition by area_id)
)

select
    region_id,
    area_id,
    year,
    age_start,
    source,
    coalesce(k * inflow, 0) as arrivals,
    coalesce(outflow / k, 0) as departures
from factors
