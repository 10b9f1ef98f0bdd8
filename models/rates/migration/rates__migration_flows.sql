-- Each locality's yearly arrivals and departures by age, before they are scaled to a net total.
-- Arrivals that merely replace departures are a rate, as departures are: were they a fixed number,
-- they would hold each age group near its size at the census.
with

localities as (
    select distinct
        launch_id,
        region_id,
        area_id
    from {{ ref('base__years') }}
),

residents as (
    select
        launch_id,
        area_id,
        {{ migration_age_group('age') }} as age_start,
        sum(household) as population
    from {{ ref('base__residences') }}
    where role = 'census'
    group by all
),

schedule as (
    select
        {{ migration_age_group('ages.age') }} as age_start,
        avg({{ rogers_castro('(ages.age + 1)') }}) as propensity
    from range(90) as ages (age)
    group by all
),

grid as (
    select
        localities.*,
        age_start,
        schedule.propensity,
        -- One person more keeps the rates of an empty group defined.
        coalesce(residents.population, 0) + 1 as population
    from localities
    cross join schedule
    left join residents using (launch_id, area_id, age_start)
),

surveyed as (
    select
        'current' as launch_id,
        area_id,
        {{ migration_age_group('age') }} as age_start,
        sum(if(is_arrival, yearly_movers, 0)) as arrivals,
        sum(if(is_arrival, 0, yearly_movers)) as departures,
        sum(if(is_arrival, records, 0)) as arrival_records,
        sum(if(is_arrival, 0, records)) as departure_records
    from {{ ref('rates__acs_moves') }}
    group by all
),

evidence as (
    select
        grid.*,
        {{ rake('grid.propensity * grid.population', 1, 'launch_id, area_id') }} as model_share,
        settings.gross_migration_rate * sum(grid.population) over locality as model_total,
        coalesce(surveyed.arrivals, 0) as arrivals,
        coalesce(surveyed.departures, 0) as departures,
        nullif(sum(surveyed.arrivals) over locality, 0) as all_arrivals,
        nullif(sum(surveyed.departures) over locality, 0) as all_departures,
        sum(surveyed.arrival_records) over locality as arrival_records,
        sum(surveyed.departure_records) over locality as departure_records,
        -- The residual of a group of 50 people is about half chance.
        coalesce(residuals.net_migration / (residuals.population + 50), 0) as residual_rate,
        coalesce(residuals.population, 0) as residual_population,
        case
            when all_arrivals is not null then 'acs'
            when count(residuals.age_start) over locality > 0 then 'residuals'
            else 'model'
        end as source
    from grid
    cross join {{ ref('settings') }} as settings
    left join surveyed using (launch_id, area_id, age_start)
    left join
        {{ ref('base__residual_migration') }} as residuals
        using (launch_id, area_id, age_start)
    window locality as (partition by launch_id, area_id)
),

flows as (
    select
        *,
        -- Scaling to a net total leaves only the product of the two totals to matter.
        sqrt(all_arrivals * coalesce(all_departures, all_arrivals)) as surveyed_total,
        -- The model schedule counts as 100 records, which steadies a small sample. Under residuals
        -- it is the turnover that they cannot see, and that carries a change in the net total.
        if(
            source = 'acs',
            surveyed_total * (arrival_records * arrivals / all_arrivals + 100 * model_share)
            / (arrival_records + 100),
            model_total * model_share + greatest(residual_rate, 0) * residual_population
        ) as inflow,
        if(
            source = 'acs',
            surveyed_total
            * (coalesce(departure_records * departures / all_departures, 0) + 100 * model_share)
            / (departure_records + 100),
            model_total * model_share + greatest(-residual_rate, 0) * population
        ) as outflow
    from evidence
)

select
    launch_id,
    region_id,
    area_id,
    age_start,
    greatest(inflow - outflow, 0) as arrivals,
    least(inflow / population, outflow / population, 0.5) as arrival_rate,
    least(outflow / population, 0.5) as departure_rate,
    source
from flows
