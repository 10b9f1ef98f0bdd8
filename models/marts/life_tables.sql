{% call publish('method, scenario, area_id, year, sex, age_start') %}
select * from ({{ union_outputs('life_tables') }})
where launch_id = 'current'
{% endcall %}
