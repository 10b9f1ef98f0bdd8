{% call publish('method, scenario, area_id, year, sex, age_start', may_be_huge=true) %}
select * from ({{ union_outputs('life_tables') }})
where launch_id = 'current'
{% endcall %}
