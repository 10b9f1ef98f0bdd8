{% call publish('area_id, sex, age_start', method='cohort_component') %}
select * from {{ ref('cohort_component__migration_rates') }}
where launch_id = 'current'
{% endcall %}
