{% call publish(method='forecast') %}
select * from ({{ with_regions(
    ref('rounded_races'), 'scenario, year, sex, age_start, race', population='double', persons='bigint'
) }})
inner join {{ ref('age_groups') }} using (age_start)
{% endcall %}
