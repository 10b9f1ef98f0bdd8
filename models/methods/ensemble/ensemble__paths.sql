-- Each locality's trend and momentum, carried forward year by year, before the user's controls.
with

launches as (
    select * from {{ launches_of('ensemble') }}
),

-- A region's estimate that is later than any of its localities' serves as a control.
later_estimates as (
    select
        launch_id,
        'baseline' as scenario,
        region_id,
        region_id as area_id,
        sum(census_population) filter (where level = 'locality')
        / nullif(max(census_population) filter (where level = 'region'), 0)
        * max(base_population) filter (where level = 'region') as population,
        year(max(base_date)) as year
    from {{ ref('launch_bases') }}
    group by all
    having max(base_date) > max(base_date) filter (where level = 'locality') and population >= 0
),

-- Any control may lie past the horizon, and a path is bent toward it all the same.
years as (
    select
        launch_id,
        region_id,
        unnest(generate_series(first_year, horizon_year)) as year
    from launches
    union distinct
    select
        launch_id,
        region_id,
        year
    from {{ ref('launch_controls') }}
    where method = 'ensemble' and is_used
),

paths as (
    select
        launch_id,
        'baseline' as scenario,
        region_id,
        trends.area_id,
        years.year::integer as year,
        launches.first_year as base_year,
        false as is_steered,
        years.year - launches.first_year
        + {{ decimal_year('launches.base_date') }} - {{ decimal_year('trends.base_date') }}
            as elapsed,
        -- The last two years' growth beyond the trend's goes on, and fades.
        {{ clamp(
            'coalesce(latest_growth - ln(' ~ trend_growth(0.1) ~ ' + 1e-9), 0)',
            '-momentum_limit', 'momentum_limit'
        ) }} as momentum,
        trends.base_population * {{ trend_growth('elapsed / 10') }}
        * exp(momentum * (1 - pow(constants.momentum_persistence, elapsed))) as population
    from {{ ref('ensemble__trends') }} as trends
    inner join launches using (launch_id, region_id)
    inner join years using (launch_id, region_id)
    cross join {{ ref('constants') }} as constants
),

bent as (
    {{ meet_controls('paths', 'later_estimates') }}
)

select
    paths.* exclude (elapsed, momentum, population),  -- noqa: RF02
    if(bent.population < 1e-6, 0, coalesce(bent.population, paths.population)) as population
from paths
left join bent using (launch_id, area_id, year)
