{% call publish('method, scenario, area_id, year') %}
select * from ({{ union_outputs('components') }})
where launch_id = 'current'
{% endcall %}
