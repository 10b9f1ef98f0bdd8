{% call publish('region_id, measure, fitted_to, year, term', method='microsimulation') %}
select * from {{ ref('rates__terms') }}
where launch_id = 'current' and kind = 'coefficient'
{% endcall %}
