{% call publish('all') %}
select
    areas.region_id,
    areas.layer,
    places.launch_year,
    places.year,
    places.pace,
    count(*) as n,
    avg(abs(places.percent_error)) as mape,
    median(abs(places.percent_error)) as median_ape,
    avg(places.is_within_80::integer) as coverage_80
from {{ ref('places__backtests') }} as places
inner join {{ ref('input_areas') }} as areas using (area_id)
where places.is_scored
group by all
{% endcall %}
