{% call publish('area_id, sex, age', method='forecast') %}
select * from {{ ref('forecast__migration_rates') }}
where launch_id = 'current'
{% endcall %}
