{% call publish('method, scenario, area_id, year, sex, age_start', may_be_huge=true) %}
select * from {{ ref('rounded_ages') }}
inner join {{ ref('age_groups') }} using (age_start)
{% endcall %}
