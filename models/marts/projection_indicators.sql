{% call publish('method, scenario, area_id, year') %}
select * from {{ ref('indicators') }}
{% endcall %}
