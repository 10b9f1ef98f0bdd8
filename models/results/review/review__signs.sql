-- Each sign that a locality's forecast needs a look. `oddness` is its size over what is tolerated,
-- and the tolerance is wider for a small locality.
{{ config(tags=['of_baseline']) }}

with

launches as (
    select * from {{ launches_of('forecast') }}
    where is_current
),

totals as (
    select * from {{ ref('method_totals') }}
    where launch_id = 'current' and scenario = 'baseline' and level = 'locality'
),

localities as (
    select
        region_id,
        bases.area_id,
        launches.first_year,
        least(launches.first_year + 15, launches.horizon_year) as last_year,
        bases.census_date,
        case
            when bases.base_date - bases.census_date > 700
                then
                    (bases.base_population - bases.census_population) * 365.25
                    / (bases.base_date - bases.census_date)
        end as recent_growth,
        bases.base_population,
        1 + 50 / sqrt(bases.base_population + 1) as leeway
    from {{ ref('launch_bases') }} as bases
    inner join launches using (launch_id, region_id)
    where bases.level = 'locality' and bases.base_population > 0
),

past_migration as (
    select
        area_id,
        min(past.year) as since,
        avg(past.net_migration) as migrants
    from {{ ref('input_components') }} as past
    inner join localities using (area_id)
    where past.year > localities.first_year - 15 and past.net_migration is not null
    group by area_id
    having count(*) >= 4
),

outlook as (
    select
        area_id,
        avg(steps.net_migration) as migrants,
        avg(steps.population_end - steps.population_start - steps.adjustment)
        filter (where steps.year <= localities.first_year + 5) as growth
    from {{ ref('forecast__components') }} as steps
    inner join localities using (area_id)
    where
        steps.launch_id = 'current' and steps.scenario = 'baseline'
        and steps.year <= localities.last_year
    group by area_id
),

-- At the last year that the most methods reach, within about twenty.
methods as (
    select
        area_id,
        totals.year,
        -- The ensemble ties with the forecast, which is the one to name.
        first(totals.method order by round(totals.population, 3), totals.method != 'forecast')
            as low_method,
        last(totals.method order by round(totals.population, 3), totals.method = 'forecast')
            as high_method,
        min(totals.population) as low,
        max(totals.population) as high
    from totals
    inner join localities using (area_id)
    where totals.year <= localities.last_year + 5
    group by area_id, totals.year
    qualify row_number() over (partition by area_id order by count(*) desc, totals.year desc) = 1
),

misses as (
    select * from {{ ref('backtest_totals') }}
    where method = 'forecast' and percent_error is not null
    qualify row_number() over (partition by area_id order by year desc, launch_year desc) = 1
),

quarters as (
    select
        area_id,
        date,
        sum(population) as people,
        lag(date) over by_date as earlier_date,
        lag(sum(population)) over by_date as earlier_people
    from {{ ref('input_group_quarters') }}
    group by area_id, date
    window by_date as (partition by area_id order by date)
),

jumps as (
    select quarters.* from quarters
    inner join localities using (area_id)
    where quarters.earlier_date is not null and quarters.date >= localities.census_date
    qualify row_number() over (
        partition by area_id
        order by abs(quarters.people - quarters.earlier_people) desc, quarters.date asc
    ) = 1
),

-- The ages of college and first jobs are left out, since the young do move in such numbers.
by_age as (
    select
        area_id,
        case
            when ages.age_start < 15 then 'under 15'
            when ages.age_start < 65 then '35 to 64'
            else '65 and over'
        end as band,
        sum(ages.net_migration) / count(distinct ages.year) as migrants,
        sum(ages.net_migration) / nullif(sum(ages.population), 0) as rate,
        localities.last_year
    from {{ ref('forecast__ages') }} as ages
    inner join localities using (area_id)
    where
        ages.launch_id = 'current' and ages.scenario = 'baseline'
        and ages.year between localities.first_year + 1 and localities.last_year
        and ages.age_start not between 15 and 30
    group by area_id, band, localities.last_year
    qualify row_number() over (partition by area_id order by abs(rate) desc, band asc) = 1
),

signs as (
    select
        area_id,
        'migration' as flag,
        abs(outlook.migrants - past.migrants) / localities.base_population / 0.004 as size,
        format(
            'Net migration is {:,} a year in the forecast to {}, against {:,} since {}.',
            outlook.migrants::bigint, localities.last_year, past.migrants::bigint, past.since
        ) as message,
        'overrides' as change_in,
        'If you expect other migration, add a row of net_migration' as advice
    from localities
    inner join outlook using (area_id)
    inner join past_migration as past using (area_id)
    union all
    select
        area_id,
        'migration_by_age' as flag,
        coalesce(abs(rate), 0) / 0.025 as size,
        format(
            'At ages {}, net migration is {:,} a year to {}, or {:+.1f}% of those people.',
            band, migrants::bigint, last_year, 100 * coalesce(rate, 0)
        ) as message,
        'overrides' as change_in,
        'If you expect otherwise, add a row with those ages' as advice
    from by_age
    union all
    select
        area_id,
        'trend_break' as flag,
        abs(localities.recent_growth - outlook.growth) / localities.base_population / 0.006 as size,
        format(
            'The estimates changed by {:,} a year since the census, but the forecast by {:,}.',
            localities.recent_growth::bigint, outlook.growth::bigint
        ) as message,
        'controls' as change_in,
        'If you expect a different total, add a row' as advice
    from localities
    inner join outlook using (area_id)
    where localities.recent_growth is not null
    union all
    select
        area_id,
        'methods_disagree' as flag,
        ln((high + 1) / (low + 1)) / 0.2 as size,
        format(
            'For {}, {} gives {:,} and {} gives {:,}.',
            year, low_method, low::bigint, high_method, high::bigint
        ) as message,
        'controls' as change_in,
        'If you expect a different total, add a row' as advice
    from methods
    union all
    select
        area_id,
        'backtest_miss' as flag,
        abs(ln((projected + 1) / (actual + 1))) / (0.08 * pow(horizon / 10, 0.75)) as size,
        format(
            'From {}, the forecast missed the count of {} by {:+.0f}%.',
            launch_year, year, percent_error
        ) as message,
        'planned_changes' as change_in,
        'If you know of a change that no trend shows, add a row' as advice
    from misses
    union all
    select
        area_id,
        'group_quarters' as flag,
        abs(jumps.people - jumps.earlier_people) / localities.base_population / 0.02 as size,
        format(
            'Group quarters went from {:,} in {} to {:,} in {}, and the forecast holds them level.',
            jumps.earlier_people::bigint, year(jumps.earlier_date),
            jumps.people::bigint, year(jumps.date)
        ) as message,
        'planned_changes' as change_in,
        'If one will open or close, add a row' as advice
    from jumps
    inner join localities using (area_id)
)

select
    localities.region_id,
    area_id,
    signs.flag,
    round(signs.size / localities.leeway, 6) as oddness,
    format('{} {} for this locality to {}.', signs.message, signs.advice, signs.change_in)
        as message,
    signs.change_in
from signs
inner join localities using (area_id)
