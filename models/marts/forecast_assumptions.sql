{% call publish('scenario, area_id, year', method='forecast') %}
select * from {{ ref('forecast__assumptions') }}
{% endcall %}
