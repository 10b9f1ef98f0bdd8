{% call sorted_unless_huge('method, scenario, area_id, year, sex, age_start') %}
{% call publish() %}
select * from ({{ union_outputs('life_tables') }})
where launch_id = 'current'
{% endcall %}
{% endcall %}
