{% call publish('area_id, age_start', method='microsimulation') %}
select
    coalesce(localities.area_id, region_id) as area_id,
    year,
    age_start,
    if(age_start < 75, age_start + 4, null) as age_end,
    if(min(source) = max(source), min(source), 'mixed') as source,
    sum(arrivals) as arrivals,
    sum(departures) as departures,
    sum(arrivals) - sum(departures) as net_migration
from {{ ref('microsimulation__migration_by_age') }} as localities
group by region_id, year, age_start, rollup(localities.area_id)
{% endcall %}
