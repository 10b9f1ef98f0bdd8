{% call publish('scenario, area_id, district, year, position', method='forecast') %}
select * from {{ ref('schools__scenarios') }}
{% endcall %}
