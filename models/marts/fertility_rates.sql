{% call publish('method, scenario, area_id, year, age_start') %}
select * from ({{ union_outputs('fertility_rates') }})
where launch_id = 'current'
{% endcall %}
