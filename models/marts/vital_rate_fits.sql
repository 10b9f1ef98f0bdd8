{% call publish('region_id, measure, fitted_to, year', method='microsimulation') %}
select * from {{ ref('rates__fits') }}
where launch_id = 'current'
{% endcall %}
