{% call sorted_unless_huge('method, scenario, area_id, year, sex, age_start') %}
{% call publish() %}
select * from {{ ref('rounded_ages') }}
inner join {{ ref('age_groups') }} using (age_start)
{% endcall %}
{% endcall %}
