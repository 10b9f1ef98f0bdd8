-- Each locality's trend, carried forward and then bent through the controls. It runs yearly, and
-- five years past the horizon, for the forecast to aim at.
with

launches as (
    select * from {{ launches_of('ensemble') }}
),

later_estimates as (
    select
        launch_id,
        region_id,
        sum(census_population) filter (where level = 'locality')
        / nullif(max(census_population) filter (where level = 'region'), 0)
        * max(base_population) filter (where level = 'region') as population,
        year(max(base_date)) as year
    from {{ ref('launch_bases') }}
    group by all
    having max(base_date) > max(base_date) filter (where level = 'locality')
),

-- A region's estimate that is later than any of its localities' serves as a control.
controls as (
    select * from {{ ref('launch_controls') }}
    where method = 'ensemble' and is_used
    union all by name
    select
        *,
        region_id as area_id
    from later_estimates
    where later_estimates.population is not null
),

years as (
    select
        launch_id,
        region_id,
        unnest(generate_series(first_year, horizon_year + 5)) as year
    from launches
    union distinct
    select
        launch_id,
        region_id,
        year
    from controls
),

paths as (
    select
        trends.launch_id,
        trends.region_id,
        trends.area_id,
        years.year::integer as year,
        launches.first_year as base_year,
        false as is_steered,
        (
            years.year - launches.first_year
            + {{ decimal_year('launches.base_date') }} - {{ decimal_year('trends.base_date') }}
        ) / 10 as decades,
        -- Each decade keeps nine tenths of the trend of the one before.
        (1 - pow(0.9, decades)) / (1 - 0.9) as damped_decades,
        -- A turn keeps only half.
        trends.base_population * pow(1 + trends.age_effect, decades)
        * exp(
            trends.prison_effect * damped_decades
            + trends.turn * (1 - pow(0.5, decades)) / (1 - 0.5)
        )
        * if(
            trends.trend > 0,
            1 + trends.trend * damped_decades,
            pow(1 + trends.trend, damped_decades)
        ) as population
    from {{ ref('ensemble__trends') }} as trends
    inner join launches using (launch_id, region_id)
    inner join years using (launch_id, region_id)
),

bent as (
    {{ meet_controls('paths', 'controls') }}
)

select
    paths.launch_id,
    paths.region_id,
    paths.area_id,
    paths.year,
    if(bent.population < 1e-6, 0, coalesce(bent.population, paths.population)) as population
from paths
inner join launches using (launch_id, region_id)
left join bent using (launch_id, area_id, year)
where paths.year <= launches.horizon_year + 5
