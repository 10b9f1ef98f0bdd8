-- What each launch knew of each area's size and growth, which is what its errors depend on.
with

launches as (
    select * from {{ ref('launches') }}
),

history as (
    select * from {{ ref('launch_history') }}
),

places as (
    select
        history.launch_id,
        history.region_id,
        history.area_id,
        history.level,
        launches.census_date,
        max(history.date) as base_date,
        arg_max(history.population, history.date) as base_population,
        arg_max(history.population, history.date) as census_population
    from history
    inner join launches using (launch_id, region_id)
    where history.level = 'place'
    group by all
),

areas as (
    select * from {{ ref('launch_bases') }}
    union all by name
    select * from places
),

changes as (
    select
        areas.launch_id,
        areas.region_id,
        areas.area_id,
        areas.level,
        launches.cutoff,
        launches.is_mid_decade,
        areas.census_date,
        greatest(areas.base_date, areas.census_date) as base_date,
        areas.base_population,
        areas.census_population as launch_population,
        coalesce(history.population, areas.census_population) as previous_population,
        {{ decimal_year('areas.census_date') }}
        - {{ decimal_year('launches.previous_census_date') }} as base_period,
        coalesce(
            ln((launch_population + 1) / (previous_population + 1)) * 10 / nullif(base_period, 0), 0
        ) as growth,
        ln((previous_population + 1) / (oldest.population + 1)) * 10 / (
            {{ decimal_year('launches.previous_census_date') }} - {{ decimal_year('oldest.date') }}
        ) as earlier_growth
    from areas
    inner join launches using (launch_id, region_id)
    left join history
        on
            (areas.launch_id, areas.area_id, launches.previous_census_date)
            = (history.launch_id, history.area_id, history.date)
    left join history as oldest
        on
            (areas.launch_id, areas.area_id, launches.oldest_census_date)
            = (oldest.launch_id, oldest.area_id, oldest.date)
),

-- How far the region's localities have changed their pace.
paces as (
    select
        *,
        avg(least(abs(growth - coalesce(earlier_growth, 0)), 0.5)) filter (where level = 'locality')
            over (partition by launch_id, region_id) as unsteadiness
    from changes
)

select
    *,
    {{ size_class('level', 'launch_population') }} as size_class,
    case
        when level = 'region' then 'any'
        when growth < -0.05 then 'declining'
        when growth > 0.15 then 'growing fast'
        else 'steady'
    end as growth_class,
    1 / sqrt(launch_population + 1) as smallness,
    least(abs(growth), 0.5) as volatility
from paces
