-- Each district's current launch, and a backtest from every earlier fall but its first. A district
-- that is absent from its region's last two falls has closed, or joined another.
with

districts as (
    select
        region_id,
        area_id,
        district,
        list(distinct year order by year) as years,
        -- A few districts that report early do not make the others late.
        greatest(quantile_disc(max(year), 0.75) over (partition by region_id), max(year))
            as latest_year
    from {{ ref('schools__history') }}
    group by region_id, area_id, district
),

launches as (
    select
        *,
        unnest(years) as launch_year
    from districts
)

select
    region_id,
    area_id,
    district,
    launch_year,
    launch_year = list_max(years) as is_current,
    if(is_current, latest_year + 10, least(launch_year + 10, list_max(years))) as last_year
from launches
where if(is_current, launch_year >= latest_year - 1, launch_year > list_min(years))
