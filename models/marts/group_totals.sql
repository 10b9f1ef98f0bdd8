{% call publish('method, scenario, group_id, year') %}
select * from {{ ref('groups__totals') }}
{% endcall %}
