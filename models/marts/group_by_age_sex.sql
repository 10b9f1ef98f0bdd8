{% call publish('method, scenario, group_id, year, sex, age_start') %}
select * from {{ ref('groups__ages') }}
inner join {{ ref('age_groups') }} using (age_start)
{% endcall %}
