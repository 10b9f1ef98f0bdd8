{% call publish('scenario, area_id, year') %}
select
    scenario,
    area_id,
    layer,
    year,
    sum(places.household_population) as household_population,
    sum(places.group_quarters) as group_quarters,
    sum(places.households) as households,
    sum(places.housing_units) as housing_units,
    sum(places.household_population) / nullif(sum(places.households), 0) as household_size
from {{ ref('places__households') }} as places
where area_id != ''
group by all
{% endcall %}
