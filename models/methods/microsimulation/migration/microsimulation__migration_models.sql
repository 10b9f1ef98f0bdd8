-- Each locality's crude rate of net migration: its history, and four forecasts of it.
with

years as (
    select
        years.*,
        launches.launch_year,
        launches.horizon_year,
        lag(years.household_population) over in_order as at_risk,
        -- A prison that fills or empties says nothing about households.
        years.net_migration - (years.group_quarters + years.students)
        + lag(years.group_quarters + years.students) over in_order as movers
    from {{ ref('base__years') }} as years
    inner join {{ launches_of('microsimulation') }} as launches using (launch_id, region_id)
    window in_order as (partition by years.area_id order by years.year)
),

observed as (
    select
        years.region_id,
        years.area_id,
        years.year,
        years.at_risk,
        years.movers,
        years.movers / years.at_risk as rate
    from years
    cross join {{ ref('settings') }} as settings
    where
        years.year between years.launch_year - settings.migration_history_years + 1
        and years.launch_year
        and years.movers is not null
        and years.at_risk > 0
),

at_launch as (
    select * from years
    where year = launch_year
),

region_history as (
    select
        region_id,
        year,
        sum(movers) / sum(at_risk) as rate
    from observed
    group by all
),

history as (
    select
        area_id,
        year,
        rate
    from observed
    union all
    select
        at_launch.area_id,
        region_history.year,
        region_history.rate
    from at_launch
    inner join region_history using (region_id)
    anti join observed using (area_id)
),

-- A year beyond the limit is an event, such as a base that opens, and not a rate to carry forward.
limited as (
    select
        history.area_id,
        history.year,
        least(greatest(history.rate, -settings.migration_rate_limit), settings.migration_rate_limit)
            as rate
    from history
    cross join {{ ref('settings') }} as settings
),

summaries as (
    select
        area_id,
        avg(rate) as mean_rate,
        min(rate) as lowest_rate,
        max(rate) as highest_rate,
        max(year) as last_year,
        arg_max(rate, year) as last_rate,
        coalesce((last_rate - arg_min(rate, year)) / nullif(last_year - min(year), 0), 0) as drift
    from limited
    group by area_id
),

forecasts as (
    select
        years.region_id,
        area_id,
        years.year,
        at_launch.household_population,
        unnest(['mean', 'naive', 'drift', 'reversion']) as model,
        coalesce(unnest([
            summaries.mean_rate,
            summaries.last_rate,
            least(
                greatest(
                    summaries.last_rate + summaries.drift * (years.year - summaries.last_year),
                    summaries.lowest_rate
                ),
                summaries.highest_rate
            ),
            summaries.last_rate + (summaries.mean_rate - summaries.last_rate)
            * (years.year - years.launch_year) / (years.horizon_year - years.launch_year)
        ]), 0) as rate
    from years
    inner join at_launch using (area_id)
    left join summaries using (area_id)
    where years.year between years.launch_year + 1 and years.horizon_year
)

select
    region_id,
    area_id,
    year,
    'observed' as model,
    rate,
    at_risk as household_population
from observed
union all by name
select * from forecasts
