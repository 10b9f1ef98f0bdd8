-- Each census beside those around it. A region that has none gets one row without dates.
select
    regions.region_id,
    censuses.date as census_date,
    year(censuses.date)::integer as census_year,
    lag(censuses.date) over in_order as previous_census_date,
    lag(censuses.date, 2) over in_order as oldest_census_date,
    lead(censuses.date) over in_order as next_census_date
from {{ ref('input_areas') }} as regions
left join {{ ref('input_censuses') }} as censuses using (region_id)
where regions.level = 'region'
window in_order as (partition by regions.region_id order by censuses.date)
