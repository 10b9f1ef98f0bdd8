{% call publish('area_id, geometry') %}
select * from {{ ref('input_boundaries') }}
{% endcall %}
