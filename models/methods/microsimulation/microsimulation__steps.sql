-- What happens in each step: observed events in the estimates window, forecasts after it.
{{ config(tags=['by_scenario']) }}

with

years as (
    select
        years.*,
        years.year <= launches.launch_year as in_window
    from {{ ref('microsimulation__years') }} as years
    inner join {{ launches_of('microsimulation') }} as launches using (region_id)
),

recorded as (
    select
        area_id,
        year,
        sum(records) filter (where event = 'birth') as births,
        sum(records) filter (where event = 'death') as deaths,
        bool_or(spans_step and event = 'birth') as has_all_births,
        bool_or(spans_step and event = 'death') as has_all_deaths
    from {{ ref('microsimulation__records') }}
    group by all
),

observed as (
    select
        years.area_id,
        years.year,
        years.estimate,
        -- The events that have no record. Null leaves them to the rates.
        case
            when recorded.has_all_births or years.births < recorded.births then 0
            else years.births - coalesce(recorded.births, 0)
        end::bigint as births,
        case
            when recorded.has_all_deaths or years.deaths < recorded.deaths then 0
            else years.deaths - coalesce(recorded.deaths, 0)
        end::bigint as deaths,
        -- Null leaves net migration to be whatever leads to the estimate.
        coalesce(years.net_migration, if(years.estimate is null, 0, null)) as net_migration
    from years
    left join recorded using (area_id, year)
    where years.in_window
)

select
    scenarios.scenario,
    years.region_id,
    years.area_id,
    years.year,
    years.fraction,
    years.in_window,
    observed.births,
    observed.deaths,
    observed.estimate,
    if(years.in_window, observed.net_migration, forecast.persons * years.fraction)::double
        as net_persons,
    if(years.in_window, 0, forecast.rate * years.fraction)::double as net_rate,
    if(years.in_window, 1, forecast.gross_scale)::double as gross_scale,
    years.group_quarters,
    years.students,
    if(years.in_window, null, years.estimate) as newer_estimate,
    if(years.in_window, null, years.births) as newer_births
from years
cross join {{ ref('scenarios') }} as scenarios
left join observed using (area_id, year)
left join {{ ref('microsimulation__net_migration') }} as forecast using (scenario, area_id, year)
order by years.area_id, scenarios.scenario, years.year
