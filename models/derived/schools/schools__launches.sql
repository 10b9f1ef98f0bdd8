-- Each district's current launch, unless it has ended, and a backtest from every earlier fall but
-- its first.
with

falls as (
    select distinct
        area_id,
        district,
        year as launch_year,
        min(year) over (partition by area_id, district) as first_year
    from {{ ref('schools__history') }}
)

select
    endings.region_id,
    area_id,
    district,
    falls.launch_year,
    falls.launch_year = endings.last_year as is_current,
    if(is_current, endings.latest_year + 10, least(falls.launch_year + 10, endings.last_year))
        as last_year
from falls
inner join {{ ref('schools__endings') }} as endings using (area_id, district)
where if(is_current, not endings.has_ended, falls.launch_year > falls.first_year)
