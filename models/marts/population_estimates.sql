{% call publish('area_id, year', method='ratio_correlation') %}
select
    coalesce(localities.area_id, region_id) as area_id,
    year,
    date,
    model,
    sum(household_population) as household_population,
    sum(group_quarters) as group_quarters,
    sum(population) as population,
    sum(persons)::bigint as persons
from {{ ref('ratio_correlation__estimates') }} as localities
group by region_id, year, date, model, rollup(localities.area_id)
{% endcall %}
