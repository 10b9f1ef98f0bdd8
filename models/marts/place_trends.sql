{% call publish('area_id, locality_id') %}
select
    shares.*,
    year(shares.date)::integer as year,
    year(shares.earlier_date)::integer as earlier_year,
    settings.place_pace as pace,
    ages.year as ages_year
from {{ ref('base__place_drifts') }} as shares
left join {{ ref('places__counted_ages') }} as ages using (locality_id, area_id)
cross join {{ ref('settings') }} as settings
where shares.launch_id = 'current' and area_id != ''
{% endcall %}
