{% call publish('method, scenario, area_id, year') %}
select * from {{ ref('rounded_totals') }}
{% endcall %}
